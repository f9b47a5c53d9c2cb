package org.cutorder.style.replan;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Forecast;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.floor.Forecaster;
import org.cutorder.core.floor.Spares;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.solve.Solve;
import org.cutorder.core.solve.Task;
import org.jspecify.annotations.Nullable;

/**
 * Plans the rest of one fabric, and changes little.
 *
 * <p>It solves the {@link Rest} several times, and sets more of the old plan free each time: nothing, so that it only
 * tops up; the rolls of the colours that the news bears on; their last lays; all their lays, first with only the
 * markers that there are. A plan wins if it saves more than it is charged for its changes. If there is none, the rules
 * give way step by step.
 */
public final class FabricReplan {
    /**
     * The shares of the scope: of a solve that frees little, of one that frees much, and of one under loosened rules.
     */
    private static final double SMALL = 0.1;

    private static final double LARGE = 0.3;
    private static final double LOOSENED = 0.04;

    /** Where rolls go to their ends, sheets are expected to change, and a change is charged only this share. */
    private static final double EXPECTED_CHANGE = 0.2;

    /** A marker that is not nested may yet come out too long, so it is charged so many times its price. */
    private static final double UNTRIED = 2;

    /** So many of a colour's smallest lays count as its last. */
    private static final int LAST = 2;

    /**
     * To plan more lays than this afresh takes long, and is charged more than it saves, so it is done only where it has
     * to be.
     */
    private static final int MANY_LAYS = 30;

    /** Stands for the length of a marker that has no estimate. */
    private static final BigDecimal NO_LENGTH = new BigDecimal("1e-12");

    /**
     * The numbers of the lays that a solve may replace, and of those that it may give other rolls. Any other that lacks
     * rolls is lowered.
     */
    private record Freedom(Set<Integer> lays, Set<Integer> rolls, boolean newMarkers) {
        Freedom(Set<Integer> lays, Set<Integer> rolls) {
            this(lays, rolls, true);
        }
    }

    private final Standing standing;
    private final Problem problem;
    private final Task task;
    private final long aim;
    private final Comparator<List<Choice>> bestFirst;
    private final Rest rest;
    private final Impact impact;
    private final LengthErrors errors;
    private final double averageLay;
    private final Set<List<Object>> tried = new HashSet<>();
    private @Nullable Choice best;
    private @Nullable Choice toppedUp;

    /** A re-plan with the task's plug-ins, for the cheapest plan within an error or else the most accurate. */
    public FabricReplan(Standing standing, Task task, long aim, boolean leads) {
        this.standing = standing;
        this.task = task;
        this.aim = aim;
        problem = standing.problem();
        bestFirst = Choice.bestFirst(aim, leads);
        rest = new Rest(standing);
        errors = LengthErrors.of(problem);
        impact = new Impact(standing, rest);
        averageLay = standing.before().cost().doubleValue()
                / Math.max(1, standing.before().lays().size());
    }

    /**
     * The best choice, and after it that of topping up if it cuts other garments.
     *
     * @param afresh whether to look at all lays even if all went as planned
     */
    public List<Choice> run(Scope scope, boolean afresh) {
        if (afresh) {
            impact.touchAll();
        }
        if (impact.isNone()) {
            return List.of(unchanged());
        }
        Freedom least = new Freedom(
                numbers(lay -> impact.lackingRolls.contains(lay.number()) && !impact.lowered.containsKey(lay.number())),
                Set.of());
        Freedom all = new Freedom(numbers(lay -> true), numbers(lay -> true));
        if (errors.ofRolls()) {
            aimAgain(scope);
        } else {
            mend(least, scope, afresh);
        }
        if (fallsShort()) {
            attempt(all, Leeway.NONE, scope, 1.5 * SMALL);
        }
        for (List<Leeway> step : Leeway.steps(problem.constraints())) {
            for (Leeway leeway : best == null ? step : List.<Leeway>of()) {
                attempt(least, leeway, scope, LOOSENED / 2);
                attempt(all, leeway, scope, LOOSENED);
            }
        }
        Choice found = best == null ? choice(List.of(), Optional.empty()) : best;
        return toppedUp == null || toppedUp.cutsLike(found) ? List.of(found) : List.of(found, toppedUp);
    }

