package org.cutorder.core.search.markers;

import org.cutorder.core.lattice.ColorPlies;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/**
 * States a trial's goal in the terms of the lattice. Overcut is half of error plus half of the whole cut, less a
 * constant.
 */
final class LatticePrices {
    private LatticePrices() {}

    static double weight(Trial trial) {
        return trial.garmentWeight() + trial.model.prices.perOvercut / 2;
    }

    /** Sets what a unit of a marker costs a colour, and takes of its stock. */
    static void price(Model model, ColorPlies color, int c, int marker, Ratio ratio) {
        color.price[marker] = model.unitCost(ratio, c) + model.prices.perOvercut / 2 * model.step * ratio.garments;
        color.fabric[marker] = model.unitLength(ratio) * model.stock.weight;
    }

    /** A colour with its prices on these markers and its allowances for these sizes, and no plies yet. */
    static ColorPlies color(Trial trial, int c, Ratio[] ratios, int[] sizes) {
        Model model = trial.model;
        ColorPlies color = new ColorPlies(
                ratios.length,
                sizes.length,
                weight(trial),
                model.cut.hasAllowances() || model.stock.limits(c) ? trial.goal.penalty() : 0);
        for (int i = 0; i < sizes.length; i++) {
            color.low[ratios.length + i] = -model.cut.under(c, sizes[i]);
            color.high[ratios.length + i] = model.cut.over(c, sizes[i]);
        }
        color.stock = model.stock.left(c) * model.stock.weight;
        for (int b = 0; b < ratios.length; b++) {
            price(model, color, c, b, ratios[b]);
        }
        return color;
    }
}
