package org.cutorder.core.model;

import java.util.stream.IntStream;
import org.cutorder.api.CostModel;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Problem;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/** The problem's prices as doubles. */
public final class Prices {
    public final double perLay;
    public final double perMarker;
    public final double perPly;
    public final double perOvercut;
    public final double perRollChange;
    /** By colour. */
    public final double[] perLength;

    /** What a ply takes besides {@link Ratio#length}: the end loss and the marker allowance. */
    public final double endLoss;

    public final @Nullable CostModel model;

    Prices(Problem problem) {
        Costs costs = problem.constraints().costs();
        perLay = costs.perLay().doubleValue();
        perMarker = costs.perMarker().doubleValue();
        perPly = costs.perPly().doubleValue();
        perOvercut = costs.perOvercut().doubleValue();
        perRollChange = costs.perRollChange().doubleValue();
        perLength = IntStream.range(0, problem.colorCount())
                .mapToDouble(c -> problem.fabricPrice(c).doubleValue())
                .toArray();
        Fabric fabric = problem.constraints().fabric();
        endLoss = fabric.endLoss().add(fabric.markerAllowance()).doubleValue();
        model = costs.model().orElse(null);
    }
}