    /**
     * Where rolls go to their ends, it first keeps the firm lays that it can, and then gives its time to freeing all.
     */
    private void aimAgain(Scope scope) {
        Set<Integer> touched = numbers(lay -> impact.touches(lay.lay()));
        Set<Integer> loose = numbers(lay -> impact.unfit.contains(lay.number())
                || (touched.contains(lay.number()) && standing.provisional().contains(lay.number())));
        if (!loose.containsAll(touched)) {
            attempt(new Freedom(loose, impact.lackingRolls), Leeway.NONE, scope, SMALL);
            toppedUp = best;
        }
        attempt(new Freedom(touched, touched), Leeway.NONE, scope, Math.max(LARGE, 1 - SMALL / 2 - scope.used()));
    }

    private void mend(Freedom least, Scope scope, boolean afresh) {
        Set<Integer> touched = numbers(lay -> impact.touches(lay.lay()));
        attempt(new Freedom(impact.unfit, impact.lackingRolls), Leeway.NONE, scope, SMALL);
        attempt(least, Leeway.NONE, scope, SMALL);
        toppedUp = best;
        if (!standing.onRolls().isEmpty()) {
            attempt(new Freedom(impact.unfit, touched), Leeway.NONE, scope, SMALL);
        }
        attempt(new Freedom(lastLays(), impact.lackingRolls), Leeway.NONE, scope, 1.5 * SMALL);
        if (touched.size() <= MANY_LAYS || afresh || fallsShort()) {
            if (touched.size() > impact.unfit.size()) {
                attempt(new Freedom(touched, touched, false), Leeway.NONE, scope, SMALL);
            }
            attempt(new Freedom(touched, touched), Leeway.NONE, scope, best == null ? LARGE / 2 : LARGE);
        }
    }

    private boolean fallsShort() {
        return best == null || best.plan().error() > aim;
    }

    private Set<Integer> numbers(Predicate<Standing.Numbered> which) {
        return standing.unspread().stream()
                .filter(which)
                .map(Standing.Numbered::number)
                .collect(Collectors.toSet());
    }

    /** With the lays that cannot stay as they are. */
    private Set<Integer> lastLays() {
        Set<Integer> last = new HashSet<>(impact.lackingRolls);
        impact.colors()
                .forEach(c -> standing.open().stream()
                        .filter(open -> open.lay().plies(c) > 0)
                        .sorted(Comparator.comparingLong(open ->
                                (long) open.lay().totalPlies() * open.lay().markerGarments()))
                        .limit(LAST)
                        .forEach(open -> last.add(open.number())));
        return last;
    }

    private void attempt(Freedom freedom, Leeway leeway, Scope scope, double share) {
        Function<Standing.Numbered, Lay> asKept = lay -> asKept(lay, freedom);
        List<Lay> pinned = leeway.unpinned()
                ? List.of()
                : standing.pinned().stream().map(asKept).toList();
        List<Lay> kept = standing.open().stream()
                .filter(open -> !freedom.lays.contains(open.number()))
                .map(asKept)
                .toList();
        List<Lay> freed = standing.open().stream()
                .filter(open -> freedom.lays.contains(open.number()) && !impact.unfit.contains(open.number()))
                .map(open -> errors.ofRolls() ? open.lay() : open.lay().withRolls(List.of()))
                .toList();
        if (!tried.add(List.of(pinned, kept, leeway, freedom.newMarkers))) {
            return;
        }
        Problem left = rest.problem(pinned, kept, leeway, rules -> favour(freed, freedom, rules));

        long within = aim == Choice.ANY_ERROR
                ? aim
                : aim - (left.order().total() - problem.order().total());
        if (freed.isEmpty() && !leeway.allowsError()) {
            CutPlan asItIs = Rules.evaluate(left, left.constraints().lockedLays());
            if (asItIs.isValid() && asItIs.error() <= Math.max(0, within)) {
                offer(withForecast(asItIs));
                return;
            }
        }
        Task own = task.with(left).from(Optional.of(freed).filter(lays -> !lays.isEmpty()));
        PlanningResult result = Solve.of(
                aim == Choice.ANY_ERROR && !leeway.allowsError() ? own.forTheCheapest() : own, scope.share(share));
        Stream.concat(result.plans().stream().limit(1), result.cheapestWithin(within).stream())
                .distinct()
                .forEach(this::offer);
    }

