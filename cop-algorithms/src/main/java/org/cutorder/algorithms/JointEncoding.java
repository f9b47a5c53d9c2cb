package org.cutorder.algorithms;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.SearchContext;
import org.cutorder.api.SizeCombination;
import org.cutorder.core.evolution.Encoding;
import org.cutorder.core.evolution.GeneBounds;
import org.cutorder.core.evolution.MarkerEncoding;

/**
 * The marker genes followed by N_max × C genes for the plies. Each lay's plies are fitted to the rules for a lay.
 *
 * <p>A gene from 0 to 1, raised to the fourth power, gives a share of the most plies. Read evenly, nearly every random
 * lay would be overfull, and the search would settle at once on a few full lays.
 */
final class JointEncoding implements Encoding<List<Lay>> {

    private final Problem problem;
    private final int[] mostPlies;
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
        Arrays.fill(bounds.high, firstPly, bounds.high.length, 1);
        mostPlies =
                IntStream.range(0, problem.colorCount()).map(markers::mostPlies).toArray();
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
        double[] wanted = new double[colors];
        for (int b = 0; b < plies.length; b++) {
            for (int c = 0; c < colors; c++) {
                double square = genes[firstPly + b * colors + c] * genes[firstPly + b * colors + c];
                wanted[c] = mostPlies[c] * square * square;
            }
            plies[b] = LayFitting.fit(problem, wanted);
        }
        return SizeCombination.of(ratios).lays(FabricLayerPlan.of(plies));
    }

    @Override
    public List<Lay> lays(List<Lay> key) {
        return key;
    }
}
