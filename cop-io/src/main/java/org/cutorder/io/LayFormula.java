package org.cutorder.io;

import org.cutorder.api.CostModel;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.json.Formula;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CostModel} written as arithmetic, which a file can hold under {@code costs.layFormula}.
 *
 * <pre>{@code
 * LayFormula.parse("200 + 15 * colors + 0.4 * plies * length + 5 * max(0, plies - 60)")
 * }</pre>
 *
 * <p>It knows {@code + - * / ^}, brackets, {@code min}, {@code max}, {@code ceil} and {@code floor}, and of the lay its
 * {@code plies} and {@code colors}, and its marker's {@code garments}, {@code sizes} and {@code length}.
 */
public final class LayFormula implements Formula {
    private final String text;
    private final CostModel formula;

    private LayFormula(String text) {
        this.text = text;
        this.formula = Formula.of(text);
    }

    /** Reads a formula, or refuses it with an {@link InputException}. */
    public static LayFormula parse(String text) {
        return Boundary.cross(() -> new LayFormula(text));
    }

    @Override
    public double cost(Lay lay, Marker marker) {
        return formula.cost(lay, marker);
    }

    /** The formula's text. */
    @Override
    public String name() {
        return text;
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof LayFormula that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
