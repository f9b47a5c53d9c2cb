package org.cutorder.io.mapping;

import java.util.List;
import java.util.Objects;
import org.cutorder.io.input.BadInput;
import org.jspecify.annotations.Nullable;

/** A refusal to read a sheet, with the mappings that the user can start from. */
public final class Refusal extends BadInput {
    private static final long serialVersionUID = 1;

    /** Null once the refusal has been serialised. */
    private final transient @Nullable List<Mapping> mappings;

    public Refusal(String message, List<Mapping> mappings) {
        super(message);
        this.mappings = List.copyOf(mappings);
    }

    public List<Mapping> mappings() {
        return Objects.requireNonNullElse(mappings, List.of());
    }

    @Override
    public BadInput at(String place) {
        return new Refusal(place + getMessage(), mappings());
    }
}
