package org.cutorder.core.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.Remedy;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.StopReason;
import org.cutorder.core.Evaluator;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.bounds.FrontBound;
import org.cutorder.core.model.Model;
import org.cutorder.core.plugins.CheckedDecoupler;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.remedies.Remedies;
import org.cutorder.core.rules.LockedLays;
import org.cutorder.core.rules.Shortage;
import org.cutorder.core.scope.Stop;
import org.cutorder.core.scope.Workers;
import org.cutorder.core.search.portfolio.PlannerContext;
import org.cutorder.core.search.portfolio.RollContext;
import org.jspecify.annotations.Nullable;

/** The context that an algorithm works in. */
final class SolveContext implements PlannerContext {
    /** With no plan after this share of the time limit, one thread turns to the remedies. */
    private static final double LATE = 0.7;

    private final Model model;
    private volatile Bounds bounds;
    private final @Nullable RollSolve rolls;
    private final Stop stop;
    private final BestPlans best;
    private final Workers workers;
    private final Decoupler decoupler;
    private final boolean decouplerNamed;
    private final RandomGenerator random;
    private final List<Lay> locked;
    private volatile List<Lay> startingLays = List.of();
    private volatile long iterations;
    private final AtomicBoolean remediesSought = new AtomicBoolean();
    private volatile List<Remedy> remedies = List.of();

    SolveContext(
            Model model,
            Bounds bounds,
            @Nullable RollSolve rolls,
            SolveOptions options,
            Decoupler decoupler,
            Stop stop,
            BestPlans best) {
        this.model = model;
        this.bounds = bounds;
        this.rolls = rolls;
        this.stop = stop;
        this.best = best;
        this.decoupler = new CheckedDecoupler(decoupler, stop);
        decouplerNamed = options.decoupler().isPresent();
        workers = new Workers(options.threads(), options.executor().orElse(null), stop);
        random = new SeededRandom(options.seed());
        locked = model.problem.constraints().lockedLays();
    }

    /** Offers the caller's plan, and keeps it as a start for the search. */
    CutPlan startFrom(List<Lay> lays) {
        LockedLays matched = new LockedLays(model.problem, lays);
        startingLays = IntStream.range(0, lays.size())
                .filter(b -> !matched.found.contains(b))
                .mapToObj(lays::get)
                .toList();
        CutPlan plan = offerWhole(matched.withOthers(lays));
        best.addStart(plan);
        return plan;
    }

    long iterations() {
        return iterations;
    }

    @Override
    public Problem problem() {
        return model.problem;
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
        return rolls == null ? Evaluator.evaluate(model.problem, whole(lays)) : rolls.evaluate(whole(lays));
    }

    @Override
    public CutPlan offer(List<Lay> lays) {
        return offerWhole(whole(lays));
    }

    private List<Lay> whole(List<Lay> lays) {
        return Stream.concat(locked.stream(), lays.stream()).toList();
    }

    private CutPlan offerWhole(List<Lay> lays) {
        CutPlan plan = rolls == null ? Evaluator.evaluate(model.problem, lays) : rolls.allocate(lays);
        best.add(plan);
        return plan;
    }

    @Override
    public List<CutPlan> plans() {
        return best.plans();
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        workers.forEach(count, task);
    }

    @Override
    public void reportProgress(long done, double fraction) {
        iterations = done;
        best.progress(fraction >= 0 ? fraction : 0);
    }

    @Override
    public boolean shouldStop() {
        return stop.shouldStop();
    }

    @Override
    public Optional<Duration> timeLeft() {
        return stop.timeLeft();
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    /** What is proved of the problem itself. */
    FrontBound frontBound() {
        return rolls == null ? bounds : rolls.bounds();
    }

    @Override
    public Optional<RollContext> rolls() {
        return Optional.ofNullable(rolls);
    }

    @Override
    public void tighten(Bounds tighter) {
        bounds = tighter;
    }

    @Override
    public int threads() {
        return workers.threads();
    }

    @Override
    public boolean decouplerNamed() {
        return decouplerNamed;
    }

    @Override
    public List<Lay> startingLays() {
        return startingLays;
    }

    @Override
    public void seekRemediesIfLate() {
        if (stop.fraction() > LATE) {
            seekRemedies();
        }
    }

    /** Finds out how single rules could be loosened, unless that has been done or there is a plan by now. */
    void seekRemedies() {
        if (!remediesSought.getAndSet(true)) {
            remedies = remedyFinder().ofSingleRules();
        }
    }

    /**
     * More rolls if that is all that the closest plan needs, and the remedies found; or else the one that lets the
     * closest plan stand.
     */
    List<Remedy> remedies() {
        List<Remedy> found = Stream.concat(
                        best.closest().stream().limit(1).flatMap(plan -> Shortage.remedy(plan).stream()),
                        remedies.stream())
                .toList();
        return found.isEmpty()
                ? best.closest().stream()
                        .map(remedyFinder()::allowing)
                        .flatMap(Optional::stream)
                        .limit(1)
                        .toList()
                : found;
    }

    private Remedies remedyFinder() {
        BooleanSupplier needless = () -> stop.isCalledOff() || !plans().isEmpty();
        return new Remedies(
                model.problem,
                rules -> needless.getAsBoolean()
                        ? List.of()
                        : Solve.briefly(Problem.of(model.problem.order(), rules), needless));
    }

    @Override
    public void declareComplete() {
        stop.because(StopReason.PROVED);
    }
}
