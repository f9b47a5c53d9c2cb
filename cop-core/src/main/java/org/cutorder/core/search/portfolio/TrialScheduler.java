package org.cutorder.core.search.portfolio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.search.CostScale;
import org.cutorder.core.search.Goal;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.markers.MarkerWindow;
import org.cutorder.core.search.rebuild.GreedyCompletion;
import org.cutorder.core.search.rebuild.SizeBySizePlan;

/**
 * Decides each trial's search, start and goal from what earlier trials found, and gives time to the searches that pay.
 */
final class TrialScheduler {
    /** The most ratio and ply entries in all the plans of the front. */
    private static final long FRONT_ENTRIES = 150_000;

    private static final long LONGEST_TRIAL = 20_000_000;
    /** A trial gets this share of the work done before it, between the shortest and the longest. */
    private static final double TRIAL_GROWTH = 0.003;

    private static final double TRIAL_GROWTH_IF_BROKEN = 0.005;
    /**
     * The share of trials that start from the most accurate plan: usually, and if it needs windows or might be more
     * accurate.
     */
    private static final double ACCURATE_SHARE = 0.16;

    private static final double ACCURATE_SHARE_IF_HARD = 0.6;
    /** Of the rest, the share that start from the cheapest: usually, and where error is not limited. */
    private static final double CHEAP_SHARE = 0.06;

    private static final double CHEAP_SHARE_IF_FREE = 0.5;
    /** For a search that is best at saving a marker, the share of its trials that try to. */
    private static final double FAVOUR = 0.7;

    /** The share of shaped trials that start from the best earlier try at their shape. */
    private static final double NEAR_MISS_SHARE = 0.5;

    /** The share of trials that start from a new greedy plan: usually, and while no plan obeys the rules. */
    private static final double FRESH_SHARE = 0.08;

    private static final double FRESH_SHARE_IF_BROKEN = 0.3;

    /** A trial and the search that is to run it. */
    static final class Assignment {
        final Trial trial;
        private final Arm arm;

        private Assignment(Arm arm, Trial trial) {
            this.arm = arm;
            this.trial = trial;
        }

        /** Even a search that has nothing to do spends some work, so that the solve ends. */
        void run() {
            if (trial.start.runs.isEmpty()) {
                trial.start = trial.offer(new GreedyCompletion(trial).complete(new ArrayList<>()));
            }
            if (!trial.stop.shouldStop()) {
                arm.search.run(trial);
            }
            trial.spend(Math.max(0, Trial.SHORTEST_TRIAL / 10 - trial.spent()));
        }
    }

    private final PlannerContext context;
    private final Model model;
    private final SeededRandom random;
    private final CostScale scale;
    private final GoalChooser goals;
    private final int capacity;
    private final long fewestLays;
    private final EliteArchive<Draft> front;

    private final NearMisses nearMisses = new NearMisses();

    private final Arms arms;
    private final Prover prover;
    private final boolean cheapestOnly;

    /** The trials so far that bettered the front, and did not just tidy a plan of it. */
    long improvements;

    TrialScheduler(PlannerContext context, boolean cheapestOnly, Predicate<String> uses) {
        this.cheapestOnly = cheapestOnly;
        this.context = context;
        model = context.model();
        random = new SeededRandom(context.random().nextLong());
        fewestLays = context.bounds().fewestLays();
        // Each better plan is stacked and evaluated exactly, so a front of large plans has to be short.
        capacity = (int)
                Math.max(2, Math.min(128, FRONT_ENTRIES / ((fewestLays + model.sizes) * (model.colors + model.sizes))));
        front = new EliteArchive<>(capacity, Draft.SIMPLEST);
        Draft bySize = SizeBySizePlan.plan(model);
        scale = CostScale.of(model, bySize);
        goals = new GoalChooser(model, scale, random);
        front.add(bySize);
        prover = new Prover(model, context.bounds());
        arms = new Arms(model, prover, uses);

        if (!context.startingLays().isEmpty()) {
            front.add(Draft.of(model, context.startingLays()));
        }
    }

    List<Draft> front() {
        return front.members();
    }

