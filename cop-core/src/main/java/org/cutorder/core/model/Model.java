package org.cutorder.core.model;

import java.math.BigDecimal;
import java.util.Arrays;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostModel;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Problem;
import org.cutorder.core.plugins.PluginFailure;
import org.cutorder.core.rules.MarkerRules;
import org.cutorder.core.rules.Ratio;

/**
 * What is left to plan once the locked lays are cut, with every absent limit replaced by a large number.
 *
 * <p>Plies are counted in <em>units</em> of {@link #step} plies, so that the ply multiple holds by construction. The
 * arrays are shared and never written to.
 */
public final class Model {
    /** Stands for "no limit", and is small enough that two of them add up in an int. */
    public static final int UNLIMITED = 1_000_000_000;

    private static final double STOCK_GARMENTS = 3;

    public final Problem problem;
    public final int colors;
    public final int sizes;
    /** Garments to cut, by colour and size. */
    public final int[][] need;
    /** The allowance above the need, by colour and size. */
    public final int[][] over;
    /** The allowance below the need, by colour and size. */
    public final int[][] under;

    public final long totalNeed;
    /** Garments that the locked lays cut over the order: an error that no plan can avoid. */
    public final long lockedOvercut;

    public final long allowedError;
    public final int step;
    public final int minUnits;
    public final int maxUnits;
    public final int maxColors;
    /** New lays allowed; negative if the locked ones are too many already. */
    public final int maxLays;
    /** Markers allowed besides those of the locked lays. */
    public final int maxMarkers;
    /** Fabric left for new lays, by colour. */
    public final double[] stock;

    /**
     * The violation of a unit length beyond the stock. It is worth a few garments, so that leaving garments out is
     * better.
     */
    public final double stockWeight;

    public final MarkerRules markers;
    public final Prices prices;

    /** Flattens a problem. */
    public Model(Problem problem) {
        this.problem = problem;
        Constraints rules = problem.constraints();
        colors = problem.colorCount();
        sizes = problem.sizeCount();
        need = new int[colors][sizes];
        over = new int[colors][sizes];
        under = new int[colors][sizes];
        long total = 0;
        long surplus = 0;
        for (int c = 0; c < colors; c++) {
            for (int s = 0; s < sizes; s++) {
                need[c][s] = (int) Math.max(-UNLIMITED, problem.remaining(c, s));
                over[c][s] = (int) Math.min(UNLIMITED, problem.allowedOvercut(c, s));
                under[c][s] = (int) Math.min(UNLIMITED, problem.allowedUndercut(c, s));
                total += Math.max(0, need[c][s]);
                surplus += Math.max(0, -need[c][s]);
            }
        }
        totalNeed = total;
        lockedOvercut = surplus;
        allowedError = problem.allowedError();
        step = rules.plyMultiple().orElse(1);
        minUnits = ceilDiv(rules.minPlies().orElse(1), step);
        maxUnits = Math.min(rules.maxPlies().orElse(UNLIMITED), Limits.MAX_GARMENTS) / step;
        maxColors = Math.min(colors, rules.maxColorsPerLay().orElse(colors));
        markers = new MarkerRules(problem);
        prices = new Prices(problem);
        maxLays = Math.min(rules.maxLays().orElse(UNLIMITED), Limits.MAX_LAYS)
                - rules.lockedLays().size();
        maxMarkers = rules.maxMarkers().orElse(UNLIMITED) - markers.lockedCount();
        stock = stockLeft();
        double shortest = markers.existing.stream()
                .mapToDouble(ratio -> ratio.length / ratio.garments)
                .min()
                .orElse(0);
        shortest = markers.libraryOnly
                ? shortest
                : Arrays.stream(markers.sizeLength).min().orElse(0);
        stockWeight = shortest > 0 ? STOCK_GARMENTS / shortest : 1;
    }

    private double[] stockLeft() {
        Constraints rules = problem.constraints();
        CutPlan locked = CutPlan.builder(problem, rules.lockedLays()).build();
        double[] left = new double[colors];
        for (int c = 0; c < colors; c++) {
            BigDecimal held =
                    rules.fabric().stock().get(problem.order().colors().get(c));
            left[c] = held == null
                    ? Double.POSITIVE_INFINITY
                    : held.subtract(locked.fabric(c)).doubleValue() * MarkerRules.ROUNDING_ROOM;
        }
        return left;
    }

    /** Whether any cell has a limit of its own. */
    public boolean hasAllowances() {
        return problem.constraints().overcut().isPresent()
                || problem.constraints().undercut().isPresent();
    }

    /** Division of a number that is not negative, rounded up. */
    public static int ceilDiv(long dividend, long divisor) {
        return (int) ((dividend + divisor - 1) / divisor);
    }

    /** Garments by which a deviation from the need is outside the cell's allowance. */
    public long outside(int color, int size, long deviation) {
        return Math.max(0, Math.max(deviation - over[color][size], -deviation - under[color][size]));
    }

    /** The most that new lays may cut of a cell in a plan with at most this error; {@link #UNLIMITED} at most. */
    public int mostCut(int color, int size, long error) {
        return (int) Math.max(0, Math.min(UNLIMITED, need[color][size] + Math.min(error, over[color][size])));
    }

    /** The least that new lays may cut of a cell in a plan with at most this error. */
    public int leastCut(int color, int size, long error) {
        return (int) Math.max(0, need[color][size] - Math.min(error, under[color][size]));
    }

    /** The fabric that one unit of a marker takes. */
    public double unitLength(Ratio ratio) {
        return step * (ratio.length + prices.endLoss);
    }

    /** The price of one unit of a marker in one colour. */
    public double unitCost(Ratio ratio, int color) {
        return step * prices.perPly + prices.perLength[color] * unitLength(ratio);
    }

    /** The lay of a marker with so many units of each colour. */
    public Lay lay(Ratio ratio, int[] units) {
        int[] plies = new int[colors];
        for (int c = 0; c < colors; c++) {
            plies[c] = units[c] * step;
        }
        return Lay.of(ratio.counts, plies);
    }

    /** What the cost model, if there is one, charges for a lay. */
    public double modelCost(Ratio ratio, int[] units) {
        CostModel formula = prices.model;
        return formula == null ? 0 : PluginFailure.checkedCost(formula, lay(ratio, units), ratio.marker(problem));
    }
}
