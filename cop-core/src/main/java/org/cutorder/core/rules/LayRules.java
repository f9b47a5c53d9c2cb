package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;

/**
 * The rules for the plies of one lay: its height, its colours, and the multiple that each colour comes in.
 *
 * <p>The searches count plies in <em>units</em> of {@link #step}, so that the multiple holds by construction. Where
 * remainder lays are allowed, any one lay may be low, so {@link #lowest} is a single unit and bounds stay sound. How
 * many are low is then a matter for the whole plan: see {@link #missing} and {@link #remainders}.
 */
public final class LayRules {
    static final List<Check> CHECKS = List.of(
            new Limit(Rule.MIN_PLIES, 1, "too-few-plies", "plies", LayRules::readAllButRemainders),
            new Limit(Rule.MAX_PLIES, Limits.MAX_GARMENTS, "too-many-plies", "plies", Limit.ofNewLays(Lay::totalPlies)),
            new Limit(
                    Rule.MAX_COLORS_PER_LAY,
                    Limits.MAX_COLORS,
                    "too-many-colors",
                    "colors",
                    Limit.ofNewLays(lay -> Counts.present(lay.plies()))),
            new Multiple());

    /** The plies of a unit. */
    public final int step;

    /** How many lays of a plan may have units {@link #missing}. */
    public final int remainders;

    /** The fewest and the most units of a lay. */
    public final int lowest;

    public final int highest;
    /** The most colours of a lay. */
    public final int places;

    private final int full;
    private final int colors;

    public LayRules(Problem problem) {
        Constraints rules = problem.constraints();
        step = rules.plyMultiple().orElse(1);
        full = Counts.ceilDiv(rules.minPlies().orElse(1), step);
        remainders = full > 1 ? rules.maxRemainderLays() : 0;
        lowest = remainders > 0 ? 1 : full;
        highest = Math.min(rules.maxPlies().orElse(Counts.UNLIMITED), Limits.MAX_GARMENTS) / step;
        colors = problem.colorCount();
        places = Math.min(colors, rules.maxColorsPerLay().orElse(colors));
    }

    /** Whether a lay with these units of each colour may stand. */
    public boolean mayStand(int[] units) {
        long height = Arrays.stream(units).asLongStream().sum();
        return height >= lowest && height <= highest && Counts.present(units) <= places;
    }

    /** The fewest units of so many lays. */
    public long lowest(long lays) {
        return lays * lowest;
    }

    /** The most units of so many lays. */
    public long highest(long lays) {
        return lays * highest;
    }

    /** Whether a lay has to be higher than one unit. */
    public boolean hasMinimum() {
        return lowest > 1;
    }

    /** The fewest lays that hold so many units. */
    public int fewestFor(long units) {
        return Counts.ceilDiv(units, highest);
    }

    /** The units by which so many lays, with these units between them, are too low unless one is a remainder lay. */
    public int missing(long units, int lays) {
        return (int) Math.max(0, Math.min(Counts.UNLIMITED, (long) lays * full - units));
    }

    /** Whether each lay has one colour. */
    public boolean isUnmixed() {
        return places == 1;
    }

    /** Whether a lay cannot hold all colours. */
    public boolean limitsColors() {
        return places < colors;
    }

    /** Whether a lay holds only one or two of the colours, so that they must agree on markers to share any. */
    public boolean holdsFewColors() {
        return limitsColors() && places <= 2;
    }

    /** The fewest units that a colour has in a lay, if it has any. */
    public int leastOfColor() {
        return isUnmixed() ? lowest : 1;
    }

    /**
     * The plies that each roll gives a lay a multiple of. A locked lay that is not made of multiples has none to keep.
     */
    public static int rollStep(Constraints rules, Lay lay, boolean locked) {
        int step = rules.plyMultiple().orElse(1);
        return lay.isFact() || (locked && Arrays.stream(lay.plies()).anyMatch(plies -> plies % step != 0)) ? 1 : step;
    }

    /**
     * The lowest lays are the remainder lays, and locked lays use up none of them. One without any plies is never
     * right.
     */
    private static void readAllButRemainders(Tally plan, Limit.Reading reading) {
        Set<Integer> exempt = plan.rules.maxRemainderLays() == 0
                ? Set.of()
                : Stream.of(false, true)
                        .flatMap(locked -> Arrays.stream(plan.fresh)
                                .filter(b ->
                                        plan.lays.get(b).totalPlies() > 0 && plan.locked.found.contains(b) == locked)
                                .boxed()
                                .sorted(Comparator.comparingInt(
                                        b -> plan.lays.get(b).totalPlies()))
                                .limit(plan.rules.maxRemainderLays()))
                        .collect(Collectors.toSet());
        for (int b : plan.fresh) {
            if (!exempt.contains(b)) {
                reading.take(plan.number(b), plan.lays.get(b).totalPlies(), null);
            }
        }
    }

    private static final class Multiple implements Check {
        @Override
        public Rule rule() {
            return Rule.PLY_MULTIPLE;
        }

        @Override
        public void check(Tally plan, Breaches broken) {
            for (int b = 0; b < plan.lays.size() && plan.rules.plyMultiple().isPresent(); b++) {
                Lay lay = plan.lays.get(b);
                int number = plan.number(b);
                int step = rollStep(plan.rules, lay, !plan.strict && plan.locked.found.contains(b));
                IntStream.range(0, plan.problem.colorCount())
                        .filter(c -> lay.plies(c) % step != 0)
                        .forEach(c -> broken.add(
                                rule(),
                                1,
                                () -> Notice.of(
                                        "plies-not-multiple",
                                        "lay {lay} has {count:,} plies of {color}; plyMultiple is {limit:,}",
                                        number,
                                        lay.plies(c),
                                        plan.color(c),
                                        step)));
                lay.rolls().stream()
                        .filter(use -> use.plies() % step != 0)
                        .forEach(use -> broken.add(
                                rule(),
                                1,
                                () -> Notice.of(
                                        "roll-plies-not-multiple",
                                        "lay {lay} has {count:,} plies from roll {id}; plyMultiple is {limit:,}",
                                        number,
                                        use.plies(),
                                        use.id(),
                                        step)));
            }
        }

        @Override
        public Optional<Dial> dial(Problem problem) {
            int now = problem.constraints().plyMultiple().orElse(1);
            return now == 1
                    ? Optional.empty()
                    : Optional.of(new Dial(
                            rule(),
                            BigDecimal.valueOf(now),
                            BigDecimal.ONE,
                            0,
                            (rules, value) -> rules.plyMultiple(value.intValue()),
                            plan -> BigDecimal.ONE));
        }
    }
}
