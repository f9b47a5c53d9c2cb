package org.cutorder.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Limits;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;

/**
 * Chooses plies as a planner does by hand, for SA-GA: spread next whichever marker and colour cuts most garments
 * without overcutting any size, but only half-way, so that later markers still have something of each size to cut. Then
 * add or remove single plies while that lowers the error. Stateless and thread-safe.
 */
public final class RuleOfThumbDecoupler implements Decoupler {
    /** The decoupler. */
    public RuleOfThumbDecoupler() {}

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers) {
        return decouple(problem, markers, DecouplingContext.none());
    }

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers, DecouplingContext context) {
        problem.checkShape(markers);
        int[][] ratios = markers.toArray();
        double[][] plies = new double[ratios.length][problem.colorCount()];
        long[] room = new long[ratios.length];
        Arrays.fill(room, problem.constraints().maxPlies().orElse(Limits.MAX_GARMENTS));
        for (int c = 0; c < problem.colorCount(); c++) {
            int color = c;
            long[] missing = IntStream.range(0, problem.sizeCount())
                    .mapToLong(s -> problem.remaining(color, s))
                    .toArray();
            while (!context.shouldStop()) {
                Spread spread = largest(ratios, missing, room);
                spread = spread.gain() > 0 ? spread : finishing(ratios, missing, room, plies, c);
                if (spread.gain() <= 0) {
                    break;
                }
                plies[spread.lay()][c] += (double) spread.plies();
                room[spread.lay()] -= spread.plies();
                for (int s = 0; s < missing.length; s++) {
                    missing[s] -= spread.plies() * ratios[spread.lay()][s];
                }
            }
        }
        return FabricLayerPlan.of(
                Arrays.stream(plies).map(lay -> LayFitting.fit(problem, lay)).toArray(int[][]::new));
    }

    private record Spread(int lay, long plies, long gain) {
        Spread orBetter(Spread other) {
            return other.gain > gain ? other : this;
        }
    }

    private static Spread largest(int[][] ratios, long[] missing, long[] room) {
        Spread best = new Spread(0, 0, 0);
        for (int b = 0; b < ratios.length; b++) {
            long plies = room[b];
            long garments = 0;
            for (int s = 0; s < missing.length; s++) {
                plies = ratios[b][s] > 0 ? Math.min(plies, missing[s] / ratios[b][s]) : plies;
                garments += ratios[b][s];
            }
            best = best.orBetter(new Spread(b, (plies + 1) / 2, plies * garments));
        }
        return best;
    }

    private static Spread finishing(int[][] ratios, long[] missing, long[] room, double[][] plies, int color) {
        Spread best = new Spread(0, 0, 0);
        for (int b = 0; b < ratios.length; b++) {
            for (int sign = plies[b][color] > 0 ? -1 : 1; sign <= Math.min(1, room[b]); sign += 2) {
                long gain = 0;
                for (int s = 0; s < missing.length; s++) {
                    gain += Math.abs(missing[s]) - Math.abs(missing[s] - (long) sign * ratios[b][s]);
                }
                best = best.orBetter(new Spread(b, sign, gain));
            }
        }
        return best;
    }

    @Override
    public String name() {
        return "rule-of-thumb";
    }
}
