package org.cutorder.extending;

import java.util.Arrays;
import org.cutorder.api.Decoupler;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Limits;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;

/** A custom decoupler: gives each marker in turn as many plies as cut nothing over the order. */
public final class GreedyDecoupler implements Decoupler {
    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers) {
        int[][] plies = new int[markers.layCount()][problem.colorCount()];
        int[] room = new int[markers.layCount()];
        Arrays.fill(room, problem.constraints().maxPlies().orElse(Limits.MAX_GARMENTS));
        for (int c = 0; c < problem.colorCount(); c++) {
            int color = c;
            long[] missing = new long[problem.sizeCount()];
            Arrays.setAll(missing, s -> Math.max(0, problem.remaining(color, s)));
            for (int b = 0; b < plies.length; b++) {
                long count = room[b];
                for (int s = 0; s < missing.length; s++) {
                    count = markers.ratio(b, s) == 0 ? count : Math.min(count, missing[s] / markers.ratio(b, s));
                }
                for (int s = 0; s < missing.length; s++) {
                    missing[s] -= count * markers.ratio(b, s);
                }
                plies[b][c] = (int) count;
                room[b] -= plies[b][c];
            }
        }
        return FabricLayerPlan.of(plies);
    }
}
