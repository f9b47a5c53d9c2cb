package org.cutorder.core.model;

import java.util.stream.IntStream;
import org.cutorder.api.CostModel;
import org.cutorder.api.Costs;
import org.cutorder.api.Problem;
import org.jspecify.annotations.Nullable;

/** The problem's prices as doubles. */
public final class Prices {
    public final double perLay;
    public final double perMarker;
    public final double perPly;
    public final double perOvercut;
    /** By colour. */
    public final double[] perLength;

    public final double endLoss;
    public final @Nullable CostModel model;

    Prices(Problem problem) {
        Costs costs = problem.constraints().costs();
        perLay = costs.perLay().doubleValue();
        perMarker = costs.perMarker().doubleValue();
        perPly = costs.perPly().doubleValue();
        perOvercut = costs.perOvercut().doubleValue();
        perLength = IntStream.range(0, problem.colorCount())
                .mapToDouble(c -> problem.fabricPrice(c).doubleValue())
                .toArray();
        endLoss = problem.constraints().fabric().endLoss().doubleValue();
        model = costs.model().orElse(null);
    }
}
