package org.cutorder.core.search.portfolio;

import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Decoupler;
import org.cutorder.api.DecouplingContext;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.SizeCombination;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.MarkerMoves;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;

/** Asks the caller's decoupler for the plies of a good plan's markers, and of markers close to them. */
final class DecouplerDescent implements Search {
    private static final int DECOUPLER_CALLS = 3;

    private final Decoupler decoupler;

    DecouplerDescent(Decoupler decoupler) {
        this.decoupler = decoupler;
    }

    @Override
    public void run(Trial trial) {
        Model model = trial.model;
        Draft current = trial.start;
        MarkerMoves moves =
                new MarkerMoves(trial, IntStream.range(0, model.sizes).toArray());
        trial.spend(trial.budget);
        for (int call = 0;
                call < DECOUPLER_CALLS && current.lays <= Limits.MAX_LAYS && !trial.stop.shouldStop();
                call++) {
            List<Lay> lays = current.toLays();
            int[][] ratios = lays.stream().map(Lay::ratio).toArray(int[][]::new);
            if (call > 0 && ratios.length > 0) {
                int lay = trial.random.nextInt(ratios.length);
                ratios[lay] = moves.neighbour(model.markers.ratio(ratios[lay])).counts;
            }
            SizeCombination markers = SizeCombination.of(ratios);
            FabricLayerPlan previous =
                    FabricLayerPlan.of(lays.stream().map(Lay::plies).toArray(int[][]::new));
            FabricLayerPlan plies = decoupler.decouple(
                    model.problem, markers, DecouplingContext.of(trial.stop).withPrevious(previous));
            Draft next = trial.offer(Draft.of(model, markers.lays(plies)).runs);
            current = trial.goal.energy(next) < trial.goal.energy(current) ? next : current;
        }
    }
}
