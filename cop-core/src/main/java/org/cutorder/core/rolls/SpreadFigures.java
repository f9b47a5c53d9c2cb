package org.cutorder.core.rolls;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;

/**
 * The error, cost and violation of spreads before they have rolls, on the scales of {@link Draft}. Rolls can only add
 * to the last two.
 */
public final class SpreadFigures {
    public final long error;
    public final double cost;
    public final double violation;

    /** The fabric in the plies. */
    final double ticks;

    /** By colour. */
    final long[] errors;

    public SpreadFigures(Shelf shelf, List<Spread> spreads) {
        Model model = shelf.model;
        Set<RollMarker> markers = new HashSet<>();
        long lays = 0;
        double sum = 0;
        double fabric = 0;
        double broken = 0;
        for (Spread spread : spreads) {
            Ratio ratio = spread.marker.ratio();
            boolean first = !ratio.locked && markers.add(spread.marker);
            sum += spread.cost + (first && !ratio.exists ? model.prices.perMarker : 0);
            fabric += spread.total * spread.marker.ticks();
            lays += spread.locked ? 0 : spread.lays;
            broken += Draft.LOW_LAY * spread.shortfall + (ratio.legal || spread.locked ? 0 : Draft.STRUCTURAL);
        }
        errors = new long[model.colors];
        long overcut = 0;
        for (int c = 0; c < model.colors; c++) {
            long[] deviation = deviation(model, spreads, c);
            for (int s = 0; s < deviation.length; s++) {
                errors[c] += Math.abs(deviation[s]);
                overcut += Math.max(0, deviation[s]);
                broken += (double) model.outside(c, s, deviation[s]);
            }
            broken += Double.isFinite(model.stock[c]) ? overStock(model, spreads, c) : 0;
        }
        error = Arrays.stream(errors).sum();
        ticks = fabric;
        cost = sum + model.prices.perOvercut * (double) overcut;
        violation = broken
                + (double) Math.max(0, error - model.allowedError)
                + Draft.STRUCTURAL
                        * (double) (Math.max(0, lays - model.maxLays) + Math.max(0, markers.size() - shelf.maxMarkers));
    }

    /** Cut − need of each size of one colour. */
    public static long[] deviation(Model model, List<Spread> spreads, int color) {
        long[] deviation = new long[model.sizes];
        for (int s = 0; s < deviation.length; s++) {
            deviation[s] = -model.need[color][s];
        }
        for (Spread spread : spreads) {
            if (spread.units[color] > 0 && !spread.locked) {
                Ratio ratio = spread.marker.ratio();
                for (int s : ratio.support) {
                    deviation[s] += (long) spread.units[color] * model.step * ratio.counts[s];
                }
            }
        }
        return deviation;
    }

    private static double overStock(Model model, List<Spread> spreads, int color) {
        double used = 0;
        for (Spread spread : spreads) {
            used += spread.locked ? 0 : spread.units[color] * model.unitLength(spread.marker.ratio());
        }
        return used > model.stock[color] ? 1 + model.stockWeight * (used - model.stock[color]) : 0;
    }
}
