package org.cutorder.core.search.portfolio;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.MarkerKind;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.WithoutRolls;
import org.cutorder.core.search.portfolio.PlannerContext.RollContext;
import org.cutorder.core.search.rebuild.SizeBySizePlan;

/**
 * Finds lays to start from by short solves without rolls, which are good at cutting an order in few lays. Thread-safe.
 */
final class PlainStarts {
    /**
     * The share of new lines whose fabric is limited to what the rolls may yield, and the most that they are taken to
     * lose.
     */
    private static final double LIMITED = 0.5;

    private static final double MOST_LOSS = 0.1;

    /** The most new lines that are planned for a shorter table, and by how much it is shorter at most. */
    private static final double MOST_SHORTER = 0.6;

    private static final double SHORTENING = 0.4;

    /** With so many rolls or fewer, it would be all of them. */
    private static final double FEW_ROLLS = 5;

    private final PlannerContext context;
    private final WithoutRolls plain;
    private final Shelf shelf;
    private final Model model;
    private final Algorithm search;

    /**
     * The share of new lines that are planned for a shorter table. With few rolls, its plies may happen to fit them
     * well.
     */
    private final double shorterShare;

    PlainStarts(PlannerContext context, RollContext rolls, Algorithm search) {
        this.context = context;
        this.search = search;
        plain = rolls.plain();
        shelf = rolls.shelf();
        model = shelf.model;
        shorterShare = Math.min(
                MOST_SHORTER,
                FEW_ROLLS
                        / Math.max(
                                1, model.problem.constraints().fabric().rolls().size()));
    }

    /** Lays that need no search. */
    List<Lay> sizeBySize() {
        return SizeBySizePlan.plan(new Model(safeStandIn())).toLays();
    }

    PlanningResult relaxed(double work, long seed) {
        return context.solve(plain.relaxed(), search, context.scope().brief(work, seed));
    }

    /** These lays, and others that cut the rest within an error and fit the table on any roll. */
    List<Lay> completed(List<Lay> kept, long error, long work, long seed) {
        return completed(safeStandIn(), kept, error, work, seed);
    }

    /** The same for a width, a stock of fabric and a table that are drawn at random. */
    List<Lay> drawn(List<Lay> kept, long error, long work, RandomGenerator draws) {
        double yield = draws.nextDouble() < LIMITED
                ? 1 - MOST_LOSS * draws.nextDouble() * draws.nextDouble()
                : Double.POSITIVE_INFINITY;
        Problem standIn = plain.standIn(anyScale(draws), yield);
        if (draws.nextDouble() < shorterShare) {
            standIn = WithoutRolls.onShorterTable(standIn, 1 - SHORTENING * draws.nextDouble());
        }
        return completed(standIn, kept, error, work, draws.nextLong());
    }

    private List<Lay> completed(Problem standIn, List<Lay> kept, long error, long work, long seed) {
        PlanningResult rest = context.solve(
                WithoutRolls.after(standIn, kept), search, context.scope().brief((double) work + 1, seed));
        return Stream.concat(kept.stream(), laysWithin(rest, error).stream()).toList();
    }

    private Problem safeStandIn() {
        return plain.standIn(greatestScale(), Double.POSITIVE_INFINITY);
    }

    /** A marker that fits the table at this scale does so for any roll. */
    private BigDecimal greatestScale() {
        Fabric fabric = model.problem.constraints().fabric();
        return shelf.colors.stream()
                .flatMap(own -> own.pools.stream())
                .map(pool -> pool.kind().scale(fabric))
                .max(Comparator.naturalOrder())
                .orElse(BigDecimal.ONE);
    }

    /** The scale of a roll drawn at random. */
    private BigDecimal anyScale(RandomGenerator draws) {
        Fabric fabric = model.problem.constraints().fabric();
        return fabric.rolls().isEmpty()
                ? BigDecimal.ONE
                : MarkerKind.of(
                                fabric,
                                fabric.rolls().get(draws.nextInt(fabric.rolls().size())))
                        .scale(fabric);
    }

    /** The new lays of the cheapest plan within an error, or else of the most accurate or the closest. */
    static List<Lay> laysWithin(PlanningResult result, long error) {
        return result.cheapestWithin(error)
                .or(() -> Stream.concat(result.plans().stream(), result.closestPlans().stream())
                        .findFirst())
                .map(plan -> plan.lays()
                        .subList(
                                result.problem().constraints().lockedLays().size(),
                                plan.lays().size()))
                .orElse(List.of());
    }
}
