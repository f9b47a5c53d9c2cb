package org.cutorder.core.search.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.CostScale;
import org.cutorder.core.search.Goal;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.heights.HeightAnnealing;
import org.cutorder.core.search.markers.FreeEnergyAnnealing;
import org.cutorder.core.search.markers.MarkerAnnealing;
import org.cutorder.core.search.markers.MarkerWindow;
import org.cutorder.core.search.rebuild.GreedyCompletion;
import org.cutorder.core.search.rebuild.RuinAndRecreate;
import org.cutorder.core.search.rebuild.SizeBySizePlan;

/** Decides each trial's search, start and goal from what earlier trials found, and gives time to the searches that pay. */
final class TrialScheduler {
    /** The most ratio and ply entries in all the plans of the front. */
    private static final long FRONT_ENTRIES = 150_000;

    private static final long LONGEST_TRIAL = 20_000_000;

    /** A trial gets this share of the work done before it, between the shortest and the longest. */
    private static final double TRIAL_GROWTH = 0.01;

    /** The share of trials that start from the most accurate plan: of a small plan, and of one that needs windows. */
    private static final double ACCURATE_SHARE = 0.25;

    private static final double ACCURATE_SHARE_IF_LARGE = 0.75;

    /** The share of trials that start from their search's own best plans, not from the shared front. */
    private static final double OWN_SHARE = 0.3;

    /** The share of trials that start from a new greedy plan: usually, and while no plan obeys the rules. */
    private static final double FRESH_SHARE = 0.08;

    private static final double FRESH_SHARE_IF_BROKEN = 0.5;

    /** The shares of trials that try one lay fewer than their start has, and one more; and of the rest, any number. */
    private static final double FEWER_LAYS = 0.25;

    private static final double MORE_LAYS = 0.2;

    private static final double ANY_LAYS = 0.3;

    /** A trial from the most accurate plan has at least this share of the greatest weight. */
    private static final double ACCURATE_WEIGHT = 0.125;

    /** The range of a trial's heat, and its temperature at the end as a share of that at the start. */
    private static final double LEAST_HEAT = 0.6;

    private static final double MOST_HEAT = 1.5;

    private static final double MOST_HEAT_IF_BROKEN = 6;

    /** A search's weight in the draw, by how well it suits the problem. */
    private static final double SUITS = 1;

    private static final double HELPS = 0.35;

    private static final double SELDOM_HELPS = 0.06;

    /** That weight is multiplied by this much, and by up to 1 more for recent success. */
    private static final double LEAST_SHARE = 0.2;

    /** How much of a search's record of success is kept from one of its trials to the next. */
    private static final double MEMORY = 0.95;

    /** A decoupler that the caller names gets every so-manieth trial, of so many calls. */
    private static final int DECOUPLER_TURN = 24;

    /** Its trials are so many times as long as the others. */
    private static final int ROAMING_LENGTH = 4;

    /** A search with its record. Its own best plans live on beside the shared front, since it often does best with plans of its own making. */
    private static final class Arm {
        final Search search;
        final double prior;
        final EliteArchive<Draft> own;
        double success = 0.5;

        Arm(Search search, double prior, int capacity) {
            this.search = search;
            this.prior = prior;
            own = new EliteArchive<>(capacity);
        }
    }

    /** A trial and the search that is to run it. */
    static final class Assignment {
        final Trial trial;
        private final Arm arm;

        private Assignment(Arm arm, Trial trial) {
            this.arm = arm;
            this.trial = trial;
        }

        void run() {
            if (trial.start.runs.isEmpty()) {
                trial.start = trial.offer(new GreedyCompletion(trial).complete(new ArrayList<>()));
            }
            if (!trial.stop.shouldStop() || arm.search instanceof DecouplerDescent) {
                arm.search.run(trial);
            }
        }
    }

    private final PlannerContext context;
    private final Model model;
    private final RandomGenerator random;
    private final CostScale scale;
    private final int capacity;
    private final long fewestLays;
    private final EliteArchive<Draft> front;
    private final List<Arm> arms = new ArrayList<>();
    private final Arm namedDecoupler;

