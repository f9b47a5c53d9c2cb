package org.cutorder.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutorder.api.internal.Values;
import org.jspecify.annotations.Nullable;

/** The markers of a plan, a row a lay and a column a size: the matrix P of Dong et al. */
public final class SizeCombination {
    private final int[][] ratios;

    private SizeCombination(int[][] ratios) {
        this.ratios = new Field("", "the size combination").table(ratios);
    }

    /** A combination with a row of garments a size for each lay. */
    public static SizeCombination of(int[]... ratios) {
        return new SizeCombination(ratios);
    }

    /** The number of lays. */
    public int layCount() {
        return ratios.length;
    }

    /** Garments of one size in one lay's marker. */
    public int ratio(int lay, int size) {
        return ratios[lay][size];
    }

    /** A copy of the matrix. */
    public int[][] toArray() {
        return Values.copy(ratios);
    }

    /** The lays that these markers make with these plies. A lay that cuts nothing is left out. */
    public List<Lay> lays(FabricLayerPlan plies) {
        new Field("", "there are plies")
                .require(
                        plies.layCount() == layCount(),
                        "not-one-a-marker",
                        "for {rows} lays and markers for {markers}; give one row of plies a marker",
                        plies.layCount(),
                        layCount());
        int[][] rows = plies.toArray();
        List<Lay> lays = new ArrayList<>();
        for (int b = 0; b < rows.length; b++) {
            Lay lay = Lay.of(ratios[b], rows[b]);
            if (lay.markerGarments() > 0 && lay.totalPlies() > 0) {
                lays.add(lay);
            }
        }
        return List.copyOf(lays);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof SizeCombination that && Arrays.deepEquals(ratios, that.ratios);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(ratios);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(ratios);
    }
}