    private Lay asKept(Standing.Numbered lay, Freedom freedom) {
        Lay bare = lay.lay().withRolls(List.of());
        if (freedom.rolls.contains(lay.number())) {
            return bare;
        }
        return impact.lackingRolls.contains(lay.number()) ? impact.lowered.getOrDefault(lay.number(), bare) : lay.lay();
    }

    /**
     * The plan's markers may be with CAD already, so the search takes them as made, and pays extra for any other. But
     * where lengths have errors it must know which are only estimates, and then favours just those that are nested.
     */
    private void favour(List<Lay> freed, Freedom freedom, Constraints.Builder rules) {
        Costs costs = problem.constraints().costs();
        if (errors.any()) {
            rules.costs(costs.toBuilder()
                    .perMarker(Math.min(1e12, UNTRIED * costs.perMarker().doubleValue()))
                    .build());
        } else if (!freed.isEmpty()) {
            Stream<Marker> made = standing.open().stream()
                    .map(open -> problem.marker(open.lay()))
                    .distinct()
                    .filter(marker -> !marker.isMeasured())
                    .map(marker ->
                            Shapes.measured(Shapes.of(marker), marker.length().max(NO_LENGTH), ""));
            rules.markerLibrary(Stream.concat(problem.constraints().markerLibrary().stream(), made)
                            .limit(Limits.MAX_LAYS)
                            .toList())
                    .libraryOnly(problem.constraints().libraryOnly() || !freedom.newMarkers)
                    .costs(costs.toBuilder()
                            .perMarker(Math.min(
                                    1e12,
                                    costs.perMarker().doubleValue()
                                            + Math.rint(100 * Matching.DROPPED * averageLay) / 100))
                            .build());
        }
    }

    /** No plan is charged less than topping up is, so none that is dearer can win against that. */
    private void offer(CutPlan ofRest) {
        Choice own = choice(
                ofRest.lays().subList(standing.fixed().size(), ofRest.lays().size()), Optional.of(ofRest));
        Choice charged = toppedUp == null || errors.any()
                ? own
                : new Choice(own.plan(), own.numbers(), Math.max(own.charge(), toppedUp.charge()));
        best = best == null || bestFirst.compare(List.of(charged), List.of(best)) < 0 ? charged : best;
    }

    private Choice unchanged() {
        List<Lay> unspread = Standing.lays(List.of(standing.unspread()));
        return choice(
                unspread,
                Optional.of(rest)
                        .filter(any -> LengthErrors.areStated(standing.learnt()))
                        .map(any -> {
                            Problem left = rest.problem(
                                    Standing.lays(List.of(standing.pinned())), List.of(), Leeway.NONE, rules -> {});
                            return withForecast(Rules.evaluate(
                                    left,
                                    Stream.concat(
                                                    left.constraints().lockedLays().stream(),
                                                    standing.open().stream().map(Standing.Numbered::lay))
                                            .toList()));
                        }));
    }

    private static CutPlan withForecast(CutPlan plan) {
        return LengthErrors.areStated(plan.problem().constraints().fabric())
                ? new Forecaster(new Model(plan.problem())).on(plan)
                : plan;
    }

    /** @param ofRest the same lays as a plan of the {@link Rest}, from which it has its forecast */
    private Choice choice(List<Lay> unspread, Optional<CutPlan> ofRest) {
        Matching matching = new Matching(problem, standing.unspread(), standing.provisional(), unspread);
        List<List<Standing.Numbered>> all = List.of(standing.fixed(), matching.lays);
        List<Lay> lays = Spares.given(
                problem, Standing.lays(all), b -> b < standing.fixed().size());
        CutPlan plan = Rules.evaluate(problem, lays);
        Figures.Builder foreseen = Figures.of(plan);
        ofRest.ifPresent(own -> own.expected()
                .ifPresent(forecast -> foreseen.expected(new Forecast(
                        forecast.cost().add(plan.cost()).subtract(own.cost()),
                        forecast.waste(),
                        forecast.warnings()))));
        return new Choice(
                foreseen.build(),
                all.stream()
                        .flatMap(List::stream)
                        .map(Standing.Numbered::number)
                        .toList(),
                matching.upheaval * averageLay * (errors.ofRolls() ? EXPECTED_CHANGE : 1)
                        + ofRest.filter(own -> errors.any())
                                .map(own -> new Model(own.problem()).luck(unspread))
                                .orElse(0.0));
    }
}
