package org.cutorder.core.search.markers;

import java.util.List;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.DraftFigures;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.MarkerMoves;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/**
 * Anneals the markers, and repairs every colour's plies on their lattice after each change. It suits markers with many
 * garments and lays with many colours. In a large plan it works on a {@link MarkerWindow} of the markers.
 */
public final class MarkerAnnealing implements Search {
    /** The temperature, in garments of error and in units of plies. */
    private static final double MARKER_HEAT = 1.0;

    private static final double MARKER_PLY_HEAT = 0.8;

    /** The chances of taking a lay from a marker, of giving it one, and of only looking for other plies. */
    private static final double LOWER = 0.03;

    private static final double RAISE = 0.03;

    private static final double SHAKE = 0.04;

    /** The chances that a change keeps the lattice, and that it takes a second marker. */
    private static final double SHIFT = 0.1;

    private static final double SECOND_MARKER = 0.08;
    /** The chance that two markers exchange garments. */
    private static final double EXCHANGE = 0.35;

    @Override
    public void run(Trial trial) {
        Draft current = trial.start;
        if (current.runs.isEmpty()) {
            trial.spend(trial.budget);
            return;
        }
        MarkerWindow window = new MarkerWindow(trial, current);
        MarkerMoves moves = new MarkerMoves(trial, window.sizes);
        if (trial.goal.maxLays() > current.lays && (trial.goal.prepaid() > 0 || trial.chance(0.5))) {
            window.inside.add(new Run(
                    trial.model, moves.neighbour(trial.anyOf(window.inside).ratio), new int[trial.model.colors]));
        }
        WindowPlies plies = new WindowPlies(trial, window);

        double energy = trial.goal.energy(current);
        double temperature = MARKER_HEAT * trial.garmentWeight() + MARKER_PLY_HEAT * trial.scale.unit();
        while (trial.goesOn()) {
            boolean forced = current.lays > trial.goal.maxLays() || current.violation() >= DraftFigures.STRUCTURAL;
            double saving = propose(trial, plies, moves, current, forced);
            double tolerance = trial.tolerance(temperature);
            List<Run> runs = plies.repair(
                    forced || trial.model.prices.model != null ? Double.POSITIVE_INFINITY : tolerance + saving);
            Draft next = runs == null ? null : trial.offer(runs);

            if (next != null && trial.goal.energy(next) <= energy + tolerance) {

                current = next;
                energy = trial.goal.energy(next);
                plies.commit();
            } else {
                plies.rollBack();
            }
        }
    }

    /** Makes a trial change, and returns what it is expected to save apart from plies and error. */
    private static double propose(Trial trial, WindowPlies plies, MarkerMoves moves, Draft current, boolean forced) {
        int count = plies.markers();
        int b = trial.random.nextInt(count);
        double draw = trial.random.nextDouble();
        boolean mayGrow = current.lays < trial.goal.maxLays();
        if (plies.isIdle(b)) {
            if (!mayGrow) {
                b = trial.random.nextInt(count);
                return plies.isIdle(b) ? 0 : change(trial, plies, b, moves.neighbour(plies.ratio(b)));
            }
            plies.setRatio(b, moves.neighbour(plies.ratio(trial.random.nextInt(count))));
            return plies.raise(b) + trial.goal.prepaid();
        }
        if (draw < (forced ? 0.5 : LOWER)) {
            int other = trial.random.nextInt(count);
            double saving = plies.lower(b);
            return other != b && (trial.chance(0.3) && !forced) ? saving + plies.raise(other) : saving;
        }
        if (draw < LOWER + RAISE && mayGrow) {
            return plies.raise(b) + trial.goal.prepaid();
        }
        if (draw < LOWER + RAISE + SHAKE) {
            plies.shake();
            return 0;
        }
        Ratio ratio = plies.ratio(b);
        int partner = trial.random.nextInt(count);
        Ratio[] pair = partner != b && trial.chance(EXCHANGE) ? moves.exchange(ratio, plies.ratio(partner)) : null;
        if (pair != null) {
            return change(trial, plies, b, pair[0]) + change(trial, plies, partner, pair[1]);
        }
        Ratio shifted = trial.chance(SHIFT) ? moves.shifted(ratio, count, plies::ratio) : ratio;
        if (!shifted.equals(ratio)) {
            return change(trial, plies, b, shifted);
        }
        double saving = change(trial, plies, b, moves.neighbour(ratio));
        int other = trial.random.nextInt(count);
        return other != b && trial.chance(SECOND_MARKER)
                ? saving + change(trial, plies, other, moves.neighbour(plies.ratio(other)))
                : saving;
    }

    private static double change(Trial trial, WindowPlies plies, int marker, Ratio ratio) {
        boolean free = ratio.exists && !plies.ratio(marker).exists;
        plies.setRatio(marker, ratio);
        return free ? trial.scale.lay() : 0;
    }
}
