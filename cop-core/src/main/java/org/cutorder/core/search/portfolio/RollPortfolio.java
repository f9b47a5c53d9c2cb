package org.cutorder.core.search.portfolio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Lay;
import org.cutorder.api.PlanningResult;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.bounds.ExactFront;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rolls.RollPlan;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.search.portfolio.PlannerContext.RollContext;
import org.cutorder.core.search.rolls.HeldBack;
import org.cutorder.core.search.rolls.SpreadAnnealing;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code auto} on a problem with rolls.
 *
 * <p>A trial either starts a new <em>line</em> or carries one on. A new line is a plan of a short solve without rolls,
 * which is good at cutting the order exactly in few lays. {@link SpreadAnnealing} then shapes it to the rolls. Early
 * trials start many lines, and later ones carry on fewer and fewer of the best. Where rolls go to their ends, a line
 * starts with lays that are {@link HeldBack}, and a trial may plan some of its lays afresh. Some trials work on the
 * less accurate part of the front instead.
 */
final class RollPortfolio implements TrialLoop.Schedule<RollPortfolio.Assignment> {
    /** The work of a solve without a time limit that has {@link #USUAL_ROLLS} rolls. */
    private static final double USUAL_WORK = 5e9;

    private static final double USUAL_ROLLS = 60;
    /** The shares of all work that a trial has for its solve without rolls, and for its annealing. */
    private static final double PLAIN_SHARE = 0.004;

    private static final double TRIAL_SHARE = 0.008;

    /** Where rolls go to their ends, much of the gain comes from refitting, so trials take this share of that. */
    private static final double SHORTER_TRIALS = 0.4;

    /** The work of the first solve without rolls, at most. */
    private static final double FIRST_WORK = 2e7;

    /** New lines are started until this share of the work is done. */
    private static final double STARTING = 0.4;

    /** The share of new lines that leave room for roll ends. */
    private static final double CAUTIOUS = 0.4;

    /** Where rolls go to their ends: the share of new lines that hold lays back, and of other trials that refit. */
    private static final double HOLDING = 0.85;

    private static final double REFITS = 0.5;

    /** A search that resumes carries on so many times fewer lines. */
    private static final double RESUMED_NARROWING = 3;

    /** The lines that are kept. */
    private static final int MOST_LINES = 8;

    /** The share of trials that work on the less accurate part of the front. */
    private static final double ELSEWHERE = 0.2;

    /** The work that a thread does in a nanosecond. */
    private static final double WORK_A_NANO = 1;

    private static final int REPEATABLE_WINDOW = 4;
    private static final int MOST_PLANS = 64;
    private static final int TRIALS_FOR_CLOSEST = 8;

    /** A solve with a time limit plans its trials for no more than so many nanoseconds and threads. */
    private static final double LONGEST_NANOS = 6e10;

    private static final int MOST_THREADS = 2;

    /** The share of trials that start a line: early on, and later while the best line is not good enough. */
    private static final double NEW_LINES = 0.75;

    private static final double LATE_NEW_LINES = 0.3;

    /** Of the trials elsewhere on the front, the share at its cheap end. */
    private static final double CHEAP_END = 0.4;

    /** The heat of a line's trials falls from 1 more than this to this. */
    private static final double LAST_HEAT = 0.1;

    /** In sizing the work, so many garments count as a roll. */
    private static final double GARMENTS_A_ROLL = 20;

    /** One trial: it carries on {@code from}, or starts a line if that is null. */
    static final class Assignment {
        final long seed;
        final @Nullable RollPlan from;
        /** Whether it keeps only some lays of {@code from}, and plans the rest afresh. */
        final boolean refits;

        final long mostError;
        final double heat;
        List<RollPlan> found = List.of();

        @Nullable
        RollPlan best;

        Assignment(long seed, @Nullable RollPlan from, boolean refits, long mostError, double heat) {
            this.refits = refits;
            this.seed = seed;
            this.from = from;
            this.mostError = mostError;
            this.heat = heat;
        }
    }

    private final PlannerContext context;
    private final RollContext rolls;
    private final Shelf shelf;
    private final Model model;
    private final RandomGenerator random;
    private final Scope scope;
    private final double mostWork;

    private final PlainStarts starts;

    /** The error that lines aim within: none, unless only the cheapest plan is wanted. */
    private final long aim;

