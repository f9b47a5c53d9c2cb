package org.cutorder.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.core.Evaluator;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;

/** A random plan of one or more fabrics, and an order and rules that are made to fit it. */
final class PlantedPlan {
    final Style style;

    /** By fabric. */
    final List<List<Lay>> lays = new ArrayList<>();

    private final Random random;
    private final List<String> colors;
    private final List<String> sizes;
    private final int step;

    PlantedPlan(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        colors = List.of("Navy", "Red", "Tan").subList(0, 1 + random.nextInt(3));
        sizes = List.of("S", "M", "L", "XL").subList(0, 1 + random.nextInt(4));
        step = chance(0.3) ? 2 : 1;
        List<Lay> lead =
                Stream.generate(this::anyLay).limit(1 + random.nextInt(4)).toList();
        int[][] cut = cut(lead);
        int slack = random.nextInt(3);
        Order order = Order.of(
                colors,
                sizes,
                Stream.of(cut)
                        .map(row -> IntStream.of(row)
                                .map(count -> count == 0 ? 0 : Math.max(1, count + random.nextInt(-slack, slack + 1)))
                                .toArray())
                        .toArray(int[][]::new));
        List<StyleFabric> fabrics = new ArrayList<>(List.of(StyleFabric.of("shell", fit(order, lead, true))));
        while (fabrics.size() < 3 && chance(0.35)) {
            List<Lay> own = new ArrayList<>(lead);
            if (chance(0.4)) {
                own.add(anyLay());
            }
            fabrics.add(StyleFabric.of("lining " + fabrics.size(), fit(Order.of(colors, sizes, cut), own, false)));
        }
        style = Style.of(order, fabrics);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private Lay anyLay() {
        int[] ratio = new int[sizes.size()];
        random.ints(1 + random.nextInt(5), 0, ratio.length).forEach(s -> ratio[s]++);
        int[] plies = new int[colors.size()];
        random.ints(1 + random.nextInt(3), 0, plies.length).forEach(c -> plies[c] = step * (1 + random.nextInt(12)));
        return Lay.of(ratio, plies);
    }

    private int[][] cut(List<Lay> plan) {
        return IntStream.range(0, colors.size())
                .mapToObj(c -> IntStream.range(0, sizes.size())
                        .map(s -> plan.stream()
                                .mapToInt(lay -> lay.plies(c) * lay.ratio()[s])
                                .sum())
                        .toArray())
                .toArray(int[][]::new);
    }

    /**
     * Rules that the lays obey, mostly with nothing to spare. The lays join {@link #lays}, with any kinds and rolls.
     */
    private Constraints fit(Order order, List<Lay> bare, boolean lead) {
        boolean rolls = chance(0.6);
        boolean widths = rolls && chance(0.3);
        boolean groups = rolls && chance(0.25);
        Fabric.Builder fabric = Fabric.builder()
                .sizeLengths(random.ints(sizes.size(), 8, 16)
                        .mapToDouble(tenths -> tenths / 10.0)
                        .toArray())
                .endLoss(random.nextInt(3) * 0.05);
        fabric = widths ? fabric.width(150) : fabric;
        fabric = groups ? fabric.group("P", 1.05) : fabric;
        List<Lay> plan = bare.stream()
                .map(lay -> widths && chance(0.5) ? lay.withWidth(random.nextBoolean() ? 140 : 160) : lay)
                .map(lay -> groups && chance(0.5) ? lay.withGroup("P") : lay)
                .toList();
        Constraints.Builder rules = Constraints.builder().fabric(fabric.build()).costs(anyCosts(rolls));
        if (chance(0.3)) {
            rules.markerLibrary(library(Problem.of(order, rules.build()), plan)).libraryOnly(random.nextBoolean());
        }
        Problem loose = Problem.of(order, rules.build());
        if (rolls) {
            plan = withRolls(loose, plan, fabric, widths);
            maybe(rules::maxShadesPerLay, 1);
        } else if (chance(0.3)) {
            fabric.stock("Navy", Evaluator.evaluate(loose, plan).fabric(0));
        }
        rules.fabric(fabric.build());
        if (chance(0.3)) {
            rules.lockedLays(
                    List.of(random.nextBoolean() ? plan.get(0) : plan.get(0).withRolls(List.of())));
        }
        limitLays(rules, plan, loose);
        if (lead) {
            limitCut(rules, order, plan);
        }
        lays.add(plan);
        return rules.build();
    }

    private Costs anyCosts(boolean rolls) {
        return Costs.builder()
                .perLay(random.nextInt(1, 50))
                .perMarker(random.nextInt(30))
                .perPly(random.nextInt(3))
                .perLength(random.nextInt(4))
                .perOvercut(random.nextInt(2))
                .perRollChange(rolls ? random.nextInt(3) : 0)
                .build();
    }

    private List<Marker> library(Problem problem, List<Lay> plan) {
        return plan.stream()
                .map(problem::marker)
                .distinct()
                .map(marker -> {
                    Marker measured = Marker.measured(
                            marker.ratio(),
                            marker.length()
                                    .multiply(BigDecimal.valueOf(random.nextInt(90, 106), 2))
                                    .setScale(2, RoundingMode.UP));
                    measured = marker.width().map(measured::withWidth).orElse(measured);
                    return marker.group().map(measured::withGroup).orElse(measured);
                })
                .toList();
    }

    /** Each colour of each lay gets one or two rolls of one shade, with little or nothing over. */
    private List<Lay> withRolls(Problem problem, List<Lay> plan, Fabric.Builder fabric, boolean widths) {
        BigDecimal loss = BigDecimal.valueOf(random.nextInt(2) * 2L, 1);
        List<Roll> rolls = new ArrayList<>();
        List<Lay> spread = new ArrayList<>();
        for (Lay lay : plan) {
            BigDecimal ply = problem.marker(lay)
                    .length()
                    .add(problem.constraints().fabric().endLoss());
            List<RollUse> uses = new ArrayList<>();
            for (int c = 0; c < colors.size(); c++) {
                String shade = random.nextBoolean() ? "A" : "B";
                int first = step * random.nextInt(lay.plies(c) / step + 1);
                for (int plies : IntStream.of(first, lay.plies(c) - first)
                        .filter(count -> count > 0)
                        .toArray()) {
                    BigDecimal length = ply.multiply(BigDecimal.valueOf(plies))
                            .add(loss)
                            .add(BigDecimal.valueOf(chance(0.5) ? 0 : random.nextInt(40), 1));
                    Roll roll = Roll.of("R" + rolls.size(), colors.get(c), length.setScale(3, RoundingMode.UP))
                            .withShade(shade);
                    roll = widths ? roll.withWidth(lay.width().orElse(BigDecimal.valueOf(150))) : roll;
                    rolls.add(lay.group().map(roll::withGroup).orElse(roll));
                    uses.add(new RollUse(roll.id(), plies));
                }
            }
            spread.add(lay.withRolls(uses));
        }
        Collections.shuffle(rolls, random);
        fabric.rolls(rolls).rollLoss(loss).rollLengthError(0).markerLengthError(0);
        return spread;
    }

    private void maybe(IntConsumer rule, int limit) {
        if (chance(0.4)) {
            rule.accept(limit);
        }
    }

    private static IntSummaryStatistics over(List<Lay> plan, ToIntFunction<Lay> figure) {
        return plan.stream().mapToInt(figure).summaryStatistics();
    }

    private static int present(int[] counts) {
        return (int) IntStream.of(counts).filter(count -> count > 0).count();
    }

    private void limitLays(Constraints.Builder rules, List<Lay> plan, Problem problem) {
        int remainders = plan.size() > 1 && chance(0.3) ? 1 : 0;
        rules.plyMultiple(step)
                .maxRemainderLays(remainders)
                .maxGarments(over(plan, Lay::markerGarments).getMax() + random.nextInt(2));
        maybe(rules::minPlies, plan.stream().mapToInt(Lay::totalPlies).sorted().toArray()[remainders]);
        maybe(rules::maxPlies, over(plan, Lay::totalPlies).getMax());
        maybe(rules::maxLays, plan.size());
        maybe(rules::maxMarkers, (int)
                plan.stream().map(problem::marker).distinct().count());
        maybe(rules::maxColorsPerLay, over(plan, lay -> present(lay.plies())).getMax());
        maybe(rules::maxSizesPerMarker, over(plan, lay -> present(lay.ratio())).getMax());
        maybe(
                rules::maxPerSize,
                over(plan, lay -> IntStream.of(lay.ratio()).max().orElse(0)).getMax());
        maybe(rules::minGarments, over(plan, Lay::markerGarments).getMin());
        if (chance(0.3)) {
            rules.maxMarkerLength(Collections.max(plan.stream()
                            .map(lay -> problem.marker(lay).length())
                            .toList())
                    .setScale(2, RoundingMode.UP));
        }
    }

    private void limitCut(Constraints.Builder rules, Order order, List<Lay> plan) {
        int[][] cut = cut(plan);
        IntSummaryStatistics off = IntStream.range(0, colors.size())
                .flatMap(c -> IntStream.range(0, sizes.size()).map(s -> cut[c][s] - order.quantity(c, s)))
                .summaryStatistics();
        rules.undercut(Allowance.ofPieces(Math.max(0, -off.getMin())));
        maybe(pieces -> rules.overcut(Allowance.ofPieces(pieces)), Math.max(0, off.getMax()));
    }
}
