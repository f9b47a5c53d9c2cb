package org.cutorder.io.input;

import java.util.Formatter;
import java.util.Locale;

/** Input cannot be read as what it should be. The public classes pass its message on in an {@code InputException}. */
public class BadInput extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    protected BadInput(String message) {
        super(message);
    }

    /** A refusal that {@code cause} led to. */
    public BadInput(String message, Throwable cause) {
        super(message, cause);
    }

    /** A refusal that names the place, the value and the remedy. */
    public static BadInput of(String format, Object... arguments) {
        return new BadInput(new Formatter(Locale.ROOT).format(format, arguments).toString());
    }

    /** This refusal with a place in front of its message. */
    public BadInput at(String place) {
        return new BadInput(place + getMessage(), this);
    }
}
