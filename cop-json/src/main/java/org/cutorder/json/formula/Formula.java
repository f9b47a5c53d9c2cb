package org.cutorder.json.formula;

import org.cutorder.api.CostModel;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.jspecify.annotations.Nullable;

/** A cost of each lay that is written as arithmetic, and so can be kept in a file. Its name is its text. */
public record Formula(String name, CostModel arithmetic) implements CostModel {
    public static Formula of(String text) {
        return new Formula(text, new FormulaParser(text).parse());
    }

    @Override
    public double cost(Lay lay, Marker marker) {
        return arithmetic.cost(lay, marker);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
