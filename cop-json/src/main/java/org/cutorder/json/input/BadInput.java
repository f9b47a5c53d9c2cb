package org.cutorder.json.input;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;

/** Input cannot be read as what it should be. The public classes pass its notices on in an {@code InputException}. */
public class BadInput extends BadInputException {
    private static final long serialVersionUID = 1;

    /** A refusal for these faults. */
    public BadInput(List<Notice> faults) {
        super(faults);
    }

    /** A refusal that names the place, the value and the remedy, as {@link Place#notice} words it. */
    public static BadInput of(String code, String template, Object... values) {
        return new BadInput(List.of(Place.notice(code, template, values)));
    }

    /** The refusal of a value, which the API may have made, as one of input. */
    public static BadInput of(BadInputException refusal) {
        return refusal instanceof BadInput own ? own : new BadInput(refusal.notices()).from(refusal);
    }

    /** This refusal, with what led to it. */
    public BadInput from(Throwable cause) {
        initCause(cause);
        return this;
    }

    /** This refusal with each notice changed, as by a place in front. */
    public BadInput map(UnaryOperator<Notice> change) {
        return new BadInput(notices().stream().map(change).toList()).from(this);
    }

    /** This refusal at a JSON Pointer. */
    public BadInput at(String path) {
        return map(notice -> notice.at(path));
    }

    /** This refusal of a value, in the row of a sheet that gave it. */
    public BadInput inRow(int row) {
        return map(notice -> notice.after("row {row}: ", row).at(row + ":" + row));
    }
}
