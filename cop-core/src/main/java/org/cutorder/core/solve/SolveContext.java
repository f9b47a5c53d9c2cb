package org.cutorder.core.solve;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.cutorder.api.Algorithm;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.search.portfolio.PlannerContext;
import org.cutorder.core.search.portfolio.PlannerContext.RollContext;

/** The context of one call of an algorithm. */
final class SolveContext implements PlannerContext {
    private final Findings found;
    private final Workbench bench;
    private final Scope scope;
    private final BiFunction<Task, Scope, PlanningResult> solver;
    private final Decoupler decoupler;
    private final RandomGenerator random;
    private final AtomicLong iterations = new AtomicLong();

    SolveContext(Findings found, Scope scope, BiFunction<Task, Scope, PlanningResult> solver) {
        this.found = found;
        this.scope = scope;
        this.solver = solver;
        bench = found.bench();
        decoupler = new CheckedDecoupler(found.task.decoupler(), this, scope.audience::decoupled);
        random = new SeededRandom(scope.seed);
    }

    @Override
    public Problem problem() {
        return found.problem;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public Decoupler decoupler() {
        return decoupler;
    }

    @Override
    public CutPlan evaluate(List<Lay> lays) {
        return bench.evaluate(whole(lays), false, scope);
    }

    @Override
    public CutPlan offer(List<Lay> lays) {
        CutPlan plan = bench.evaluate(whole(lays), true, scope);
        found.best.add(plan);
        return plan;
    }

    private List<Lay> whole(List<Lay> lays) {
        return Stream.concat(
                        found.problem.constraints().lockedLays().stream(),
                        lays.stream().flatMap(this::keepingHouseRules))
                .toList();
    }

    /** No decoupler knows of house rules, so a lay that breaks one is split if that helps. */
    private Stream<Lay> keepingHouseRules(Lay lay) {
        Model model = bench.model;
        if (!model.house.judgeLays()
                || !lay.rolls().isEmpty()
                || lay.totalPlies() == 0
                || Arrays.stream(lay.plies()).anyMatch(plies -> plies % model.step != 0)) {
            return Stream.of(lay);
        }
        model.problem.checkShape(List.of(lay));
        int[] units =
                Arrays.stream(lay.plies()).map(plies -> plies / model.step).toArray();
        Ratio ratio = model.markers.ratio(lay.ratio());
        return Stream.of(model.keepingHouseRules(ratio, units, new int[][] {units}))
                .map(stack -> Shapes.withPlies(lay, model.lay(ratio, stack).plies()));
    }

    @Override
    public void keep(List<Lay> lays) {
        if (lays.size() <= Limits.MAX_LAYS) {
            found.keep(lays);
        }
    }

    @Override
    public List<CutPlan> plans() {
        return found.best.plans();
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        scope.forEach(count, task);
    }

    @Override
    public void reportProgress(long done, double fraction) {
        scope.progress(fraction >= 0 ? fraction : 0, done - iterations.getAndSet(done));
    }

    @Override
    public boolean shouldStop() {
        return found.complete || scope.shouldStop();
    }

    @Override
    public Optional<Duration> timeLeft() {
        return scope.timeLeft();
    }

    @Override
    public Model model() {
        return bench.model;
    }

    @Override
    public Bounds bounds() {
        return bench.bounds;
    }

    @Override
    public Optional<RollContext> rolls() {
        return Optional.ofNullable(bench.rolls).map(rolls -> rolls.context);
    }

    @Override
    public Scope scope() {
        return scope;
    }

    @Override
    public boolean cheapestOnly() {
        return found.task.cheapestOnly();
    }

    @Override
    public List<Lay> startingLays() {
        return found.startingLays;
    }

    @Override
    public PlanningResult solve(Problem other, Algorithm algorithm, Scope share) {
        return solver.apply(found.task.with(other).by(algorithm), share);
    }

    @Override
    public void declareComplete() {
        found.complete = found.problem.constraints().estimator().isEmpty();
    }
}
