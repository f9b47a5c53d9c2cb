package org.cutorder.core.search.lays;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.api.StopSignal;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Sources;
import org.cutorder.core.scope.Scope;

/**
 * Looks for any valid plan of a small problem, in one fabric or in all of a style's at once.
 *
 * <p>The other searches take one thing at a time: markers before lays, lays before rolls, and the lead fabric before
 * the others. Where every rule is tight, what suits one step may leave the next no way out. This one anneals single
 * lays with their rolls under all rules together. That is too slow for a large order, and seldom finds the cheapest
 * plan.
 *
 * <p>It makes many short runs at different temperatures, from nothing or from a plan that came close. A run that has
 * found a valid plan goes on to lower its cost.
 */
public final class LayAnnealing {
    private static final int MOST_CELLS = 120;
    private static final int MOST_ROLLS = 120;
    private static final int MOST_LAYS = 40;

    /** The work without a time limit, and that of one step. */
    private static final double USUAL_WORK = 6e9;

    private static final long STEP_WORK = 700;

    /** Runs are made in batches of so many, so that the number of threads does not change the result. */
    private static final int BATCH = 4;

    /** The steps of the first runs, the factor from one batch to the next, and the most. */
    private static final double FIRST_STEPS = 5_000;

    private static final double GROWTH = 1.3;
    private static final double MOST_STEPS = 150_000;
    private static final int STEPS_BETWEEN_LOOKS = 512;

    /** A run starts at a temperature between these two and ends at the third, in garments of violation a unit. */
    private static final double COOL = 0.4;

    private static final double HOT = 6;
    private static final double LAST = 0.2;

    /** What a garment of error counts for where it breaks no rule. */
    private static final double ERROR = 0.03;

    /** In lowering the cost, the temperature at the start, as a share of that cost. */
    private static final double COST_HEAT = 0.01;

    /**
     * One fabric, for the order as it stands.
     *
     * @param places in a fabric that follows, its colour for each of the lead's, or −1
     */
    public record Part(Model model, List<Integer> places) {}

    private final List<Part> parts;
    private final List<Sources> sources;
    private final List<List<List<Lay>>> starts;
    private final Predicate<List<List<Lay>>> offer;

    /**
     * A search of these fabrics, the lead first. A plan is a list of whole lays for each.
     *
     * @param starts plans that came close, which may lack the later fabrics
     * @param offer takes a plan, and says whether it is valid
     */
    public LayAnnealing(List<Part> parts, List<List<List<Lay>>> starts, Predicate<List<List<Lay>>> offer) {
        this.parts = parts;
        this.starts = starts;
        this.offer = offer;
        sources =
                parts.stream().map(part -> new Sources(new Shelf(part.model()))).toList();
    }

    /** Whether a fabric's problem is small enough. */
    public static boolean applies(Model model) {
        return model.colors * model.sizes <= MOST_CELLS
                && model.problem.constraints().fabric().rolls().size() <= MOST_ROLLS
                && model.problem.constraints().lockedLays().size() <= MOST_LAYS
                && model.totalNeed <= model.lays.highest(MOST_LAYS / 2) * model.step * model.markers.capacity;
    }

    /** Searches until it has a valid plan, or the scope is used up. */
    public void run(Scope scope) {
        SeededRandom seeds = new SeededRandom(scope.seed);
        double budget = scope.isTimed() ? Double.POSITIVE_INFINITY : scope.budget(USUAL_WORK);
        boolean planned = false;
        for (double steps = FIRST_STEPS;
                !planned && (double) scope.spent() < budget && !scope.shouldStop();
                steps = Math.min(MOST_STEPS, GROWTH * steps)) {
            int length = (int) Math.min(steps, budget / STEP_WORK / BATCH + 1);
            List<Attempt> batch = Stream.generate(() -> new Attempt(new SeededRandom(seeds.nextLong()), scope))
                    .limit(BATCH)
                    .toList();
            scope.forEach(BATCH, i -> batch.get(i).run(length));
            scope.spend(STEP_WORK * BATCH * length);
            scope.progress((double) scope.spent() / budget, BATCH);
            for (Attempt attempt : batch) {
                for (List<List<Lay>> plan : attempt.found) {
                    planned |= offer.test(plan);
                }
            }
        }
    }

