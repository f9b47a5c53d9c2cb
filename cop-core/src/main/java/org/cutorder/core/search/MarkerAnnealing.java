package org.cutorder.core.search;

import java.util.List;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Ratio;
import org.cutorder.core.model.Run;

/**
 * Anneals the markers, and repairs every colour's plies on their lattice after each change. It suits markers with many
 * garments and lays with many colours. In a large plan it works on a {@link Window} of the markers.
 */
final class MarkerAnnealing implements Search {

    @Override
    public void run(Trial trial) {
        if (trial.start.runs.isEmpty()) {
            trial.spend(trial.budget);
            return;
        }
        Window window = new Window(trial, trial.start);
        MarkerMoves moves = new MarkerMoves(trial, window.sizes);
        if (trial.goal.maxLays() > trial.start.lays && (trial.goal.prepaid() > 0 || trial.chance(0.5))) {
            window.inside.add(new Run(
                    trial.model, moves.neighbour(trial.anyOf(window.inside).ratio), new int[trial.model.colors]));
        }
        Layout layout = new Layout(trial, window);
        Draft current = trial.start;
        double energy = trial.goal.energy(current);
        double temperature =
                Tuning.MARKER_HEAT * trial.goal.garment(trial.model) + Tuning.MARKER_PLY_HEAT * trial.scale.unit();
        while (trial.goesOn()) {
            boolean forced = current.lays > trial.goal.maxLays() || current.violation() >= Draft.STRUCTURAL;
            double saving = propose(trial, layout, moves, current, forced);
            double tolerance = trial.tolerance(temperature);
            List<Run> runs = layout.repair(
                    forced || trial.model.prices.model != null ? Double.POSITIVE_INFINITY : tolerance + saving);
            Draft next = runs == null ? null : trial.offer(runs);

            if (next != null && trial.goal.energy(next) <= energy + tolerance) {

                current = next;
                energy = trial.goal.energy(next);
                layout.commit();
            } else {
                layout.rollBack();
            }
        }
    }

    /** Makes a trial change, and returns what it is expected to save apart from plies and error. */
    private double propose(Trial trial, Layout layout, MarkerMoves moves, Draft current, boolean forced) {
        int count = layout.markers();
        int b = trial.random.nextInt(count);
        double draw = trial.random.nextDouble();
        boolean mayGrow = current.lays < trial.goal.maxLays();
        if (layout.isIdle(b)) {
            if (!mayGrow) {
                b = trial.random.nextInt(count);
                return layout.isIdle(b) ? 0 : change(trial, layout, b, moves.neighbour(layout.ratio(b)));
            }
            layout.setRatio(b, moves.neighbour(layout.ratio(trial.random.nextInt(count))));
            return layout.raise(b) + trial.goal.prepaid();
        }
        if (draw < (forced ? 0.5 : Tuning.LOWER)) {
            int other = trial.random.nextInt(count);
            double saving = layout.lower(b);
            return other != b && (trial.chance(0.3) && !forced) ? saving + layout.raise(other) : saving;
        }
        if (draw < Tuning.LOWER + Tuning.RAISE && mayGrow) {
            return layout.raise(b) + trial.goal.prepaid();
        }
        if (draw < Tuning.LOWER + Tuning.RAISE + Tuning.SHAKE) {
            layout.shake();
            return 0;
        }
        Ratio ratio = layout.ratio(b);
        if (trial.chance(Tuning.SHIFT)) {
            for (int attempt = 0; attempt < 6; attempt++) {
                Ratio shifted = moves.shifted(
                        ratio, layout.ratio(trial.random.nextInt(count)), layout.ratio(trial.random.nextInt(count)));
                if (!shifted.equals(ratio)) {
                    return change(trial, layout, b, shifted);
                }
            }
        }
        double saving = change(trial, layout, b, moves.neighbour(ratio));
        int other = trial.random.nextInt(count);
        return other != b && trial.chance(Tuning.SECOND_MARKER)
                ? saving + change(trial, layout, other, moves.neighbour(layout.ratio(other)))
                : saving;
    }

    private static double change(Trial trial, Layout layout, int marker, Ratio ratio) {
        boolean free = ratio.exists && !layout.ratio(marker).exists;
        layout.setRatio(marker, ratio);
        return free ? trial.scale.lay() : 0;
    }
}
