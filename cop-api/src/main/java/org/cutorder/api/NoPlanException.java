package org.cutorder.api;

import org.jspecify.annotations.Nullable;

/** A plan was asked of a result that has none. The message says why it has none. */
public final class NoPlanException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    NoPlanException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
