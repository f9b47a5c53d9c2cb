package org.cutorder.core.search;

import java.util.Arrays;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Prices;
import org.cutorder.core.model.Run;

/**
 * What a lay and a unit of plies roughly cost, and what a garment of error is therefore worth. Weights and temperatures
 * are multiples of these, so that the searches work alike in any currency and under any cost model.
 */
record Scale(double lay, double unit, double lowestWeight, double highestWeight) {
    static Scale of(Model model, Draft draft) {
        Prices prices = model.prices;
        double lay = prices.perLay + prices.perMarker;
        double unit = model.step
                * (prices.perPly + Arrays.stream(prices.perLength).average().orElse(0) * prices.endLoss);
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
        double highest = Math.max(Math.max(Tuning.TOP_WEIGHT * lay, 2 * unit), garment);
        return new Scale(
                lay, unit, Math.min(highest, unit > 0 ? Tuning.LOWEST_WEIGHT * unit / capacity : lay / 50), highest);
    }
}
