package org.cutorder.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;

/** Decides each trial's search, start and goal from what earlier trials found, and gives time to the searches that pay. */
final class Director {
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
                trial.start = trial.offer(new Recreation(trial).complete(new ArrayList<>()));
            }
            if (!trial.stop.shouldStop() || arm.search instanceof DecouplerDescent) {
                arm.search.run(trial);
            }
        }
    }

    private final Host host;
    private final Model model;
    private final RandomGenerator random;
    private final Scale scale;
    private final int capacity;
    private final long fewestLays;
    private final EliteArchive<Draft> front;
    private final List<Arm> arms = new ArrayList<>();
    private final Arm namedDecoupler;

    Director(Host host) {
        this.host = host;
        model = host.model();
        random = host.random();
        fewestLays = host.bounds().fewestLays();
        // Each better plan is stacked and evaluated exactly, so a front of large plans has to be short.
        capacity = (int) Math.max(
                2, Math.min(128, Tuning.FRONT_ENTRIES / ((fewestLays + model.sizes) * (model.colors + model.sizes))));
        front = new EliteArchive<>(capacity, Draft.SIMPLEST);
        Draft bySize = SizeBySize.plan(model);
        scale = Scale.of(model, bySize);
        front.add(bySize);
        boolean unmixed = model.maxColors == 1;
        boolean fewColors = unmixed || model.colors <= 2;
        arms.add(new Arm(new RuinAndRecreate(), fewColors ? Tuning.HELPS : Tuning.SELDOM_HELPS, capacity));
        Arm annealing = new Arm(new MarkerAnnealing(), unmixed ? Tuning.HELPS : Tuning.SUITS, capacity);
        annealing.own.add(bySize);
        arms.add(annealing);
        if (!model.markers.libraryOnly) {
            arms.add(new Arm(new HeightAnnealing(), fewColors ? Tuning.SUITS : Tuning.SELDOM_HELPS, capacity));
        }
        if (!unmixed && model.sizes <= Tuning.WINDOW) {
            arms.add(new Arm(
                    new Roaming(),
                    model.colors > 2 && model.maxColors == model.colors ? Tuning.SUITS : Tuning.HELPS,
                    capacity));
        }
        namedDecoupler = new Arm(new DecouplerDescent(host.decoupler()), 0, capacity);
        if (!host.startingLays().isEmpty()) {
            Draft given = Draft.of(model, host.startingLays());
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
        Arm arm = host.decouplerNamed() && number % Tuning.DECOUPLER_TURN == 0
                ? namedDecoupler
                : opening ? arms.get(0) : draw();
        List<Draft> starts = arm.own.members().isEmpty() || !chance(Tuning.OWN_SHARE) ? front() : arm.own.members();
        boolean broken = front().get(0).violation() > 0;
        boolean large = starts.get(0).runs.size() > Tuning.WINDOW;
        boolean accurate = broken || chance(large ? Tuning.ACCURATE_SHARE_IF_LARGE : Tuning.ACCURATE_SHARE);
        Draft start = starts.get(accurate ? 0 : random.nextInt(starts.size()));
        boolean afresh = opening
                || (number > 0 && chance(broken ? Tuning.FRESH_SHARE_IF_BROKEN : large ? 0 : Tuning.FRESH_SHARE));
        long budget = Math.max(Tuning.SHORTEST_TRIAL, Math.min(Tuning.LONGEST_TRIAL, (long)
                        (Tuning.TRIAL_GROWTH * (double) work)))
                * (arm.search instanceof Roaming ? Tuning.ROAMING_LENGTH : 1);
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
                        host));
    }

    private Arm draw() {
        double best = arms.stream().mapToDouble(arm -> arm.success).max().orElse(0) + 0.01;
        double[] shares = arms.stream()
                .mapToDouble(arm -> arm.prior * (Tuning.LEAST_SHARE + arm.success / best))
                .toArray();
        double left = random.nextDouble() * Arrays.stream(shares).sum();
        int index = 0;
        while (index < shares.length - 1 && left >= shares[index]) {
            left -= shares[index++];
        }
        return arms.get(index);
    }

    private Goal goal(Draft start, boolean accurate, boolean broken) {
        double top = scale.highestWeight();
        double weight = logUniform(Math.max(scale.lowestWeight(), accurate ? top * Tuning.ACCURATE_WEIGHT : 0), top);
        double penalty = Math.max(weight, logUniform(Math.min(top, Math.max(scale.unit(), scale.lowestWeight())), top));
        double draw = random.nextDouble();
        int lays = Math.min(start.lays, model.maxLays);
        double prepaid = 0;
        if (draw < Tuning.FEWER_LAYS && lays > Math.max(1, fewestLays) && !broken) {
            lays--;
        } else if (draw > 1 - Tuning.MORE_LAYS && lays < model.maxLays) {
            lays++;
            prepaid = scale.lay();
        } else if (start.violation() > 0 || chance(Tuning.ANY_LAYS)) {
            lays = model.maxLays;
        }
        return new Goal(
                weight,
                penalty,
                lays,
                prepaid,
                logUniform(Tuning.LEAST_HEAT, broken ? Tuning.MOST_HEAT_IF_BROKEN : Tuning.MOST_HEAT));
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
            Draft rival = front.cheapestWithin(draft.error());
            if (front.add(draft)) {
                gains.add(draft);
                better |= rival == null || draft.dominates(rival) || draft.cost() < rival.cost();
            }
        }
        done.arm.own.addAll(found);
        done.arm.success = Tuning.MEMORY * done.arm.success + (better ? 1 - Tuning.MEMORY : 0);
        gains.retainAll(front());
        return gains;
    }

    /** Trials that run at once mostly change different parts of a large plan, so what one gained can be added to the others' gains. */
    private List<Draft> withEditsCarriedOver(Trial trial) {
        List<Draft> found = new ArrayList<>(trial.found.members());
        Draft latest = front.cheapestWithin(trial.start.error());
        if (trial.start.runs.size() > Tuning.WINDOW && !found.isEmpty() && latest != null) {
            for (Draft edited :
                    List.of(found.get(0), Collections.min(found, Comparator.comparingDouble(trial.goal::energy)))) {
                latest.withEdit(trial.start, edited).ifPresent(found::add);
            }
        }
        return found;
    }
}
