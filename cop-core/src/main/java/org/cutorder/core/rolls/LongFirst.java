package org.cutorder.core.rolls;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import org.cutorder.api.Fabric;
import org.cutorder.core.rules.MarkerRules;

/**
 * The order of spreading where rolls go to their ends. After the locked lays come the long markers that take several
 * rolls, and then those that can live on end bits. Within each of the two, long and wide markers come first.
 */
public final class LongFirst implements Comparator<Spread> {
    /** A marker is long if it takes this share of the longest. */
    private static final double LONG = 0.6;

    private static final double SEVERAL_ROLLS = 2;

    private final double usualWidth;
    private final double longPly;
    private final double severalRolls;

    public LongFirst(Shelf shelf) {
        Fabric fabric = shelf.model.problem.constraints().fabric();
        MarkerRules markers = shelf.model.markers;
        double estimated = Math.min(
                markers.maxLength,
                markers.maxGarments * Arrays.stream(markers.sizeLength).max().orElse(0));
        double longest =
                markers.existing.stream().mapToDouble(ratio -> ratio.length).reduce(estimated, Math::max);
        usualWidth = fabric.width().map(BigDecimal::doubleValue).orElse(1.0);
        longPly = LONG * longest * shelf.model.step / shelf.ticks.length(1);
        severalRolls = SEVERAL_ROLLS
                * fabric.rolls().stream()
                        .mapToDouble(roll -> roll.length().doubleValue())
                        .reduce(0, Double::sum)
                / Math.max(1, fabric.rolls().size())
                / shelf.ticks.length(1);
    }

    @Override
    public int compare(Spread first, Spread second) {
        if (first.locked || second.locked) {
            return Integer.compare(first.lockedPlace(), second.lockedPlace());
        }
        return isMain(first) == isMain(second) ? Double.compare(size(second), size(first)) : isMain(first) ? -1 : 1;
    }

    public boolean isShort(RollMarker marker) {
        return marker.ticks() < longPly;
    }

    private boolean isMain(Spread spread) {
        return !isShort(spread.marker) && spread.total * spread.marker.ticks() >= severalRolls;
    }

    /** A wide marker's ends suit a narrow one, but not the other way round, so width counts for more than length. */
    private double size(Spread spread) {
        BigDecimal width = spread.marker.kind().width();
        double wider = width == null ? 1 : width.doubleValue() / usualWidth;
        return spread.marker.ticks() * (wider * wider) * (wider * wider);
    }
}
