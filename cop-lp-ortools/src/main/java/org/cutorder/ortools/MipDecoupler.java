package org.cutorder.ortools;

import java.time.Duration;
import java.util.List;
import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;

/**
 * The paper's model with whole plies, solved exactly by SCIP: least error, then fewest plies. It is the reference that
 * the other decouplers are measured by, and far slower than they are. Stateless and thread-safe.
 *
 * <p>When its time limit ends a solve, it returns the best plies so far, which are never worse than those of
 * {@link LpDecoupler} but can differ from run to run. It does not look at fabric stock.
 *
 * <p>On a large problem it gives up exactness so that it can stop promptly. With more than 400 variables each linear
 * program gets at most 2,000 iterations, so a call may end inexact before its time limit. With more than 6,000
 * coefficients the colours are solved in groups, one after another.
 */
public final class MipDecoupler implements Decoupler {
    private final Duration timeLimit;

    /**
     * A decoupler that takes at most 2 seconds a call.
     *
     * @throws IllegalStateException if the native library cannot be loaded; the message says what to do
     */
    public MipDecoupler() {
        this(Duration.ofSeconds(2));
    }

    /**
     * A decoupler that takes at most this long a call.
     *
     * @throws IllegalStateException if the native library cannot be loaded; the message says what to do
     */
    public MipDecoupler(Duration timeLimit) {
        if (timeLimit.isNegative() || timeLimit.isZero() || timeLimit.toDays() > 365) {
            throw new IllegalArgumentException(
                    "timeLimit is " + timeLimit + "; it must be more than 0 and at most a year");
        }
        this.timeLimit = timeLimit;
        NativeLibrary.require();
    }

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers) {
        return decouple(problem, markers, DecouplingContext.none());
    }

    @Override
    public FabricLayerPlan decouple(Problem problem, SizeCombination markers, DecouplingContext context) {
        Plies plies = new Plies(problem, markers);
        LpDecoupler.relaxAndRepair(plies, context);
        long deadline = System.nanoTime() + timeLimit.toNanos();
        List<int[]> groups = plies.colorGroups();
        for (int i = 0; i < groups.size() && !context.shouldStop(); i++) {
            int[] group = groups.get(i);
            Duration share = Duration.ofNanos((deadline - System.nanoTime()) / (groups.size() - i));
            PlyModel.exact(plies, group, share, context).ifPresent(units -> plies.takeIfBetter(group, units));
        }
        return plies.toPlan();
    }

    @Override
    public String name() {
        return "mip";
    }
}
