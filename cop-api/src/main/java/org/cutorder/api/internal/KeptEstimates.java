package org.cutorder.api.internal;

import java.math.BigDecimal;
import java.util.Map;
import org.cutorder.api.HouseRule;
import org.cutorder.api.Lay;
import org.cutorder.api.LengthEstimator;
import org.cutorder.api.Marker;

/** An estimator whose saved answers stand, even if it would now give others. */
public record KeptEstimates(LengthEstimator estimator, Map<Lay, BigDecimal> byShape) implements LengthEstimator {
    /** The host's own estimator behind any. */
    public static LengthEstimator own(LengthEstimator any) {
        return any instanceof KeptEstimates kept ? own(kept.estimator) : any;
    }

    @Override
    public double length(HouseRule.Counts ratio, Marker rough) {
        BigDecimal kept = byShape.get(Shapes.of(rough));
        return kept != null ? kept.doubleValue() : estimator.length(ratio, rough);
    }

    @Override
    public String name() {
        return estimator.name();
    }
}
