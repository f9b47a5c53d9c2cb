package org.cutorder.algorithms;

import java.util.Arrays;
import java.util.List;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.SearchContext;
import org.cutorder.api.SizeCombination;
import org.cutorder.core.evolution.Encoding;
import org.cutorder.core.evolution.GeneBounds;
import org.cutorder.core.evolution.MarkerEncoding;

/** The marker genes followed by N_max × C genes for the plies. Each lay's plies are fitted to the rules for a lay. */
final class JointEncoding implements Encoding<List<Lay>> {
    private final Problem problem;
    private final MarkerEncoding markers;
    private final GeneBounds bounds;
    private final int firstPly;

    JointEncoding(SearchContext context) {
        problem = context.problem();
        markers = new MarkerEncoding(context);
        firstPly = markers.bounds().low.length;
        bounds = new GeneBounds(firstPly + (long) markers.maxLays() * problem.colorCount());
        System.arraycopy(markers.bounds().low, 0, bounds.low, 0, firstPly);
        System.arraycopy(markers.bounds().high, 0, bounds.high, 0, firstPly);
        for (int i = firstPly; i < bounds.high.length; i++) {
            bounds.high[i] = markers.mostPlies((i - firstPly) % problem.colorCount());
        }
    }

    @Override
    public GeneBounds bounds() {
        return bounds;
    }

    @Override
    public List<Lay> read(double[] genes) {
        int[][] ratios = markers.markers(genes);
        int colors = problem.colorCount();
        int[][] plies = new int[ratios.length][];
        Arrays.setAll(
                plies,
                b -> LayFitting.fit(
                        problem, Arrays.copyOfRange(genes, firstPly + b * colors, firstPly + (b + 1) * colors)));
        return SizeCombination.of(ratios).lays(FabricLayerPlan.of(plies));
    }

    @Override
    public List<Lay> lays(List<Lay> key) {
        return key;
    }
}