    /** Plans trial {@code number}, after so much work. The first two build greedy plans. */
    Assignment next(long number, long work) {
        boolean broken = front().get(0).violation() > 0;
        if (number == 1 || number == 2) {
            return assign(arms.rebuilding, new Draft(model, List.of()), goals.opening(), work, broken);
        }
        Arm arm = arms.draw(random, work, broken, () -> prover.prepare(front()));
        List<Draft> starts = front();
        boolean large = starts.get(0).runs.size() > MarkerWindow.WIDEST;
        boolean inexact = broken || !context.bounds().unreachable(front().get(0).error() - 1);
        GoalChooser.Aim aim = broken ? GoalChooser.Aim.ACCURATE : aim(arm, large || inexact);
        Draft start = starts.get(
                switch (aim) {
                    case ACCURATE -> 0;
                    case ANY -> random.nextInt(starts.size());
                    case CHEAP -> starts.size() - 1;
                });
        Goal goal = arm.goals == Arm.Goals.OPEN || arm.goals == Arm.Goals.OPEN_AND_ACCURATE
                ? goals.open(start, aim, fewestLays)
                : goals.shaped(start, aim, fewestLays, aim == GoalChooser.Aim.ACCURATE && inexact);
        if (arm.goals == Arm.Goals.FEWER && !inexact && start.runs.size() > 1 && random.chance(FAVOUR)) {
            goal = goals.fewer(start, aim);
        }
        double freshShare = broken ? FRESH_SHARE_IF_BROKEN : large ? 0 : FRESH_SHARE;
        if (arm != arms.proving && random.chance(freshShare)) {
            start = new Draft(model, List.of());
        } else if (goal.markers() > 0
                && start.runs.size() <= MarkerWindow.WIDEST_WHOLE
                && random.chance(NEAR_MISS_SHARE)) {
            start = nearMisses.find(goal.maxLays(), goal.markers()).orElse(start);
        }
        return assign(arm, start, goal, work, broken);
    }

    private Assignment assign(Arm arm, Draft start, Goal goal, long work, boolean broken) {
        long grown = (long) ((broken ? TRIAL_GROWTH_IF_BROKEN : TRIAL_GROWTH) * (double) work);
        long budget = Math.max(Trial.SHORTEST_TRIAL, Math.min(LONGEST_TRIAL, grown)) * arm.length;
        return new Assignment(arm, new Trial(model, scale, start, goal, random.nextLong(), budget, capacity, context));
    }

    private GoalChooser.Aim aim(Arm arm, boolean hard) {
        if (cheapestOnly) {
            return GoalChooser.Aim.CHEAP;
        }
        if (random.chance(hard || arm.goals == Arm.Goals.OPEN_AND_ACCURATE ? ACCURATE_SHARE_IF_HARD : ACCURATE_SHARE)) {
            return GoalChooser.Aim.ACCURATE;
        }
        return random.chance(model.cut.allowedError == Long.MAX_VALUE ? CHEAP_SHARE_IF_FREE : CHEAP_SHARE)
                ? GoalChooser.Aim.CHEAP
                : GoalChooser.Aim.ANY;
    }

    /** Merges a finished trial into the front, and returns the plans of it that are now on the front. */
    List<Draft> takeIn(Assignment done) {
        List<Draft> found = withEditsCarriedOver(done.trial);
        List<Draft> gains = new ArrayList<>();
        boolean better = false;
        for (Draft draft : found) {
            boolean improves = front.isImprovedBy(draft);
            if (front.add(draft)) {
                gains.add(draft);
                better |= improves;
            }
        }
        if (done.arm == arms.proving) {
            prover.conclude(better);
        }

        found.forEach(nearMisses::add);
        done.arm.record(better);
        improvements += better ? 1 : 0;

        gains.retainAll(front());
        return gains;
    }

    /**
     * Trials that run at once mostly change different parts of a large plan, so what one gained can be added to the
     * others' gains.
     */
    private List<Draft> withEditsCarriedOver(Trial trial) {
        List<Draft> found = new ArrayList<>(trial.found.members());
        Draft latest = front.cheapestWithin(trial.start.error());
        if (trial.start.runs.size() > MarkerWindow.WIDEST && !found.isEmpty() && latest != null) {
            for (Draft edited :
                    List.of(found.get(0), Collections.min(found, Comparator.comparingDouble(trial.goal::energy)))) {
                latest.withEdit(trial.start, edited).ifPresent(found::add);
            }
        }
        return found;
    }
}
