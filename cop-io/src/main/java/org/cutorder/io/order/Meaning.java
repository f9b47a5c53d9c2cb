package org.cutorder.io.order;

import java.util.Arrays;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/** What a heading, or the label of a row, says as a whole in an order's sheet. */
public enum Meaning {
    RATIO,
    MONEY,
    /** Dates, weights, line numbers, remarks and whatever else is known not to be garments. */
    OTHER,
    MARKER,
    CARTONS,
    /** Garments, but not those ordered: cut, shipped, with extras. */
    STAGE,
    TOTAL,
    QUANTITY,
    COLOR,
    VARIANT,
    SIZE,
    PANEL,
    DESCRIPTION,
    STYLE,
    FABRIC,
    ARTICLE,
    DELIVERY,
    /** Those among whom an order is shared out, or one of them: "Destination", "Europe". */
    PLACE,
    /** A colour's own name. */
    HUE,
    /** Nothing that we know. */
    NONE;

    /** The meaning of a heading, in which unknown words may stand beside ours: "Buyer's style", "Price (EUR)". */
    public static Meaning of(String text) {
        Words words = Words.of(text);
        if (text.isEmpty() || SizeNames.isSize(text)) {
            return NONE;
        }
        if (words.has(Term.HUE) && !words.has(Term.MONEY, Term.TOTAL, Term.STAGE, Term.RATIO, Term.PERCENT)) {
            return HUE;
        }
        Meaning figures = ofFigures(words);
        return figures != NONE ? figures : ofNames(words);
    }

    public static Meaning of(Column column) {
        return of(column.title());
    }

    /** The meaning of a text that is made of our words alone, so that "Total Eclipse" and "Multi color" stay names. */
    public static Meaning ofLabel(String text) {
        return Words.of(text).isLabel() ? of(text) : NONE;
    }

    private static Meaning ofFigures(Words words) {
        boolean garments = words.has(Term.QUANTITY, Term.WANTED, Term.TOTAL);
        if (words.has(Term.RATIO)) {
            return RATIO;
        }
        if (words.has(Term.MONEY) && !words.has(Term.COLOR, Term.SIZE)) {
            return MONEY;
        }
        if (words.has(Term.OTHER, Term.WEIGHT, Term.WIDTH, Term.MEASURE, Term.YARD)
                || (words.has(Term.DATE, Term.SERIAL) && !words.has(Term.QUANTITY, Term.TOTAL))) {
            return OTHER;
        }
        if (words.has(Term.MARKER, Term.CARTON)) {
            return words.has(Term.MARKER) ? MARKER : CARTONS;
        }
        if (words.has(Term.STAGE, Term.VOID, Term.PERCENT) && !words.has(Term.COLOR, Term.SIZE, Term.STYLE)) {
            return words.has(Term.PERCENT) && !garments && !words.has(Term.NUMBER) ? OTHER : STAGE;
        }
        if (words.has(Term.TOTAL)) {
            return TOTAL;
        }
        boolean named = words.has(Term.COLOR, Term.SIZE, Term.STYLE, Term.UNIT);
        return words.has(Term.QUANTITY, Term.AMOUNT) || (words.has(Term.WANTED, Term.DOZEN) && !named)
                ? QUANTITY
                : NONE;
    }

    private static Meaning ofNames(Words words) {
        if (words.has(Term.COLOR, Term.SHADE)) {
            return COLOR;
        }
        if (words.has(Term.VARIANT, Term.SIZE)) {
            return words.has(Term.SIZE) ? SIZE : VARIANT;
        }
        if (words.has(Term.PANEL) || words.only(Term.ROLL)) {
            return PANEL;
        }
        if (words.has(Term.STYLE, Term.FABRIC)) {
            return words.has(Term.FABRIC) ? FABRIC : words.has(Term.DESCRIPTION) ? DESCRIPTION : STYLE;
        }
        if (words.has(Term.ORDER)) {
            return words.has(Term.ARTICLE, Term.UNIT) ? OTHER : DELIVERY;
        }
        if (words.has(Term.PLACE, Term.REGION, Term.LOT)) {
            return words.has(Term.ARTICLE) ? ARTICLE : PLACE;
        }
        if (words.has(Term.ARTICLE, Term.DESCRIPTION)) {
            return words.has(Term.DESCRIPTION) ? DESCRIPTION : ARTICLE;
        }
        return words.has(Term.UNIT) ? OTHER : NONE;
    }

    public boolean isAny(Meaning... others) {
        return Arrays.asList(others).contains(this);
    }
}
