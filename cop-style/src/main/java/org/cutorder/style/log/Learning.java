package org.cutorder.style.log;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutorder.api.Fabric;
import org.cutorder.api.Problem;
import org.cutorder.api.RollUse;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.PricedLengths;
import org.cutorder.style.Learned;

/**
 * Works out what is {@link Learned}, by Bayes' rule. Half of a stated error's variance is taken to be common to the
 * job.
 */
public final class Learning {
    /** The stated error counts as much as so many measurements. */
    private static final double STATED_WEIGHT = 4;

    /** A length counts as no more than so many standard deviations from the median, so that one slip teaches little. */
    private static final double OUTLIER = 3;

    /** A normal law's standard deviation over its median absolute deviation. */
    private static final double DEVIATIONS_A_MEDIAN = 1.48;

    private static final double MOST = 0.2;
    private static final double LEAST_ERROR = 1e-4;
    private static final int DECIMALS = 4;

    private Learning() {}

    /** What a fabric has shown, given its problem with the rolls and the markers as they are known. */
    public static Learned of(Problem problem, FabricFacts facts) {
        Fabric fabric = problem.constraints().fabric();
        return new Learned(
                updated(fabric.rollLengthBias(), fabric.rollLengthError(), ofRolls(problem, facts)),
                updated(fabric.markerLengthBias(), fabric.markerLengthError(), ofMarkers(problem)));
    }

    /** A roll tells nothing if it was rejected, or if the length of some of its plies is only an estimate. */
    private static double[] ofRolls(Problem problem, FabricFacts facts) {
        Set<String> silent = facts.spread.values().stream()
                .map(FabricFacts.Spread::lay)
                .filter(lay -> LengthErrors.of(problem).marker() != 0
                        && !problem.marker(lay).isMeasured())
                .flatMap(lay -> lay.rolls().stream())
                .map(RollUse::id)
                .collect(Collectors.toSet());
        return facts.rolls.known().values().stream()
                .filter(roll -> roll.measured
                        && !roll.rejected
                        && roll.isOfUse()
                        && !roll.stated.isMeasured()
                        && !silent.contains(roll.stated.id()))
                .mapToDouble(roll -> roll.off(roll.found()))
                .toArray();
    }

    private static double[] ofMarkers(Problem problem) {
        return PricedLengths.estimates(problem).entrySet().stream()
                .mapToDouble(own -> own.getKey().length().doubleValue() / own.getValue() - 1)
                .toArray();
    }

    private static Learned.Lengths updated(BigDecimal bias, BigDecimal error, double[] seen) {
        int count = seen.length;
        if (count == 0 || error.signum() == 0) {
            return new Learned.Lengths(bias, error, 0);
        }
        double median = median(seen);
        double reach = OUTLIER
                * Math.max(
                        error.doubleValue(),
                        DEVIATIONS_A_MEDIAN
                                * median(Arrays.stream(seen)
                                        .map(share -> Math.abs(share - median))
                                        .toArray()));
        double[] shares = Arrays.stream(seen)
                .map(share -> Math.max(median - reach, Math.min(median + reach, share)))
                .toArray();
        double mean = Arrays.stream(shares).reduce(0, Double::sum) / count;
        double squares = Arrays.stream(shares)
                .map(share -> (share - mean) * (share - mean))
                .reduce(0, Double::sum);
        double half = error.doubleValue() * error.doubleValue() / 2;
        double own = (STATED_WEIGHT * half + squares) / (STATED_WEIGHT + count - 1);
        double trust = half / (half + own / count);
        return new Learned.Lengths(
                rounded(bias.doubleValue() + trust * (mean - bias.doubleValue())),
                rounded(Math.max(LEAST_ERROR, Math.sqrt(own + (1 - trust) * half))),
                count);
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static BigDecimal rounded(double share) {
        return BigDecimal.valueOf(Math.max(-MOST, Math.min(MOST, share)))
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }
}
