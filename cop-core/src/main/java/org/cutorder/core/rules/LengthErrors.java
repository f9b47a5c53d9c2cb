package org.cutorder.core.rules;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;

/**
 * How far true lengths lie from the stated ones, all as shares of the length.
 *
 * @param roll the standard deviation for a roll that is not measured
 * @param marker the same for a marker that is not nested
 */
public record LengthErrors(double roll, double rollBias, double marker, double markerBias) {
    /** Every length is exact. */
    public static final LengthErrors NONE = new LengthErrors(0, 0, 0, 0);

    /** An estimate leaves room on the table for so many standard deviations. */
    private static final double ROOM = 2;

    /** Those that bear on a problem: none of rolls if it has no rolls, and none of markers if all are nested. */
    public static LengthErrors of(Problem problem) {
        return of(problem.constraints(), problem.constraints().fabric());
    }

    /** The same, with the errors of another fabric. */
    public static LengthErrors of(Constraints rules, Fabric fabric) {
        boolean rolls = !fabric.rolls().isEmpty();
        boolean estimates = !rules.libraryOnly();
        return new LengthErrors(
                rolls ? fabric.rollLengthError().doubleValue() : 0,
                rolls ? fabric.rollLengthBias().doubleValue() : 0,
                estimates ? fabric.markerLengthError().doubleValue() : 0,
                estimates ? fabric.markerLengthBias().doubleValue() : 0);
    }

    /** Whether a fabric states any, so that its plans have forecasts. */
    public static boolean areStated(Fabric fabric) {
        return Stream.of(
                        fabric.rollLengthError(),
                        fabric.rollLengthBias(),
                        fabric.markerLengthError(),
                        fabric.markerLengthBias())
                .anyMatch(share -> share.signum() != 0);
    }

    /** Whether rolls are not as stated, and so are spread to their ends. */
    public boolean ofRolls() {
        return roll != 0 || rollBias != 0;
    }

    /** Whether there is any to plan for. */
    public boolean any() {
        return ofRolls() || marker != 0 || markerBias != 0;
    }

    /** The longest estimate that is likely to fit a table once it is nested. */
    public double longestEstimate(double table) {
        return table / (1 + Math.max(0, markerBias + ROOM * marker));
    }

    /**
     * Whether a plan's new lays leave room on the table, and spread their rolls to their ends, as far as they need to.
     */
    public boolean areAllowedForIn(CutPlan plan) {
        double longest = plan.problem()
                .constraints()
                .maxMarkerLength()
                .map(table -> MarkerRules.ROUNDING_ROOM * longestEstimate(table.doubleValue()))
                .orElse(Double.POSITIVE_INFINITY);
        Set<Marker> locked = IntStream.range(0, plan.lays().size())
                .filter(plan::isLocked)
                .mapToObj(plan::marker)
                .collect(Collectors.toSet());
        return IntStream.range(0, plan.lays().size())
                .filter(b -> any() && !plan.isLocked(b))
                .allMatch(b -> {
                    Lay lay = plan.lays().get(b);
                    Marker marker = plan.marker(b);
                    return (marker.isMeasured()
                                    || locked.contains(marker)
                                    || marker.length().doubleValue() <= longest)
                            && (!ofRolls()
                                    || lay.rolls().isEmpty()
                                    || !lay.rollsToEnd().isEmpty());
                });
    }
}
