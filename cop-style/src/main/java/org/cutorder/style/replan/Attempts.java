package org.cutorder.style.replan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.cutorder.api.Status;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.floor.FloorAllocator;
import org.cutorder.core.floor.Forecaster;
import org.cutorder.core.floor.Spares;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.solve.Solve;
import org.cutorder.core.solve.Task;
import org.jspecify.annotations.Nullable;

/** Solves what is left of one fabric with some of its old plan held, and keeps the best choice. */
final class Attempts {
    /** Changing firm lays is worth it if that saves over this share of the cost, so no change is charged more. */
    static final double WORTH_CHANGING = 0.005;

    /** Where rolls go to their ends, sheets are expected to change, and a change is charged only this share. */
    private static final double EXPECTED_CHANGE = 0.2;

    /** A marker that is not nested may yet come out too long, so it is charged so many times its price. */
    private static final double UNTRIED = 2;

    /**
     * A solve that falls short gives up firm lays or rules, which a busy machine is no reason for. So it gets this much
     * work, even past the time limit.
     */
    private static final double LEAST_WORK = 2e7;

    /** Stands for the length of a marker that has no estimate. */
    private static final BigDecimal NO_LENGTH = new BigDecimal("1e-12");

    /**
     * The numbers of the lays that a solve may replace unless they are pinned, and of those that it may give other
     * rolls. Any other that lacks rolls is lowered.
     */
    record Freedom(Set<Integer> lays, Set<Integer> rolls, boolean newMarkers) {
        Freedom(Set<Integer> lays, Set<Integer> rolls) {
            this(lays, rolls, true);
        }
    }

    final Impact impact;
    final LengthErrors errors;

    /** The error within which the cheapest plan is the best. It allows for what the fixed and pinned lays overcut. */
    long aim;

    @Nullable
    Choice best;

    /** No plan is charged less than this, so that none can win against a cheaper one that only tops up. */
    double leastCharge;

    private final Standing standing;
    private final Problem problem;
    private final boolean leads;
    private final boolean keepsSpares;
    private final Rest rest;
    private final double averageLay;
    private final Set<List<Object>> tried = new HashSet<>();

    /** @param keepsSpares whether a lay that stays as it is keeps its spare rolls too, even if they have been opened */
    Attempts(Standing standing, long aim, boolean leads, boolean keepsSpares) {
        this.standing = standing;

        this.leads = leads;
        this.keepsSpares = keepsSpares;
        problem = standing.problem();
        rest = new Rest(standing);
        this.aim = Math.max(
                aim,
                Figures.of(problem, problem.constraints().lockedLays()).build().overcut());
        errors = LengthErrors.of(problem);
        impact = new Impact(standing, rest);
        averageLay = standing.before().cost().doubleValue()
                / Math.max(1, standing.before().lays().size());
    }

    void attempt(Freedom freedom, Leeway leeway, Task task, Scope scope, double share) {
        Map<Integer, Lay> held = new LinkedHashMap<>();
        List<Lay> freed = new ArrayList<>();
        standing.open().forEach((number, lay) -> {
            if (standing.isPinned(number) ? !leeway.unpinned() : !freedom.lays.contains(number)) {
                held.put(number, asHeld(number, lay, freedom));
            } else if (!impact.unfit.contains(number) && !standing.isPinned(number)) {
                freed.add(errors.ofRolls() ? lay : lay.withRolls(List.of()));
            }
        });
        if (!tried.add(List.of(held, leeway, freedom.newMarkers))) {
            return;
        }
        Problem left = rest.problem(held, leeway, rules -> favour(freed, freedom, rules));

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
        Task own = task.with(left).from(Optional.<List<Lay>>of(freed).filter(lays -> !lays.isEmpty()));
        own = aim == Choice.ANY_ERROR && !leeway.allowsError() ? own.forTheCheapest() : own;
        Scope part = scope.share(share);
        boolean proved = !(part.isTimed() && part.shouldStop()) && solve(own, part, within);
        if (!proved && part.isTimed() && part.spent() < LEAST_WORK && fallsShort()) {
            solve(own, scope.overtime(LEAST_WORK), within);
        }
    }

    /** Offers what a solve finds, and says whether that is all there is to find. */
    private boolean solve(Task task, Scope scope, long within) {
        PlanningResult result = Solve.ofValidPlans(task, scope);
        Stream.concat(result.plans().stream().limit(1), result.cheapestWithin(within).stream())
                .distinct()
                .forEach(this::offer);
        return result.status() == Status.IMPOSSIBLE || result.status() == Status.OPTIMAL;
    }

    boolean fallsShort() {
        return best == null || best.plan().error() > aim;
    }

