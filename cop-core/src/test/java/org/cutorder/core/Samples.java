package org.cutorder.core;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;

/** Problems and short notations that the tests share. */
public final class Samples {
    public static final Order ORDER_3 = order(new int[][] {
        {323, 275, 66, 405, 173},
        {240, 70, 315, 76, 220},
        {188, 227, 224, 268, 130},
        {76, 125, 156, 104, 240},
        {54, 186, 248, 189, 116}
    });
    public static final Constraints PAPER_RULES = Constraints.builder()
            .maxLays(15)
            .maxPlies(100)
            .maxPerSize(4)
            .maxErrorRate(0.02)
            .build();
    /** Too large to enumerate, small enough to solve in a moment. */
    public static final Order MODEST = order(new int[][] {{121, 263, 140}, {82, 207, 95}});

    public static final Constraints TABLE =
            Constraints.builder().maxPlies(60).maxGarments(6).build();
    public static final Dmoa SHORT_DMOA =
            Dmoa.builder().populationSize(20).generations(10).build();

    private Samples() {}

    public static Order order(int[][] quantities) {
        return Order.of(
                IntStream.range(0, quantities.length).mapToObj(c -> "C" + c).toList(),
                IntStream.range(0, quantities[0].length).mapToObj(s -> "S" + s).toList(),
                quantities);
    }

    /** Reads "12 x 10 4, 01 x 1 0": each lay's ratio, a digit a size, and its plies. */
    public static List<Lay> lays(String text) {
        return Arrays.stream(text.split(", "))
                .map(lay -> lay.split(" x "))
                .map(parts -> Lay.of(
                        parts[0].chars().map(digit -> digit - '0').toArray(),
                        Arrays.stream(parts[1].split(" "))
                                .mapToInt(Integer::parseInt)
                                .toArray()))
                .toList();
    }

    public static List<String> points(List<CutPlan> plans) {
        return plans.stream()
                .map(plan -> plan.error() + ":" + plan.cost().toPlainString())
                .toList();
    }

    /**
     * Random rules of every kind. With {@code scale} 1 they suit quantities of about 5, and they always bound the lays.
     */
    public static Constraints.Builder randomRules(Random random, Order order, int scale) {
        int sizes = order.sizes().size();
        Constraints.Builder rules = Constraints.builder()
                .maxLays(scale == 1 ? 1 + random.nextInt(3) : 40)
                .maxPlies(scale * (2 + random.nextInt(3)))
                .maxGarments(scale == 1 ? 2 + random.nextInt(2) : 4 + random.nextInt(8));
        Fabric.Builder fabric = Fabric.builder()
                .sizeLengths(random.ints(sizes, 10, 14)
                        .mapToDouble(tenths -> tenths / 10.0)
                        .toArray())
                .endLoss(random.nextInt(2) / 10.0);
        List<Runnable> options = List.of(
                () -> rules.maxMarkers(scale == 1 ? 1 + random.nextInt(2) : 3 + sizes),
                () -> rules.minPlies(1 + (scale + 3) / 4),
                () -> rules.plyMultiple(2),
                () -> rules.maxColorsPerLay(1 + random.nextInt(2)),
                () -> rules.maxPerSize(1 + random.nextInt(2)),
                () -> rules.minGarments(2),
                () -> rules.maxSizesPerMarker(1 + random.nextInt(2)),
                () -> rules.maxMarkerLength((scale == 1 ? 22 + random.nextInt(12) : 44) / 10.0),
                () -> rules.overcut(Allowance.of(random.nextInt(3), 10)),
                () -> rules.undercut(Allowance.ofPieces(random.nextInt(3))));
        options.stream().filter(option -> random.nextInt(4) == 0).forEach(Runnable::run);
        if (random.nextInt(4) > 0) {
            rules.maxErrorRate(random.nextInt(scale == 1 ? 60 : 8) / 100.0);
        }
        return rules.fabric(fabric.build())
                .costs(Costs.builder()
                        .perLay(5 * random.nextInt(4))
                        .perMarker(7 * random.nextInt(2))
                        .perPly(random.nextInt(3))
                        .perLength(random.nextInt(2) * 1.5)
                        .perOvercut(random.nextInt(2))
                        .build());
    }

    public static Order randomOrder(Random random, int colors, int sizes, int most) {
        return order(Stream.generate(() -> random.ints(sizes, 0, most + 1).toArray())
                .limit(colors)
                .toArray(int[][]::new));
    }
}
