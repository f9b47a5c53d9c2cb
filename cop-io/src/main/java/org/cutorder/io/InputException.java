package org.cutorder.io;

import java.util.Formatter;
import java.util.Locale;

/** A file or text cannot be read as what it should be. The message names the place, the value and the remedy. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED = 60;

    InputException(String message) {
        super(message);
    }

    InputException(String message, Throwable cause) {
        super(message, cause);
    }

    static InputException of(String format, Object... arguments) {
        return new InputException(
                new Formatter(Locale.ROOT).format(format, arguments).toString());
    }

    /** A value for a message: in quotes, on one line, and cut short if it is long. */
    static String quote(String value) {
        return '"' + oneLine(value.length() > QUOTED ? value.substring(0, QUOTED) + "..." : value) + '"';
    }

    static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }
}
