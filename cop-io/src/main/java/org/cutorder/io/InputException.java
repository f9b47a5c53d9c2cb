package org.cutorder.io;

import java.util.List;
import java.util.Optional;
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
     * that was guessed.
     */
    public List<SheetMapping> mappings() {
        return getCause() instanceof Refusal refusal
                ? refusal.mappings().stream().map(SheetMapping::new).toList()
                : List.of();
    }

    /**
     * If a sheet was refused: its first rows as lines of text, under their columns' letters and the roles that were
     * guessed.
     */
    public Optional<String> preview() {
        return getCause() instanceof Refusal refusal && !refusal.preview.isEmpty()
                ? Optional.of(refusal.preview)
                : Optional.empty();
    }
}
