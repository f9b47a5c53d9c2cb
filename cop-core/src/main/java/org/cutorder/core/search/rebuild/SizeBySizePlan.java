package org.cutorder.core.search.rebuild;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;

/**
 * The plan that needs no search: each size has a marker full of it, and a marker with one of it for the remainders. It
 * is exact where the rules allow that, and its cost in time does not depend on the quantities.
 */
public final class SizeBySizePlan {
    private SizeBySizePlan() {}

    public static Draft plan(Model model) {
        List<Run> runs = new ArrayList<>();
        for (int s = 0; s < model.sizes; s++) {
            int size = s;
            int[] left = Arrays.stream(model.need)
                    .mapToInt(need -> rounded(model, need[size]))
                    .toArray();
            int largest = Arrays.stream(left).max().orElse(0);
            int full = Math.min(model.markers.sizeCapacity[s], (int) Math.sqrt((double) largest * model.sizes));
            for (int count : new int[] {Math.max(1, Math.min(full, largest)), 1}) {
                int[] counts = new int[model.sizes];
                counts[s] = count;
                Ratio ratio = model.markers.nearestLegal(counts);
                if (ratio.legal && ratio.counts[s] > 0 && ratio.support.length == 1) {
                    int[] units = Arrays.stream(left)
                            .map(rest -> rest / ratio.counts[size])
                            .toArray();
                    Arrays.setAll(left, c -> left[c] % ratio.counts[size]);
                    runs.add(new Run(model, ratio, units));
                }
            }
        }
        return new Draft(model, runs);
    }

    private static int rounded(Model model, int need) {
        return (Math.max(0, need) + model.step / 2) / model.step;
    }
}
