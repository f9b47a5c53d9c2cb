package org.cutorder.json;

import org.cutorder.api.CostModel;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.jspecify.annotations.Nullable;

/** A formula, which is equal to any other of its class and text. */
record ParsedFormula(String name, CostModel arithmetic) implements Formula {
    @Override
    public double cost(Lay lay, Marker marker) {
        return arithmetic.cost(lay, marker);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParsedFormula that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
