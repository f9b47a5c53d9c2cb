package org.cutorder.io.mapping;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.cutorder.api.Notice;
import org.cutorder.json.input.BadInput;
import org.jspecify.annotations.Nullable;

/** A refusal to read a sheet, with the mappings that the user can start from. */
public final class Refusal extends BadInput {
    private static final long serialVersionUID = 1;

    /** Null once the refusal has been serialised. */
    private final transient @Nullable List<Mapping> mappings;

    /** The sheet's first rows, as lines of text. */
    public final String preview;

    public Refusal(List<Notice> faults, List<Mapping> mappings, String preview) {
        super(faults);
        this.preview = preview;
        this.mappings = List.copyOf(mappings);
    }

    public List<Mapping> mappings() {
        return Objects.requireNonNullElse(mappings, List.of());
    }

    @Override
    public BadInput map(UnaryOperator<Notice> change) {
        return new Refusal(super.map(change).notices(), mappings(), preview);
    }
}
