package org.cutorder.core.evolution;

import java.util.Arrays;
import java.util.List;
import org.cutorder.api.Lay;
import org.cutorder.api.SearchContext;
import org.cutorder.api.SizeCombination;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;

/**
 * The encoding of section 2.1.1: the number of lays, then N_max × S marker entries, each rounded to the nearest whole
 * number. The decoupler supplies the plies. Rules that the paper lacks are met by taking the nearest legal marker.
 */
public final class MarkerEncoding implements Encoding<SizeCombination> {
    private final SearchContext context;
    private final Model model;
    private final int maxLays;
    private final GeneBounds bounds;

    /** The encoding of the context's problem. */
    public MarkerEncoding(SearchContext context) {
        this.context = context;
        model = new Model(context.problem());
        maxLays = Math.max(1, Math.min(model.plan.newLays, model.plan.limitsLays ? model.plan.newLays : ampleLays()));
        bounds = new GeneBounds(1 + (long) maxLays * model.sizes);
        bounds.low[0] = 1;
        bounds.high[0] = maxLays;
        for (int s = 0; s < model.sizes; s++) {
            int most = model.markers.minGarments;
            for (int[] need : model.need) {
                most = Math.max(most, need[s]);
            }
            for (int b = 0; b < maxLays; b++) {
                bounds.high[1 + b * model.sizes + s] = Math.min(most, model.markers.sizeCapacity[s]);
            }
        }
    }

    /** N_max where the rules give none: half as many again as full lays would need, and one a size to finish with. */
    private int ampleLays() {
        long perLay = (long) Math.max(1, model.markers.capacity) * Math.max(1, model.lays.highest) * model.step;
        return Counts.ceilDiv(3 * model.totalNeed, 2 * perLay)
                + model.sizes * Counts.ceilDiv(model.colors, model.lays.places);
    }

    /** N_max. */
    public int maxLays() {
        return maxLays;
    }

    /** The most plies that one colour could usefully have in a lay. */
    public int mostPlies(int color) {
        int need = Arrays.stream(model.need[color]).max().orElse(0);
        return model.step
                * Math.min(
                        model.lays.highest, Math.max(model.lays.lowest, Counts.ceilDiv(Math.max(0, need), model.step)));
    }

    @Override
    public GeneBounds bounds() {
        return bounds;
    }

    /** The markers in the order of the genes. */
    public int[][] markers(double[] genes) {
        int[][] rows = new int[(int) Math.round(genes[0])][];
        for (int b = 0; b < rows.length; b++) {
            int[] counts = new int[model.sizes];
            for (int s = 0; s < counts.length; s++) {
                counts[s] = (int) Math.round(genes[1 + b * model.sizes + s]);
            }
            Ratio legal = model.markers.nearestLegal(counts);
            rows[b] = legal.legal ? legal.counts : new int[model.sizes];
        }
        return rows;
    }

    /** Sorts the markers, so that genomes that differ only in their order share one decoupling. */
    @Override
    public SizeCombination read(double[] genes) {
        int[][] rows = markers(genes);
        Arrays.sort(rows, (first, second) -> Arrays.compare(second, first));
        return SizeCombination.of(rows);
    }

    @Override
    public List<Lay> lays(SizeCombination markers) {
        return markers.lays(context.decoupler().decouple(context.problem(), markers));
    }
}
