package org.cutorder.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;

/**
 * Splits a run into lays within the {@link HouseLimits}, the most awkward colour first. Say that White must stay apart
 * from Black, Black may be 20 high, and a lay 80. Then 30 White, 40 Black and 150 Red become White 30 + Red 50, Black
 * 20 + Red 60, and Black 20 + Red 40.
 */
record HouseStacker(Model model, Ratio ratio, HouseLimits limits) {
    /** The units of each colour in each lay. */
    int[][] stack(int[] units) {
        List<Integer> colors = IntStream.range(0, units.length)
                .filter(c -> units[c] > 0)
                .boxed()
                .toList();
        List<Integer> awkwardFirst = colors.stream()
                .sorted(Comparator.<Integer>comparingLong(c -> -colors.stream()
                                .filter(other -> limits.areApart(c, other))
                                .count())
                        .thenComparingInt(c -> limits.most(c))
                        .thenComparingInt(c -> units[c]))
                .toList();
        int[][] tall = pack(units, awkwardFirst, limits.top);
        int[][] level = pack(
                units,
                awkwardFirst,
                Counts.ceilDiv(Arrays.stream(units).asLongStream().sum(), tall.length));
        return level.length == tall.length && model.houseExcess(ratio, level) <= model.houseExcess(ratio, tall)
                ? level
                : tall;
    }

    private int[][] pack(int[] units, List<Integer> colors, int highest) {
        List<int[]> lays = new ArrayList<>();
        for (int color : colors) {
            int least = limits.least(color);
            int next = 0;
            for (int left = units[color]; left > 0; next++) {
                boolean fresh = next == lays.size();
                if (fresh) {
                    lays.add(new int[units.length]);
                }
                int room = Math.min(limits.most(color), room(lays.get(next), color, highest));
                // What is left for the next lay must be high enough too.
                int piece = left <= room ? left : Math.min(room, left - least);
                if (piece >= Math.min(left, least) || fresh) {
                    lays.get(next)[color] = piece >= Math.min(left, least) ? piece : Math.min(left, room);
                    left -= lays.get(next)[color];
                }
            }
        }
        return lays.toArray(int[][]::new);
    }

    private int room(int[] lay, int color, int highest) {
        int room = highest;
        int colors = 1;
        for (int other = 0; other < lay.length; other++) {
            if (lay[other] > 0 && (colors++ == model.lays.places || limits.areApart(color, other))) {
                return 0;
            }
            room -= lay[other];
        }
        return room;
    }
}
