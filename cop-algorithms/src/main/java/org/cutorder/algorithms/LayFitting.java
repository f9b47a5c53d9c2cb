package org.cutorder.algorithms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Limits;
import org.cutorder.api.Problem;

/** Rounds the wanted plies of one lay to plies that obey the rules for a lay. */
final class LayFitting {
    private LayFitting() {}

    /**
     * Keeps the tallest colours allowed, scales an overfull lay down, and raises or drops a low one, whichever is
     * nearer.
     */
    static int[] fit(Problem problem, double[] wanted) {
        Constraints rules = problem.constraints();
        int step = rules.plyMultiple().orElse(1);
        int most = Math.min(Limits.MAX_GARMENTS, rules.maxPlies().orElse(Limits.MAX_GARMENTS)) / step;
        int least = (rules.minPlies().orElse(1) + step - 1) / step;
        int[] tallest = IntStream.range(0, wanted.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -wanted[c]))
                .limit(rules.maxColorsPerLay().orElse(wanted.length))
                .mapToInt(Integer::intValue)
                .toArray();
        double total = Arrays.stream(tallest)
                .mapToDouble(c -> Math.max(0, wanted[c]) / step)
                .reduce(0, Double::sum);
        double scale = total > most ? most / total : 1;
        int[] units = new int[wanted.length];
        int height = 0;
        for (int c : tallest) {
            units[c] = (int) Math.min(most - height, Math.round(scale * Math.max(0, wanted[c]) / step));
            height += units[c];
        }
        if (height < least && (2 * height < least || least > most)) {
            return new int[wanted.length];
        }
        units[tallest[0]] += Math.max(0, least - height);
        return Arrays.stream(units).map(count -> count * step).toArray();
    }
}
