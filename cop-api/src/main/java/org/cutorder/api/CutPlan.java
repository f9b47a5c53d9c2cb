package org.cutorder.api;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.Values;
import org.jspecify.annotations.Nullable;

/**
 * A list of lays with its exact figures. Get one from the planner, or from the evaluator for lays made elsewhere.
 *
 * <pre>{@code
 * CutPlan plan = Planner.solve(order, constraints).mostAccurate();
 * for (Lay lay : plan.lays()) {
 *     System.out.println(lay.ratioBySize(order) + " on " + lay.pliesByColor(order));
 * }
 * }</pre>
 */
public final class CutPlan {
    private final Figures figures;
    private final Problem problem;
    private final List<Lay> lays;
    private final BigDecimal cost;
    private final BitSet provisional;

    /** For cop's own modules. To get the plan of some lays, evaluate them. */
    @SuppressWarnings("exports")
    public CutPlan(Figures figures) {
        this.figures = figures;
        problem = figures.problem();
        lays = figures.lays();
        cost = Values.plain(figures.costs().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add));
        provisional = EndBits.laysThatWait(figures);
    }

    /** For cop's own modules. */
    @SuppressWarnings("exports")
    public Figures figures() {
        return figures;
    }

    /** The problem that this plan answers. */
    public Problem problem() {
        return problem;
    }

    /** The lays, locked ones included. Reports, tickets and actuals number them from 1: lay 1 is at index 0. */
    public List<Lay> lays() {
        return lays;
    }

    /** Whether the lay at this index, from 0, is one of the problem's locked lays. */
    public boolean isLocked(int lay) {
        return figures.locked().contains(lay);
    }

    /**
     * Whether the lay at this index, from 0, waits for end bits that are yet to be measured, and so is expected to
     * change. Do not nest its marker yet.
     */
    public boolean isProvisional(int lay) {
        return provisional.get(lay);
    }

    /** The marker of the lay at this index, from 0, which says how long it is and whether that is measured. */
    public Marker marker(int lay) {
        return problem.marker(lays.get(lay));
    }

    /** The distinct markers, in order of first use. */
    public List<Marker> markers() {
        return IntStream.range(0, lays.size()).mapToObj(this::marker).distinct().toList();
    }

    /** Garments that the plan cuts of one colour and size, each by its index in the order, from 0. */
    public long cut(int color, int size) {
        long cut = 0;
        for (Lay lay : lays) {
            cut += (long) lay.plies(color) * lay.ratio(size);
        }
        return cut;
    }

    /** Plies in all lays. */
    public long totalPlies() {
        return lays.stream().mapToLong(Lay::totalPlies).sum();
    }

    /**
     * The length of the plies of the colour at this index, from 0, end loss included. Waste from rolls comes on top of
     * it.
     */
    public BigDecimal fabric(int color) {
        BigDecimal endLoss = problem.constraints().fabric().endLoss();
        BigDecimal length = BigDecimal.ZERO;
        for (int b = 0; b < lays.size(); b++) {
            int plies = lays.get(b).plies(color);
            if (plies > 0) {
                length = length.add(marker(b).length().add(endLoss).multiply(BigDecimal.valueOf(plies)));
            }
        }
        return Values.plain(length);
    }

    /** The rolls that the plan opens, in order of first use, with what becomes of each; none without rolls. */
    public List<OpenedRoll> openedRolls() {
        return RollLedger.of(problem, lays);
    }

    /** The sum over all cells of |cut − ordered|. */
    public long error() {
        return overcut() + undercut();
    }

    /** Error ÷ garments ordered; 0 for an empty order. */
    public double errorRate() {
        int total = problem.order().total();
        return total == 0 ? 0 : (double) error() / total;
    }

    /** The part of the error that is cut over the order. */
    public long overcut() {
        return figures.overcut();
    }

    /** The part of the error that is missing from the order. */
    public long undercut() {
        return figures.undercut();
    }

    /** The exact cost. */
    public BigDecimal cost() {
        return cost;
    }

    /** What it is likely to come to on the floor; empty unless the fabric states an error of length. */
    public Optional<Forecast> expected() {
        return figures.expected();
    }

    /** The parts that add up to the cost, without those that are 0. */
    public Map<CostItem, BigDecimal> costBreakdown() {
        return figures.costs();
    }

    /** No valid plan with at most this error costs less than this. It is 0 for a plan that is not from a result. */
    public BigDecimal lowerBound() {
        return figures.lowerBound();
    }

    /** The largest share of this plan's cost that any plan with no more error could save, from 0 to 1. */
    public double gap() {
        return cost.signum() == 0 ? 0 : cost.subtract(lowerBound()).doubleValue() / cost.doubleValue();
    }

    /** Whether it is proved that no valid plan with at most this error is cheaper. */
    public boolean isOptimal() {
        return isValid() && lowerBound().compareTo(cost) >= 0;
    }

    /** The rules that the plan breaks, each once. */
    public List<Violation> violations() {
        return figures.violations();
    }

    /** The same as data, with a notice for each place where a rule is broken, up to 200 a rule. */
    public List<Notice> notices() {
        return figures.notices();
    }

    /** Whether the plan obeys every rule that it is held to. Locked lays, and the facts of a job, may break some. */
    public boolean isValid() {
        return violations().isEmpty();
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof CutPlan that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return lays.hashCode();
    }

    private List<Object> fields() {
        return List.of(
                lays,
                figures.locked(),
                overcut(),
                undercut(),
                costBreakdown(),
                lowerBound(),
                violations(),
                expected(),
                problem);
    }

    @Override
    public String toString() {
        return "error " + error() + ", cost " + cost.toPlainString() + ", lays " + lays
                + (isValid() ? "" : ", breaks " + violations());
    }
}
