package org.cutorder.io;

import org.cutorder.io.input.BadInput;

/** A file or text cannot be read as what it should be. The message names the place, the value and the remedy. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    InputException(BadInput refusal) {
        super(refusal.getMessage(), refusal);
    }
}
