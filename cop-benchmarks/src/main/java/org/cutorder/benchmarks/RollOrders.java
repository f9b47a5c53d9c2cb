package org.cutorder.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.core.random.SeededRandom;

/** Generated orders with rolls, at a usual factory's prices, in which fabric is some 95% of the cost. */
final class RollOrders {
    /** What the rolls differ in, besides their length. */
    enum Kind {
        ALIKE,
        SHADES,
        WIDTHS,
        SHRINKAGE;

        String difference() {
            return this == ALIKE ? "length" : name().toLowerCase(Locale.ROOT);
        }
    }

    /** The rolls hold this many times the garments' own length. */
    private static final double PLENTY = 1.14;

    private static final double MEAN_ROLL = 75;
    private static final double[] SIZE_LENGTHS = {1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4};

    private RollOrders() {}

    /** An order of seven sizes for about so many rolls. */
    static Problem generated(Kind kind, int colors, int rolls, long seed) {
        Order order = Orders.generated(colors, SIZE_LENGTHS.length, (int) (rolls * MEAN_ROLL / PLENTY / 1.25), seed)
                .order();
        SeededRandom random = new SeededRandom(seed);
        List<Roll> shelf = new ArrayList<>();
        for (int c = 0; c < colors; c++) {
            int color = c;
            double left = PLENTY
                    * IntStream.range(0, SIZE_LENGTHS.length)
                            .mapToDouble(s -> SIZE_LENGTHS[s] * order.quantity(color, s))
                            .sum();
            while (left > 0) {
                double length = Math.round(10 * Math.max(18, random.nextGaussian(MEAN_ROLL, 25))) / 10.0;
                shelf.add(detailed(
                        Roll.of("R" + (shelf.size() + 1), order.colors().get(c), length), kind, random));
                left -= length;
            }
        }
        Fabric.Builder fabric = Fabric.builder()
                .sizeLengths(SIZE_LENGTHS)
                .markerAllowance(0.13)
                .endLoss(0.04)
                .rollLoss(0.2)
                .rollLengthError(0)
                .markerLengthError(0)
                .rolls(shelf);
        if (kind == Kind.WIDTHS || kind == Kind.SHRINKAGE) {
            fabric.width(146);
        }
        if (kind == Kind.SHRINKAGE) {
            fabric.group("P1", 1).group("P2", 1.02).group("P3", 1.04);
        }
        return Problem.of(
                order,
                Constraints.builder()
                        .maxPlies(100)
                        .maxMarkerLength(10.3)
                        .maxShadesPerLay(1)
                        .undercut(Allowance.none())
                        .overcut(Allowance.of(1, 2))
                        .fabric(fabric.build())
                        .costs(Costs.builder()
                                .perLay(15)
                                .perMarker(10)
                                .perPly(0.05)
                                .perLength(3.5)
                                .perRollChange(0.5)
                                .build())
                        .build());
    }

    /** The problem with this error in the lengths of both rolls and markers. */
    static Problem withErrors(Problem problem, double error) {
        Constraints rules = problem.constraints();
        return Problem.of(
                problem.order(),
                rules.toBuilder()
                        .fabric(rules.fabric().toBuilder()
                                .rollLengthError(error)
                                .markerLengthError(error)
                                .build())
                        .build());
    }

    private static Roll detailed(Roll roll, Kind kind, SeededRandom random) {
        return switch (kind) {
            case ALIKE -> roll;
            case SHADES -> roll.withShade(String.valueOf((char) ('A' + random.nextInt(4))));
            case WIDTHS -> roll.withWidth(random.nextInt(146, 153));
            case SHRINKAGE -> roll.withWidth(random.nextInt(146, 153)).withGroup("P" + random.nextInt(1, 4));
        };
    }
}
