package org.cutorder.io;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.io.mapping.Refusal;

/** A file or text cannot be read as what it should be. The message names the place, the value and the remedy. */
public final class InputException extends BadInputException {
    private static final long serialVersionUID = 1;

    InputException(BadInputException refusal) {
        super(refusal.notices());
        initCause(refusal);
    }

    /**
     * The mappings to start from, if a sheet was refused: one for each reading that the message names, or else the one
     * that was made from the headings.
     */
    public List<SheetMapping> mappings() {
        return refusal().stream()
                .flatMap(refusal -> refusal.mappings().stream())
                .map(SheetMapping::new)
                .toList();
    }

    /** If a sheet was refused: its first rows as lines of text, under their columns' letters and their roles. */
    public Optional<String> preview() {
        return refusal().map(refusal -> refusal.preview).filter(preview -> !preview.isEmpty());
    }

    private Optional<Refusal> refusal() {
        return Stream.iterate(getCause(), Objects::nonNull, Throwable::getCause)
                .filter(Refusal.class::isInstance)
                .map(Refusal.class::cast)
                .findFirst();
    }
}
