package org.cutorder.style.accounts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Values;

/**
 * The fabric that a plan uses up, waste included, for each unit of its garments' size lengths, or for each garment if
 * there are none. Unlike a length a garment, that can be compared between lays of small sizes and lays of large ones.
 */
public final class Usage {
    private static final int DECIMALS = 5;

    private Usage() {}

    /** By colour; 0 for one that the plan does not cut. An expected waste is shared out by the length in plies. */
    public static List<BigDecimal> of(CutPlan plan) {
        List<OpenedRoll> opened = plan.openedRolls();
        double onRolls = opened.stream()
                .mapToDouble(roll -> roll.inPlies().doubleValue())
                .reduce(0, Double::sum);
        Map<String, Double> waste = new HashMap<>();
        for (OpenedRoll roll : opened) {
            waste.merge(
                    roll.roll().color(),
                    plan.expected()
                            .map(all ->
                                    all.waste().doubleValue() * roll.inPlies().doubleValue() / onRolls)
                            .orElse((isEndWaste(plan, roll)
                                            ? roll.waste()
                                            : plan.problem()
                                                    .constraints()
                                                    .fabric()
                                                    .rollLoss())
                                    .doubleValue()),
                    Double::sum);
        }
        List<String> colors = plan.problem().order().colors();
        return IntStream.range(0, colors.size())
                .mapToObj(c -> {
                    double sizes = sizes(plan.problem(), plan.lays(), c);
                    double used = plan.fabric(c).doubleValue() + waste.getOrDefault(colors.get(c), 0.0);
                    return sizes == 0
                            ? BigDecimal.ZERO
                            : Values.plain(BigDecimal.valueOf(used / sizes).setScale(DECIMALS, RoundingMode.HALF_UP));
                })
                .toList();
    }

    /**
     * On a room's shelf, what is left of a roll is no waste of this job's if it could still give a ply. Other jobs may
     * use it.
     */
    static boolean isEndWaste(CutPlan plan, OpenedRoll roll) {
        boolean onShelf = plan.problem().constraints().fabric().material().isPresent()
                && plan.markers().stream().allMatch(marker -> roll.left().compareTo(marker.length()) > 0);
        return roll.backToStock().signum() == 0 && !onShelf;
    }

    /** The size lengths of the garments that some lays cut of a colour, or their number. */
    public static double sizes(Problem problem, List<Lay> lays, int color) {
        List<BigDecimal> lengths = problem.constraints().fabric().sizeLengths();
        double sum = 0;
        for (Lay lay : lays) {
            for (int s = 0; s < problem.sizeCount() && lay.plies(color) > 0; s++) {
                sum += (double) lay.plies(color)
                        * lay.ratio(s)
                        * (lengths.isEmpty() ? 1 : lengths.get(s).doubleValue());
            }
        }
        return sum;
    }
}
