package org.cutorder.core.model;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * The shapes of lay that the house rules allow on one marker, in units.
 *
 * <p>A rule only answers questions, so this asks it how low and how high each colour may be alone, which two colours
 * may share a lay, and how high a mixed lay may be. Rules may be of any other shape too, so these limits only guide a
 * search. They are found when they are first needed. Threads may find the same one twice, which does no harm.
 */
public final class HouseLimits {
    /**
     * In looking for a height that is allowed, each is tried down from so many, and above that every second, third and
     * so on.
     */
    private static final int STRIDE = 32;

    private record Heights(int least, int most) {}

    private final Model model;
    private final Ratio ratio;

    /** No colour needs more units than this. */
    private final int ceiling;

    private final @Nullable Heights[] heights;

    /** By pair of colours: 1 if they stay apart, −1 if not, 0 until that is known. */
    private final byte[] apart;

    /** The height of the highest lay. */
    public final int top;

    HouseLimits(Model model, Ratio ratio) {
        this.model = model;
        this.ratio = ratio;
        ceiling = (int) Math.min(model.lays.highest, 2 * model.totalNeed / model.step + model.lays.missing(0, 1));
        heights = new Heights[model.colors];
        apart = new byte[model.colors * model.colors];
        top = highestMixed();
    }

    private boolean allows(int[] units) {
        return model.houseExcess(ratio, units) == 0;
    }

    private boolean allows(int color, int count) {
        int[] units = new int[model.colors];
        units[color] = count;
        return allows(units);
    }

    /** Going up from a height that is allowed, the last that is, up to {@code most}. */
    private static int highest(int allowed, int most, IntPredicate allows) {
        return (int) Counts.first(allowed, most, count -> !allows.test((int) count + 1));
    }

    private Heights of(int color) {
        Heights known = heights[color];
        if (known == null) {
            IntPredicate allows = count -> allows(color, count);
            int allowed = IntStream.iterate(ceiling, count -> count > 0, count -> count - 1 - count / STRIDE)
                    .filter(allows)
                    .findFirst()
                    .orElse(0);
            known = allowed == 0
                    ? new Heights(1, Math.max(1, ceiling))
                    : new Heights(
                            allows.test(1) ? 1 : (int) Counts.first(2, allowed, count -> allows.test((int) count)),
                            highest(allowed, ceiling, allows));
            heights[color] = known;
        }
        return known;
    }

    public boolean areApart(int first, int second) {
        int pair = Math.min(first, second) * model.colors + Math.max(first, second);
        if (first != second && apart[pair] == 0) {
            int[] units = new int[model.colors];
            units[first] = least(first);
            units[second] = least(second);
            apart[pair] = (byte) (allows(units) ? -1 : 1);
        }
        return apart[pair] > 0;
    }

    /** Fills a lay with one colour after another, as far as each is allowed. */
    private int highestMixed() {
        int highest = 1;
        for (int first = 0; first < model.colors && highest < ceiling; first++) {
            int[] units = new int[model.colors];
            int height = 0;
            for (int k = 0; k < model.colors && height < ceiling; k++) {
                int color = (first + k) % model.colors;
                IntPredicate allows = count -> {
                    units[color] = count;
                    return allows(units);
                };
                int most = Math.min(of(color).most, ceiling - height);
                int least = of(color).least;
                units[color] = least <= most && allows.test(least) ? highest(least, most, allows) : 0;
                height += units[color];
            }
            highest = Math.max(highest, height);
        }
        return highest;
    }

    /** The fewest units of a colour that a lay has at all. */
    public int least(int color) {
        return of(color).least;
    }

    /** The most units of a colour in one lay. */
    public int most(int color) {
        return of(color).most;
    }

    /** The most units of a colour in so many lays. It cannot use those of colours that it must stay apart from. */
    public long most(int color, int lays, IntUnaryOperator units) {
        int taken = 0;
        for (int other = 0; other < model.colors; other++) {
            taken = areApart(color, other)
                    ? Math.max(taken, Counts.ceilDiv(units.applyAsInt(other), most(other)))
                    : taken;
        }
        return (long) Math.max(0, lays - taken) * most(color);
    }
}