    /** One run. */
    private final class Attempt {
        /** The first plan that seemed valid, and the cheapest. */
        final List<List<List<Lay>>> found = new ArrayList<>();

        private final SeededRandom random;
        private final StopSignal stop;
        private final List<Table> tables = new ArrayList<>();
        private final List<TableMoves> moves = new ArrayList<>();

        /** The lead's deviations as the other fabrics last took them into their needs. */
        private final long[][] followed;

        Attempt(SeededRandom random, StopSignal stop) {
            this.random = random;
            this.stop = stop;
            followed = new long[parts.get(0).model().colors][parts.get(0).model().sizes];
        }

        void run(int steps) {
            List<List<Lay>> start =
                    starts.isEmpty() || random.nextBoolean() ? List.of() : starts.get(random.nextInt(starts.size()));
            for (int f = 0; f < parts.size(); f++) {
                tables.add(new Table(sources.get(f), random));
                moves.add(new TableMoves(tables.get(f), MOST_LAYS, random));
                if (f < start.size()) {
                    moves.get(f).load(start.get(f));
                }
            }
            double unit =
                    parts.stream().mapToInt(part -> part.model().step).max().orElse(1);
            double heat = unit * random.logUniform(COOL, HOT);
            if (mend(steps, heat, unit * LAST)) {
                found.add(plan());
                cheapen(steps);
            }
        }

        /** Anneals the violation, and says whether it came to none. */
        private boolean mend(int steps, double first, double last) {
            double violation = violation();
            double energy = violation + ERROR * (double) tables.get(0).error;
            double temperature = first;
            for (int step = 0; step < steps && violation > 0; step++) {
                if (step % STEPS_BETWEEN_LOOKS == 0) {
                    if (stop.shouldStop() || moves.stream().anyMatch(TableMoves::isFull)) {
                        return false;
                    }
                    temperature = first * StrictMath.pow(last / first, (double) step / steps);
                }
                TableMoves own = change();
                double broken = violation();
                double next = broken + ERROR * (double) tables.get(0).error;
                if (next <= energy + temperature * random.quickExponential()) {
                    energy = next;
                    violation = broken;
                } else {
                    undo(own);
                }
            }
            return violation == 0;
        }

        /** Anneals the cost among the valid plans with no more error. */
        private void cheapen(int steps) {
            long error = tables.get(0).error;
            double cost = cost();
            double least = cost;
            List<List<Lay>> best = plan();
            for (int step = 0; step < steps && (step % STEPS_BETWEEN_LOOKS != 0 || !stop.shouldStop()); step++) {
                TableMoves own = change();
                double next = violation() == 0 && tables.get(0).error <= error ? cost() : Double.POSITIVE_INFINITY;
                if (next <= cost + COST_HEAT * least * (steps - step) / steps * random.quickExponential()) {
                    cost = next;
                    best = cost < least ? plan() : best;
                    least = Math.min(least, cost);
                } else {
                    undo(own);
                }
            }
            found.add(best);
        }

        private TableMoves change() {
            TableMoves own = moves.get(random.nextInt(moves.size()));
            own.change();
            return own;
        }

        private void undo(TableMoves own) {
            own.undo();
            follow();
        }

        /** Gives the other fabrics what the lead now cuts as their need. */
        private void follow() {
            long[][] lead = tables.get(0).deviation;
            for (int c = 0; c < lead.length && parts.size() > 1; c++) {
                for (int s = 0; s < lead[c].length; s++) {
                    for (int f = 1; f < parts.size() && lead[c][s] != followed[c][s]; f++) {
                        int place = parts.get(f).places().get(c);
                        if (place >= 0) {
                            tables.get(f).deviation[place][s] -= lead[c][s] - followed[c][s];
                        }
                    }
                    followed[c][s] = lead[c][s];
                }
            }
        }

        private double violation() {
            follow();
            double sum = 0;
            for (Table table : tables) {
                sum += table.violation();
            }
            return sum;
        }

        private double cost() {
            return tables.stream().mapToDouble(Table::cost).reduce(0, Double::sum);
        }

        private List<List<Lay>> plan() {
            return tables.stream().map(Table::lays).toList();
        }
    }
}