    private final Comparator<RollPlan> bestFirst;
    private final double budget;
    private final boolean hasFreeLays;

    /**
     * Whether it goes on with a plan whose rolls go to their ends. New lines seldom beat that, with its nested markers.
     */
    private final boolean resumes;

    private final EliteArchive<RollPlan> front = new EliteArchive<>(MOST_PLANS);

    /** The best plan of each line, the most accurate first. */
    private final List<RollPlan> lines = new ArrayList<>();

    RollPortfolio(
            PlannerContext context, RollContext rolls, double mostWork, boolean cheapestOnly, Algorithm plainSearch) {
        this.mostWork = mostWork;
        starts = new PlainStarts(context, rolls, plainSearch);
        this.context = context;
        this.rolls = rolls;
        shelf = rolls.shelf();
        model = shelf.model;
        random = context.random();
        scope = context.scope();
        aim = cheapestOnly ? mostError() : 0;
        bestFirst = Comparator.comparingDouble(RollPlan::violation)
                .thenComparingLong(plan -> Math.max(aim, plan.error()))
                .thenComparingDouble(RollPlan::cost);
        hasFreeLays = model.totalNeed > 0 && model.plan.newLays > 0;
        resumes = model.errors.ofRolls() && !context.startingLays().isEmpty();
        int count = model.problem.constraints().fabric().rolls().size();
        double size =
                Math.max(count, Math.min(USUAL_ROLLS / 2, (double) model.totalNeed / GARMENTS_A_ROLL)) / USUAL_ROLLS;
        budget = scope.timeLeft()
                .map(left -> WORK_A_NANO
                        * Math.min(LONGEST_NANOS, (double) left.toNanos())
                        * Math.min(MOST_THREADS, scope.threads()))
                .orElse(scope.budget(Math.min(mostWork, USUAL_WORK * shareOfUsualWork(size))));
    }

    /** Less for a small shelf, and more for one of over ten times the usual size. */
    private static double shareOfUsualWork(double size) {
        return size < 1 ? Math.min(1, size * Math.sqrt(size) + 0.002) : Math.sqrt(Math.max(1, size / 10));
    }

    void run() {
        if (resumes) {
            resume(context.startingLays());
        }
        if (hasFreeLays) {
            begin(starts.sizeBySize());
            PlanningResult relaxed = starts.relaxed(Math.min(FIRST_WORK, budget / 4), random.nextLong());
            begin(PlainStarts.laysWithin(relaxed, aim));
            context.bounds().relax(context);
            context.bounds().adopt(relaxed);
        } else {
            begin(List.of());
        }
        if (!resumes && !context.startingLays().isEmpty()) {
            begin(context.startingLays().stream()
                    .map(lay -> lay.withRolls(List.of()))
                    .toList());
        }
        ExactFront.Front exact = model.errors.ofRolls()
                ? new ExactFront.Front(List.of(), false)
                : ExactFront.of(shelf, scope.budget(mostWork), context);
        exact.plans().forEach(context::keep);
        // Where there is no plan, a few trials look for the closest, which says what is lacking.
        boolean settled = (exact.complete() && !exact.plans().isEmpty()) || isSettled();
        if (!settled) {
            new TrialLoop<>(context, this, budget)
                    .atMost(exact.complete() ? TRIALS_FOR_CLOSEST : Long.MAX_VALUE)
                    .run(REPEATABLE_WINDOW);
        }
        if (settled || exact.complete()) {
            context.declareComplete();
        }
    }

    /** The start keeps its shades. It is also completed, since it may have lost a marker that came out too long. */
    private void resume(List<Lay> start) {
        begin(start);
        if (hasFreeLays) {
            List<Lay> whole = starts.completed(start, aim, plainWork(), random.nextLong());
            if (whole.size() > start.size()) {
                begin(whole);
            }
        }
    }

    private double trialScale() {
        return model.errors.ofRolls() ? SHORTER_TRIALS : 1;
    }

    private long plainWork() {
        return (long) (PLAIN_SHARE * trialScale() * budget);
    }

    private void begin(List<Lay> free) {
        if (lines.isEmpty() || !context.shouldStop()) {
            RollPlan plan = new SpreadAnnealing(shelf, random.nextLong(), context).start(free, true);
            keep(List.of(plan));
            lines.add(plan);
            lines.sort(bestFirst);
        }
    }

