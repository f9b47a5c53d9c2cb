package org.cutorder.extending;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Problem;
import org.cutorder.api.SearchContext;
import org.cutorder.api.SizeCombination;

/** A custom algorithm: tries random markers, and lets the decoupler find their plies. */
public final class RandomMarkers implements Algorithm {
    @Override
    public void search(SearchContext context) {
        Problem problem = context.problem();
        RandomGenerator random = context.random();
        int tries = 2_000;
        int most = problem.constraints().maxPerSize().orElse(2);
        for (int i = 1; i <= tries && !context.shouldStop(); i++) {
            int[][] ratios =
                    new int[1 + random.nextInt(problem.constraints().maxLays().orElse(8))][];
            Arrays.setAll(
                    ratios, lay -> random.ints(problem.sizeCount(), 0, most + 1).toArray());
            SizeCombination markers = SizeCombination.of(ratios);
            context.offer(markers.lays(context.decoupler().decouple(problem, markers)));
            context.reportProgress(i, (double) i / tries);
        }
    }
}
