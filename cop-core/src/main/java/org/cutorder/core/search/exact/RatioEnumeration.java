package org.cutorder.core.search.exact;

import java.util.Arrays;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.MarkerRules;

/**
 * Decides whether markers of given heights can cut a one-colour order within an error, by trying every count of every
 * size.
 */
final class RatioEnumeration {
    private static final int MOST_NODES = 100_000;

    /** How a call ended. */
    enum Answer {
        FOUND,
        NONE,
        UNKNOWN
    }

    /** By marker and size, after {@link Answer#FOUND}. */
    int[][] counts = {};

    int nodes;

    private final Model model;
    private final MarkerRules rules;
    private final int[] sizes;
    private final long error;
    /** The need of the sizes from each place on: in garments, and the least in length. */
    private final long[] restNeed;

    private final double[] restLength;
    private int[] plies = {};
    private int[] garments = {};
    private int[] used = {};
    private double[] lengths = {};

    /** It takes the sizes in this order; the smallest quantities have the fewest ways to be cut. */
    RatioEnumeration(Model model, int[] sizes, long error) {
        this.model = model;
        this.sizes = sizes;
        this.error = error;
        rules = model.markers;
        restNeed = new long[sizes.length + 1];
        restLength = new double[sizes.length + 1];
        for (int i = sizes.length - 1; i >= 0; i--) {
            restNeed[i] = restNeed[i + 1] + model.need[0][sizes[i]];
            restLength[i] = restLength[i + 1] + model.cut.leastCut(0, sizes[i], error) * rules.sizeLength[sizes[i]];
        }
    }

    /** The plies are in rising order. */
    Answer solve(int[] heights) {
        plies = heights;
        counts = new int[plies.length][model.sizes];
        garments = new int[plies.length];
        used = new int[plies.length];
        lengths = new double[plies.length];
        nodes = 0;
        return fromSize(0, error) ? Answer.FOUND : nodes > MOST_NODES ? Answer.UNKNOWN : Answer.NONE;
    }

    private boolean fromSize(int depth, long errorLeft) {
        if (depth == sizes.length) {
            return Arrays.stream(garments).allMatch(count -> count == 0 || count >= rules.minGarments);
        }
        long room = 0;
        double length = 0;
        for (int b = 0; b < plies.length; b++) {
            room += (long) plies[b] * (rules.maxGarments - garments[b]);
            length += plies[b] * (rules.maxLength - lengths[b]);
        }
        return room >= restNeed[depth] - errorLeft
                && length >= restLength[depth]
                && fromMarker(depth, plies.length - 1, 0, errorLeft);
    }

    private boolean fromMarker(int depth, int b, long cut, long errorLeft) {
        int s = sizes[depth];
        int need = model.need[0][s];
        if (b < 0) {
            return fromSize(depth + 1, errorLeft - Math.abs(cut - need));
        }
        long top = Math.min(
                rules.room(s, 0, garments[b], used[b], lengths[b]),
                (model.cut.mostCut(0, s, errorLeft) - cut) / plies[b]);
        // Garments beyond the need only add error, unless a marker needs them to be full enough.
        top = rules.minGarments > 1 ? top : Math.min(top, Counts.ceilDiv(Math.max(0, need - cut), plies[b]));
        int bottom = b > 0 ? 0 : Counts.ceilDiv(Math.max(0, model.cut.leastCut(0, s, errorLeft) - cut), plies[b]);
        double length = lengths[b];
        for (int count = (int) Math.max(0, top); count >= bottom && ++nodes <= MOST_NODES; count--) {
            counts[b][s] = count;
            garments[b] += count;
            used[b] += Integer.signum(count);
            lengths[b] = length + count * rules.sizeLength[s];
            if (fromMarker(depth, b - 1, cut + (long) count * plies[b], errorLeft)) {
                return true;
            }
            garments[b] -= count;
            used[b] -= Integer.signum(count);
        }
        lengths[b] = length;
        return false;
    }
}
