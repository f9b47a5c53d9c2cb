package org.cutorder.core.search;

import java.util.Arrays;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Prices;
import org.cutorder.core.model.Run;

/**
 * What a lay, a unit of plies and the fabric of a garment roughly cost, and what a garment of error is therefore worth.
 * Weights and temperatures are multiples of these, so that the searches work alike in any currency and under any cost
 * model.
 */
public record CostScale(double lay, double unit, double fabric, double lowestWeight, double highestWeight) {
    /** The greatest weight of a garment of error, as a share of the cost of a lay and its marker. */
    private static final double TOP_WEIGHT = 0.25;

    /** The least weight, as a multiple of the plies that a garment takes in a full marker. */
    private static final double LOWEST_WEIGHT = 4;

    public static CostScale of(Model model, Draft draft) {
        Prices prices = model.prices;
        double lay = prices.perLay + prices.perMarker;
        double unit = model.step
                * (prices.perPly
                        + Arrays.stream(prices.perLength).reduce(0, Double::sum) / model.colors * prices.endLoss);
        double garment = draft.cost() / (double) Math.max(1, model.totalNeed);
        if (prices.model != null && !draft.runs.isEmpty()) {
            Run run = draft.runs.get(0);
            int[] one = new int[model.colors];
            one[0] = 1;
            lay += model.modelCost(run.ratio, one);
        }
        if (lay + unit == 0) {
            unit = garment > 0 ? garment / 4 : 1;
        }
        double capacity = Math.max(1.0, Math.min(model.markers.capacity, 40)) * model.step;
        double highest = Math.max(Math.max(TOP_WEIGHT * lay, 2 * unit), garment);
        double fabric = Arrays.stream(prices.perLength).reduce(0, Double::sum)
                / model.colors
                * Arrays.stream(model.markers.sizeLength).reduce(0, Double::sum)
                / model.sizes;
        return new CostScale(
                lay, unit, fabric, Math.min(highest, unit > 0 ? LOWEST_WEIGHT * unit / capacity : lay / 50), highest);
    }
}
