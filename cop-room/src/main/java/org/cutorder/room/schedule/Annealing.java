package org.cutorder.room.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.scope.Scope;

/** Anneals a queue: the order of its lays, their tables, their plies, and the way in which each job is cut. */
public final class Annealing {
    /** The first and the last temperature, as shares of the cost of an average lay. */
    private static final double HOT = 0.01;

    private static final double COLD = 0.0003;

    /** The work of a step, in about nanoseconds: so much, and for each lay so much and one for each table. */
    private static final int STEP = 1500;

    private static final int STEP_A_LAY = 20;

    /** Steps between two looks at the scope. */
    private static final int STAGE = 256;

    /** So many stages for each lay pass before the keys are evened out. */
    private static final double EVENING = 0.2;

    /** Another way to cut a job is judged only after so many steps have fitted it in. One is tried in each stage. */
    private static final int REPAIRS = 200;

    private Annealing() {}

    private static Queue tried(Queue queue, int job, Moves moves, ToDoubleFunction<Queue> measure) {
        Queue best = moves.otherWay(queue, job);
        double least = measure.applyAsDouble(best);
        for (int step = 0; step < REPAIRS; step++) {
            Queue next = moves.near(best, job);
            double own = next == best ? least : measure.applyAsDouble(next);
            best = own < least ? next : best;
            least = Math.min(least, own);
        }
        return best;
    }

    /**
     * The best queue that is found in a scope, or without a time limit in so much work.
     *
     * @param ways by job, the other ways to cut it
     * @param heat the share of the usual first temperature
     */
    public static Queue run(
            Floor floor,
            Queue start,
            Map<Integer, List<Cutting>> ways,
            ToDoubleFunction<Queue> measure,
            double heat,
            Scope scope,
            double usualWork) {
        if (start.turns.length == 0) {
            return start;
        }
        SeededRandom random = new SeededRandom(scope.seed);
        Moves moves = new Moves(floor, ways, random);
        double lay = Math.max(
                1e-9,
                Arrays.stream(start.turns).map(turn -> turn.work().cost).reduce(0.0, Double::sum) / start.turns.length);
        double stages = scope.budget(usualWork)
                / (STAGE + REPAIRS)
                / (STEP + (STEP_A_LAY + floor.tables.size()) * start.turns.length);
        List<Integer> jobs = ways.keySet().stream()
                .filter(job -> start.of(job).turns.length > 0)
                .toList();
        Queue current = start;
        Queue best = start;
        double energy = measure.applyAsDouble(start);
        double least = energy;
        for (int stage = 0; (scope.isTimed() || stage < stages) && !scope.shouldStop(); stage++) {
            double progress = scope.isTimed() ? scope.used() : stage / stages;
            double temperature = lay * heat * HOT * StrictMath.pow(COLD / HOT / Math.min(1, heat), progress);
            if (stage % (int) (1 + EVENING * start.turns.length) == 0) {
                current = current.evened(floor.tables.size());
                energy = measure.applyAsDouble(current);
            }
            for (int step = 0; step < STAGE; step++) {
                Queue next = step == 0 && !jobs.isEmpty()
                        ? tried(current, jobs.get(random.nextInt(jobs.size())), moves, measure)
                        : moves.from(current);
                double own = next == current ? energy : measure.applyAsDouble(next);
                if (own <= energy + temperature * random.quickExponential()) {
                    current = next;
                    energy = own;
                    best = own < least ? next : best;
                    least = Math.min(least, own);
                }
            }
        }
        return best;
    }
}
