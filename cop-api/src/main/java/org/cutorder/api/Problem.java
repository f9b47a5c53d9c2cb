package org.cutorder.api;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cutorder.api.internal.Faults;
import org.jspecify.annotations.Nullable;

/** An order with its constraints, checked against each other, and the limits that follow from the two. */
public final class Problem {

    /** A length that is scaled to a width or a group is rounded up to so many decimals. */
    private static final int SCALED_DECIMALS = 3;

    private final Order order;
    private final Constraints constraints;
    private final long[][] remaining;
    private final long[][] overcut;
    private final long[][] undercut;
    private final Map<String, Marker> library = new HashMap<>();

    private Problem(Order order, Constraints constraints) {
        this.order = Objects.requireNonNull(order, "order");
        this.constraints = Objects.requireNonNull(constraints, "constraints");
        Consistency.check(order, constraints);
        int colors = order.colors().size();
        int sizes = order.sizes().size();
        remaining = new long[colors][sizes];
        overcut = new long[colors][sizes];
        undercut = new long[colors][sizes];
        Allowance over = constraints.overcut().orElse(null);
        Allowance under = constraints.undercutInForce().orElse(null);
        for (int c = 0; c < colors; c++) {
            for (int s = 0; s < sizes; s++) {
                remaining[c][s] = order.quantity(c, s);
                overcut[c][s] = over == null ? Long.MAX_VALUE : over.at(order, c, s);
                undercut[c][s] = under == null ? Long.MAX_VALUE : under.at(order, c, s);
            }
            for (Lay lay : constraints.lockedLays()) {
                for (int s = 0; s < sizes && lay.plies(c) > 0; s++) {
                    remaining[c][s] -= (long) lay.plies(c) * lay.ratio(s);
                }
            }
        }
        Fabric fabric = constraints.fabric();
        for (Marker marker : constraints.markerLibrary()) {
            library.put(
                    Marker.identity(fabric, marker.ratio(), marker.width(), marker.group()),
                    marker.width().or(fabric::width).map(marker::withWidth).orElse(marker));
        }
    }

    /** Pairs the two, and refuses constraints that do not fit the order's colours and sizes. */
    public static Problem of(Order order, Constraints constraints) {
        Problem problem = new Problem(order, constraints);
        RollConsistency.checkLengths(problem);
        return problem;
    }

    /** The whole order. */
    public Order order() {
        return order;
    }

    /** The rules and prices. */
    public Constraints constraints() {
        return constraints;
    }

    /** The number of colours. */
    public int colorCount() {
        return order.colors().size();
    }

    /** The number of sizes. */
    public int sizeCount() {
        return order.sizes().size();
    }

    /** What new lays should cut of a cell: its quantity less what locked lays cut. Negative if they cut too many. */
    public long remaining(int color, int size) {
        return remaining[color][size];
    }

    /** Garments that a cell may be over; {@link Long#MAX_VALUE} if there is no limit. */
    public long allowedOvercut(int color, int size) {
        return overcut[color][size];
    }

    /** Garments that a cell may be under; {@link Long#MAX_VALUE} if there is no limit. */
    public long allowedUndercut(int color, int size) {
        return undercut[color][size];
    }

    /** The greatest error that the error rate allows; {@link Long#MAX_VALUE} if there is no limit. */
    public long allowedError() {
        return constraints
                .maxErrorRate()
                .map(rate -> rate.multiply(BigDecimal.valueOf(order.total())).longValue())
                .orElse(Long.MAX_VALUE);
    }

    /**
     * The most that a plan may take of the colour at an index from 0, beside what its rolls allow: its stock, or
     * nothing at all if a list of rolls has none of it.
     */
    public Optional<BigDecimal> stock(int color) {
        Fabric fabric = constraints.fabric();
        String name = order.colors().get(color);
        return Optional.ofNullable(fabric.stock().get(name))
                .or(() -> Optional.of(BigDecimal.ZERO).filter(any -> fabric.listsRolls() && !fabric.hasRollsOf(name)));
    }

    /** The price of a unit length of the colour at an index from 0. */
    public BigDecimal fabricPrice(int color) {
        Costs costs = constraints.costs();
        return costs.perLengthByColor().getOrDefault(order.colors().get(color), costs.perLength());
    }

    /**
     * The library's marker for this ratio, or else a new one with an estimated length. It has the fabric's width and no
     * group.
     */
    public Marker marker(int[] ratio) {
        return marker(ratio, Optional.empty(), Optional.empty());
    }

    /** The library's marker for the lay's ratio, width and group, or else a new one with an estimated length. */
    public Marker marker(Lay lay) {
        return marker(lay.ratio(), lay.width(), lay.group());
    }

    private Marker marker(int[] ratio, Optional<BigDecimal> stated, Optional<String> group) {
        Fabric fabric = constraints.fabric();
        Marker known = library.isEmpty() ? null : library.get(Marker.identity(fabric, ratio, stated, group));
        if (known != null) {
            return known;
        }
        List<BigDecimal> lengths = fabric.sizeLengths();
        BigDecimal length = BigDecimal.ZERO;
        for (int s = 0; s < lengths.size(); s++) {
            if (ratio[s] != 0) {
                length = length.add(lengths.get(s).multiply(BigDecimal.valueOf(ratio[s])));
            }
        }
        BigDecimal usual = fabric.width().orElse(BigDecimal.ONE);
        BigDecimal stretched = usual.multiply(group.map(fabric.groups()::get).orElse(BigDecimal.ONE));
        BigDecimal width = stated.orElse(usual);
        if (stretched.compareTo(width) != 0) {
            length = length.multiply(stretched).divide(width, SCALED_DECIMALS, RoundingMode.CEILING);
        }
        Marker rough = new Marker(
                ratio,
                lengths.isEmpty() ? length : length.add(fabric.markerAllowance()),
                false,
                stated.or(fabric::width).orElse(null),
                group.orElse(null),
                "");
        return length.signum() == 0
                ? rough
                : constraints
                        .estimates()
                        .map(own -> own.of(rough, order.sizes()))
                        .orElse(rough);
    }

    /**
     * Refuses lays that do not have one ratio entry a size and one plies entry a colour, or whose width or group the
     * fabric does not provide for.
     */
    public void checkShape(List<Lay> lays) {
        Faults faults = new Faults();
        Consistency.fits(faults, order, lays, "", "lay");
        RollConsistency.check(faults, constraints.fabric(), lays, "", "lay");
        faults.refuseAny();
    }

    /** Refuses markers that do not have one entry a size. */
    public void checkShape(SizeCombination markers) {
        int entries = markers.layCount() == 0 ? sizeCount() : markers.toArray()[0].length;
        new Field("", "the markers")
                .require(
                        entries == sizeCount(),
                        "not-one-a-size",
                        "have {entries} entries for {sizes} sizes; give one for each size",
                        entries,
                        sizeCount());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Problem that && order.equals(that.order) && constraints.equals(that.constraints));
    }

    @Override
    public int hashCode() {
        return Objects.hash(order, constraints);
    }
}