    TrialScheduler(PlannerContext context) {
        this.context = context;
        model = context.model();
        random = context.random();
        fewestLays = context.bounds().fewestLays();
        // Each better plan is stacked and evaluated exactly, so a front of large plans has to be short.
        capacity = (int)
                Math.max(2, Math.min(128, FRONT_ENTRIES / ((fewestLays + model.sizes) * (model.colors + model.sizes))));
        front = new EliteArchive<>(capacity, Draft.SIMPLEST);
        Draft bySize = SizeBySizePlan.plan(model);
        scale = CostScale.of(model, bySize);
        front.add(bySize);
        boolean unmixed = model.maxColors == 1;
        boolean fewColors = unmixed || model.colors <= 2;
        arms.add(new Arm(new RuinAndRecreate(), fewColors ? HELPS : SELDOM_HELPS, capacity));
        Arm annealing = new Arm(new MarkerAnnealing(), unmixed ? HELPS : SUITS, capacity);
        annealing.own.add(bySize);
        arms.add(annealing);
        if (!model.markers.libraryOnly) {
            arms.add(new Arm(new HeightAnnealing(), fewColors ? SUITS : SELDOM_HELPS, capacity));
        }
        if (!unmixed && model.sizes <= MarkerWindow.WIDEST) {
            arms.add(new Arm(
                    new FreeEnergyAnnealing(),
                    model.colors > 2 && model.maxColors == model.colors ? SUITS : HELPS,
                    capacity));
        }
        namedDecoupler = new Arm(new DecouplerDescent(context.decoupler()), 0, capacity);
        if (!context.startingLays().isEmpty()) {
            Draft given = Draft.of(model, context.startingLays());
            front.add(given);
            arms.get(0).own.add(given);
        }
    }

    List<Draft> front() {
        return front.members();
    }

    /** Plans trial {@code number}, after so much work. The first two build greedy plans. */
    Assignment next(long number, long work) {
        boolean opening = number == 1 || number == 2;
        Arm arm = context.decouplerNamed() && number % DECOUPLER_TURN == 0
                ? namedDecoupler
                : opening ? arms.get(0) : draw();
        List<Draft> starts = arm.own.members().isEmpty() || !chance(OWN_SHARE) ? front() : arm.own.members();
        boolean broken = front().get(0).violation() > 0;
        boolean large = starts.get(0).runs.size() > MarkerWindow.WIDEST;
        boolean accurate = broken || chance(large ? ACCURATE_SHARE_IF_LARGE : ACCURATE_SHARE);
        Draft start = starts.get(accurate ? 0 : random.nextInt(starts.size()));
        boolean afresh = opening || (number > 0 && chance(broken ? FRESH_SHARE_IF_BROKEN : large ? 0 : FRESH_SHARE));
        long budget = Math.max(Trial.SHORTEST_TRIAL, Math.min(LONGEST_TRIAL, (long) (TRIAL_GROWTH * (double) work)))
                * (arm.search instanceof FreeEnergyAnnealing ? ROAMING_LENGTH : 1);
        Goal goal = opening
                ? new Goal(scale.highestWeight(), scale.highestWeight(), model.maxLays, 0, 1)
                : goal(start, accurate, broken);
        return new Assignment(
                arm,
                new Trial(
                        model,
                        scale,
                        afresh ? new Draft(model, List.of()) : start,
                        goal,
                        random.nextLong(),
                        budget,
                        capacity,
                        context));
    }

    private Arm draw() {
        double best = arms.stream().mapToDouble(arm -> arm.success).max().orElse(0) + 0.01;
        double[] shares = arms.stream()
                .mapToDouble(arm -> arm.prior * (LEAST_SHARE + arm.success / best))
                .toArray();
        double left = random.nextDouble() * Arrays.stream(shares).reduce(0, Double::sum);
        int index = 0;
        while (index < shares.length - 1 && left >= shares[index]) {
            left -= shares[index++];
        }
        return arms.get(index);
    }

    private Goal goal(Draft start, boolean accurate, boolean broken) {
        double top = scale.highestWeight();
        double weight = logUniform(Math.max(scale.lowestWeight(), accurate ? top * ACCURATE_WEIGHT : 0), top);
        double penalty = Math.max(weight, logUniform(Math.min(top, Math.max(scale.unit(), scale.lowestWeight())), top));
        double draw = random.nextDouble();
        int lays = Math.min(start.lays, model.maxLays);
        double prepaid = 0;
        if (draw < FEWER_LAYS && lays > Math.max(1, fewestLays) && !broken) {
            lays--;
        } else if (draw > 1 - MORE_LAYS && lays < model.maxLays) {
            lays++;
            prepaid = scale.lay();
        } else if (start.violation() > 0 || chance(ANY_LAYS)) {
            lays = model.maxLays;
        }
        return new Goal(
                weight, penalty, lays, prepaid, logUniform(LEAST_HEAT, broken ? MOST_HEAT_IF_BROKEN : MOST_HEAT));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double logUniform(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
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
        done.arm.own.addAll(found);
        done.arm.success = MEMORY * done.arm.success + (better ? 1 - MEMORY : 0);
        gains.retainAll(front());
        return gains;
    }

    /** Trials that run at once mostly change different parts of a large plan, so what one gained can be added to the others' gains. */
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