    private Lay asHeld(int number, Lay lay, Freedom freedom) {
        Lay bare = lay.withRolls(List.of());
        if (freedom.rolls.contains(number)) {
            return bare;
        }
        return impact.lackingRolls.contains(number) ? impact.lowered.getOrDefault(number, bare) : lay;
    }

    /**
     * The plan's markers may be with CAD already, so the search takes them as made, and pays extra for any other. But
     * where lengths have errors it must know which are only estimates, and then favours just those that are nested.
     */
    private void favour(List<Lay> freed, Freedom freedom, Constraints.Builder rules) {
        Costs costs = problem.constraints().costs();
        if (errors.any() && freedom.newMarkers) {
            rules.costs(costs.toBuilder()
                    .perMarker(Math.min(1e12, UNTRIED * costs.perMarker().doubleValue()))
                    .build());
        } else if (!freed.isEmpty()) {
            Stream<Marker> made = standing.open().values().stream()
                    .map(problem::marker)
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

    private void offer(CutPlan ofRest) {
        Choice own = choice(open(ofRest.lays()), Optional.of(ofRest));
        Choice charged =
                errors.any() ? own : new Choice(own.plan(), own.numbers(), Math.max(own.charge(), leastCharge));
        best = best == null || Choice.bestFirst(aim, leads).compare(List.of(charged), List.of(best)) < 0
                ? charged
                : best;
    }

    private List<Lay> open(List<Lay> ofRest) {
        return ofRest.subList(standing.fixed().size(), ofRest.size());
    }

    /** The open lays as they are. */
    Choice unchanged() {
        List<Lay> open = List.copyOf(standing.open().values());
        Map<Integer, Lay> pinned = new LinkedHashMap<>(standing.open());
        pinned.keySet().removeIf(lay -> !standing.isPinned(lay));
        return choice(
                open,
                Optional.of(rest)
                        .filter(any -> LengthErrors.areStated(standing.learnt()))
                        .map(any -> withForecast(Rules.evaluate(
                                rest.problem(pinned, Leeway.NONE, rules -> {}),
                                Stream.concat(standing.fixed().values().stream().map(Lay::asFact), open.stream())
                                        .toList()))));
    }

    /** The same, but that those which lack rolls get the first that suit them. It takes no search. */
    Choice withAnyRolls() {
        Map<Integer, Lay> held = new LinkedHashMap<>(standing.open());
        held.replaceAll((number, lay) -> impact.lackingRolls.contains(number) ? lay.withRolls(List.of()) : lay);
        if (impact.lackingRolls.isEmpty() || rest.fabric.rolls().isEmpty()) {
            return choice(List.copyOf(held.values()), Optional.empty());
        }
        Shelf shelf = new Shelf(new Model(rest.problem(held, Leeway.NONE, rules -> {})));
        return choice(open(FloorAllocator.atOnce(shelf.giving(shelf.given), 1, () -> false)), Optional.empty());
    }

    /** No open lays at all. */
    Choice factsAlone() {
        return choice(List.of(), Optional.empty());
    }

    private static CutPlan withForecast(CutPlan plan) {
        return LengthErrors.areStated(plan.problem().constraints().fabric())
                ? new Forecaster(new Model(plan.problem())).on(plan)
                : plan;
    }

    /** @param ofRest the same lays as a plan of the {@link Rest}, from which it has its forecast */
    private Choice choice(List<Lay> open, Optional<CutPlan> ofRest) {
        Matching matching = new Matching(problem, standing.open(), standing.provisional(), open);
        List<Integer> numbers = Stream.concat(
                        standing.fixed().keySet().stream(),
                        matching.lays.stream().map(Map.Entry::getKey))
                .toList();
        List<Lay> lays =
                standing.after(matching.lays.stream().map(Map.Entry::getValue).toList());
        CutPlan plan = Rules.evaluate(
                problem,
                Spares.given(
                        problem,
                        lays,
                        b -> b < standing.fixed().size() || keepsItsSpares(numbers.get(b), lays.get(b))));
        Figures.Builder foreseen = Figures.of(plan);
        ofRest.ifPresent(own -> own.expected()
                .ifPresent(forecast -> foreseen.expected(new Forecast(
                        forecast.cost().add(plan.cost()).subtract(own.cost()),
                        forecast.waste(),
                        forecast.warnings()))));
        double charge = Math.min(
                matching.upheaval * averageLay * (errors.ofRolls() ? EXPECTED_CHANGE : 1),
                WORTH_CHANGING * plan.cost().doubleValue());
        return new Choice(
                foreseen.build(),
                numbers,
                charge
                        + ofRest.filter(own -> errors.any())
                                .map(own -> new Model(own.problem()).luck(open))
                                .orElse(0.0));
    }

    private boolean keepsItsSpares(int number, Lay lay) {
        return keepsSpares
                && lay.equals(standing.open().get(number))
                && lay.spareRolls().stream().allMatch(rest.left::containsKey);
    }
}
