package org.cutorder.core.rules;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Shapes;

/**
 * The lengths at which a search prices markers, where estimates have errors.
 *
 * <p>An estimate is priced as it is expected to come out. So is a nested marker, as far as it lies within the usual
 * errors of that. Otherwise each new plan would drop the markers that came out long for fresh estimates, which are no
 * better.
 */
public final class PricedLengths {
    /** So many standard deviations are usual. */
    private static final double USUAL = 3;

    private final double bias;
    private final double allowance;

    /** By nested marker, how much longer it is priced than it is. */
    private final Map<Marker, Double> premiums = new HashMap<>();

    PricedLengths(Problem problem, LengthErrors errors) {
        Constraints rules = problem.constraints();
        bias = errors.markerBias();
        allowance = rules.fabric().markerAllowance().doubleValue();
        if (errors.marker() > 0) {
            estimates(problem).forEach((marker, estimate) -> {
                double usual = USUAL * errors.marker() * estimate;
                premiums.put(
                        marker,
                        Math.max(
                                -usual,
                                Math.min(
                                        usual,
                                        estimate * (1 + bias) - marker.length().doubleValue())));
            });
        }
    }

    /** By marker of the library, what it would be estimated at; none if nothing can be estimated. */
    public static Map<Marker, Double> estimates(Problem problem) {
        Constraints rules = problem.constraints();
        Map<Marker, Double> estimates = new LinkedHashMap<>();
        if (!rules.fabric().sizeLengths().isEmpty() && !rules.markerLibrary().isEmpty()) {
            Problem bare = Problem.of(
                    problem.order(),
                    rules.toBuilder()
                            .markerLibrary(List.of())
                            .libraryOnly(false)
                            .build());
            for (Marker marker : rules.markerLibrary()) {
                Lay lay = Shapes.of(marker);
                estimates.put(problem.marker(lay), bare.marker(lay).length().doubleValue());
            }
        }
        return estimates;
    }

    /** Of an estimate; both without the marker allowance. */
    double of(double estimate) {
        return estimate + bias * (estimate + allowance);
    }

    /** Of a marker of this length; both without the marker allowance. */
    double of(Marker marker, double length) {
        return marker.isMeasured() ? length + premiums.getOrDefault(marker, 0.0) : of(length);
    }
}