    @Override
    public Assignment next(long number, double progress) {
        long seed = random.nextLong();
        List<RollPlan> plans = front.members();
        boolean broken = plans.get(0).violation() > 0;
        boolean starting = hasFreeLays
                && random.nextDouble()
                        < (progress < STARTING
                                ? (resumes ? LATE_NEW_LINES : NEW_LINES)
                                : broken || plans.get(0).error() > aim ? LATE_NEW_LINES : 0);
        if (hasFreeLays
                && aim == 0
                && !broken
                && model.cut.allowedError > plans.get(0).error()
                && random.nextDouble() < ELSEWHERE) {
            long error = anyError();
            return new Assignment(
                    seed,
                    starting ? null : Objects.requireNonNullElse(front.cheapestWithin(error), plans.get(0)),
                    false,
                    error,
                    1 - progress);
        }
        int width = (int) Math.ceil(MOST_LINES
                * Math.min(1, (1 - progress) / (1 - STARTING))
                * (1 - progress)
                / (resumes ? RESUMED_NARROWING : 1));
        RollPlan from = lines.get(random.nextInt(Math.max(1, Math.min(width, lines.size()))));
        return new Assignment(
                seed,
                starting ? null : from,
                model.errors.ofRolls() && hasFreeLays && random.nextDouble() < REFITS,
                aim,
                1 + LAST_HEAT - progress);
    }

    /** An error up to the most that is allowed, which is drawn most often. */
    private long anyError() {
        return random.nextDouble() < CHEAP_END
                ? mostError()
                : (long) StrictMath.pow((double) mostError() + 1, random.nextDouble());
    }

    private long mostError() {
        return Math.min(model.cut.allowedError, model.problem.order().total() + model.lockedOvercut);
    }

    @Override
    public long run(Assignment trial) {
        SeededRandom draws = new SeededRandom(trial.seed);
        SpreadAnnealing annealing = new SpreadAnnealing(shelf, draws.nextLong(), context);
        RollPlan start = trial.from;
        long work = 0;
        if (start == null || trial.refits) {
            HeldBack heldBack = new HeldBack(shelf, draws);
            List<Lay> kept = start != null
                    ? heldBack.of(start)
                    : model.errors.ofRolls() && draws.nextDouble() < HOLDING ? heldBack.forEndBits() : List.of();
            work = plainWork();
            start = annealing.start(starts.drawn(kept, trial.mostError, work, draws), draws.nextDouble() < CAUTIOUS);
        }
        trial.best =
                annealing.improve(start, trial.mostError, (long) (TRIAL_SHARE * trialScale() * budget) + 1, trial.heat);
        trial.found = annealing.found.members();
        return work + annealing.spent();
    }

    @Override
    public TrialLoop.Gain takeIn(Assignment trial) {
        boolean gained = keep(trial.found);
        RollPlan best = Objects.requireNonNull(trial.best);
        if (trial.mostError == aim || bestFirst.compare(best, lines.get(0)) < 0) {
            if (!trial.refits) {
                lines.remove(trial.from);
            }
            lines.add(best);
            lines.sort(bestFirst);
            lines.set(0, crossed(lines.get(0), lines.get(0) == best && lines.size() > 1 ? lines.get(1) : best));
            gained |= keep(List.of(lines.get(0)));
            lines.subList(Math.min(lines.size(), MOST_LINES), lines.size()).clear();
        }
        return !gained ? TrialLoop.Gain.NONE : isSettled() ? TrialLoop.Gain.PROVED : TrialLoop.Gain.BETTER;
    }

    /** A plan with those of its colours that another cuts better taken from that one. */
    private RollPlan crossed(RollPlan plan, RollPlan other) {
        RollPlan best = plan;
        for (int c = 0; c < model.colors && model.colors > 1 && !context.shouldStop(); c++) {
            RollPlan tried = best.withColorOf(other, c).orElse(best);
            best = bestFirst.compare(tried, best) < 0 ? tried : best;
        }
        return best;
    }

    private boolean keep(List<RollPlan> plans) {
        boolean gained = false;
        for (RollPlan plan : plans) {
            if (front.isImprovedBy(plan) && front.add(plan)) {
                context.keep(plan.toLays());
                gained = true;
            }
        }
        return gained;
    }

    private boolean isSettled() {
        return context.bounds().unreachable(model.cut.allowedError)
                || rolls.bounds().proves(context.plans());
    }
}
