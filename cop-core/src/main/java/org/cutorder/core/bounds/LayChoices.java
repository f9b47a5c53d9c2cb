package org.cutorder.core.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.MarkerRules;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * Every marker and every stack of plies that a best plan might use, if they are few.
 *
 * <p>More of a size in a marker, or more plies of a colour, than any cell needs can be lowered by one without harm, so
 * such choices are left out. That argument fails where a measured length or a cost model can make more cost less.
 */
final class LayChoices {
    private static final int MOST = 3_000;

    final List<Ratio> ratios = new ArrayList<>();
    final List<int[]> stacks = new ArrayList<>();

    private LayChoices() {}

    /** The choices, or null if there are too many. */
    static @Nullable LayChoices of(Model model) {
        MarkerRules rules = model.markers;
        boolean monotone = model.prices.model == null;
        boolean estimated = model.problem.constraints().markerLibrary().isEmpty();
        int[] perSize = new int[model.sizes];
        int[] perColor = new int[model.colors];
        for (int c = 0; c < model.colors; c++) {
            for (int s = 0; s < model.sizes; s++) {
                int units = Model.ceilDiv(Math.max(0, model.need[c][s]), model.step);
                perSize[s] = Math.max(
                        perSize[s], monotone && estimated ? Math.max(units, rules.minGarments) : rules.maxPerSize);
                perColor[c] = Math.max(perColor[c], monotone ? Math.max(units, model.minUnits) : model.maxUnits);
            }
        }
        Arrays.setAll(perSize, s -> Math.min(perSize[s], rules.sizeCapacity[s]));
        List<int[]> counts = new ArrayList<>();
        LayChoices choices = new LayChoices();
        if (!list(new int[model.sizes], 0, perSize, rules.maxGarments, counts)
                || !list(new int[model.colors], 0, perColor, model.maxUnits, choices.stacks)) {
            return null;
        }
        choices.ratios.addAll(rules.existing);
        counts.stream()
                .map(rules::ratio)
                .filter(ratio -> ratio.legal && !ratio.exists)
                .forEach(choices.ratios::add);
        choices.stacks.removeIf(stack -> Arrays.stream(stack).sum() < model.minUnits
                || Arrays.stream(stack).filter(units -> units > 0).count() > model.maxColors);
        return choices;
    }

    /** Lists the vectors within the bounds whose sum is at most {@code room}, and says whether they are few enough. */
    private static boolean list(int[] vector, int at, int[] bounds, int room, List<int[]> into) {
        if (at == vector.length) {
            into.add(vector.clone());
            return into.size() <= MOST;
        }
        for (int value = 0; value <= Math.min(bounds[at], room); value++) {
            vector[at] = value;
            if (!list(vector, at + 1, bounds, room - value, into)) {
                return false;
            }
        }
        return true;
    }
}
