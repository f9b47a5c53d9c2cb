package org.cutorder.api;

import java.util.Arrays;
import org.cutorder.api.internal.Values;
import org.jspecify.annotations.Nullable;

/** The plies of a plan, a row a lay and a column a colour: the matrix L of Dong et al. */
public final class FabricLayerPlan {
    private final int[][] plies;

    private FabricLayerPlan(int[][] plies) {
        this.plies = new Field("", "the fabric layer plan").table(plies);
    }

    /** A plan with a row of plies a colour for each lay. A row of zeros leaves its lay out. */
    public static FabricLayerPlan of(int[]... plies) {
        return new FabricLayerPlan(plies);
    }

    /** The number of lays. */
    public int layCount() {
        return plies.length;
    }

    /** Plies of one colour in one lay. */
    public int plies(int lay, int color) {
        return plies[lay][color];
    }

    /** A copy of the matrix. */
    public int[][] toArray() {
        return Values.copy(plies);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof FabricLayerPlan that && Arrays.deepEquals(plies, that.plies);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(plies);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(plies);
    }
}
