package org.cutorder.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.cutorder.api.internal.KeptEstimates;
import org.cutorder.api.internal.PluginFailure;

/** Asks an estimator, and remembers its answers for all the problems that share it. Thread-safe. */
final class Estimates {
    /** An answer that is off the size lengths by this factor is in another unit, or a fault. */
    private static final double FAR = 3;

    private static final int MOST_KEPT = 100_000;
    private static final int DECIMALS = 4;

    private final LengthEstimator estimator;
    private final Map<List<Object>, BigDecimal> answers = new ConcurrentHashMap<>();

    Estimates(LengthEstimator estimator) {
        this.estimator = Objects.requireNonNull(estimator, "estimator");
    }

    LengthEstimator estimator() {
        return estimator;
    }

    /** The marker with the estimator's length. */
    Marker of(Marker rough, List<String> sizes) {
        if (answers.size() > MOST_KEPT) {
            answers.clear();
        }
        BigDecimal length = answers.computeIfAbsent(List.of(rough, sizes), any -> ask(rough, sizes));
        return new Marker(
                rough.ratio(),
                length,
                false,
                rough.width().orElse(null),
                rough.group().orElse(null),
                "");
    }

    private BigDecimal ask(Marker rough, List<String> sizes) {
        double length = PluginFailure.ask(
                "estimator",
                KeptEstimates.own(estimator),
                estimator::name,
                () -> estimator.length(new HouseRule.Counts(sizes, rough.ratio()), rough));
        double share = length / rough.length().doubleValue();
        if (!(share > 1 / FAR && share < FAR)) {
            throw PluginFailure.ofAnswer(
                    "estimator",
                    estimator.name(),
                    "gave {length} for the marker {marker}; correct its unit, or the size lengths",
                    length,
                    rough);
        }
        return BigDecimal.valueOf(length).setScale(DECIMALS, RoundingMode.HALF_UP);
    }
}
