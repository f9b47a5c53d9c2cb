package org.cutorder.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.style.Actuals;
import org.cutorder.style.Delivery;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.RollReport;
import org.cutorder.style.StylePlan;

/** Makes up what happens on the floor, and remembers what it has reported, without the job's help. */
final class RandomFloor {
    /** By fabric and number: each spread lay's plies, and its rolls. */
    final Map<List<Integer>, List<Object>> spread = new HashMap<>();

    final Map<List<Integer>, Lay> issued = new HashMap<>();

    /** By fabric and id: the most that open lays may take of a roll. It holds until the roll is next reported. */
    final Map<List<Object>, BigDecimal> left = new HashMap<>();

    /** The lays of the last report that corrected an earlier one. */
    final Set<List<Integer>> corrected = new HashSet<>();

    private final Random random;
    private final Set<List<Object>> rejected = new HashSet<>();
    private int names;

    RandomFloor(Random random) {
        this.random = random;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** An order in two deliveries. */
    List<Delivery> deliveries(Order order) {
        int[][] first = order.quantities();
        int[][] second = order.quantities();
        for (int c = 0; c < first.length; c++) {
            for (int s = 0; s < first[c].length; s++) {
                first[c][s] = random.nextInt(first[c][s] + 1);
                second[c][s] -= first[c][s];
            }
        }
        return List.of(
                new Delivery("PO-1", Order.of(order.colors(), order.sizes(), first)),
                new Delivery("PO-2", Order.of(order.colors(), order.sizes(), second)));
    }

    Actuals day(StylePlan plan) {
        Actuals.Builder news = Actuals.builder().revision(plan.revision()).confirmed(true);
        corrected.clear();
        left.clear();
        for (int f = 0; f < plan.fabrics().size(); f++) {
            news.fabric(plan.style().fabrics().get(f).name());
            Problem problem = plan.fabrics().get(f).problem();
            for (JobLay lay : plan.lays(f)) {
                work(news, f, problem, lay);
            }
            store(news, f, problem);
            if (chance(0.2)) {
                news.spoiled(
                        anyOf(problem.order().colors()), anyOf(problem.order().sizes()), 1 + random.nextInt(3));
            }
        }
        if (chance(0.2)) {
            Order order = changed(plan.style().order());
            news.order(order, plan.style().deliveries().isEmpty() ? List.of() : deliveries(order));
        }
        rejected.forEach(roll -> left.put(roll, BigDecimal.ZERO));
        return news.build();
    }

    private Order changed(Order order) {
        List<String> colors = Stream.concat(
                        order.colors().stream(), Stream.of("Color " + names++).filter(any -> chance(0.25)))
                .toList();
        List<String> sizes = Stream.concat(
                        order.sizes().stream(), Stream.of("Size " + names++).filter(any -> chance(0.25)))
                .toList();
        return Order.of(
                colors,
                sizes,
                IntStream.range(0, colors.size())
                        .mapToObj(c -> IntStream.range(0, sizes.size())
                                .map(s -> Math.max(
                                        0,
                                        (c < order.colors().size()
                                                                && s
                                                                        < order.sizes()
                                                                                .size()
                                                        ? order.quantity(c, s)
                                                        : 2)
                                                + random.nextInt(-4, 5)))
                                .toArray())
                        .toArray(int[][]::new));
    }

    private void work(Actuals.Builder news, int fabric, Problem problem, JobLay lay) {
        List<Integer> key = List.of(fabric, lay.number());
        boolean again = lay.status() == LayStatus.SPREAD;
        if (!again && !lay.marker().isMeasured() && chance(0.3)) {
            news.nested(lay.markerNumber(), lay.marker().length().doubleValue() * random.nextInt(94, 109) / 100);
        }
        if (chance(again ? 0.1 : 0.3)) {
            int[] plies = lay.lay().plies();
            List<RollReport> rolls = new ArrayList<>();
            boolean asPlanned = chance(0.4);
            Fabric shelf = problem.constraints().fabric();
            for (RollUse use : lay.lay().rolls()) {
                Roll roll = shelf.roll(use.id()).orElseThrow();
                plies[problem.order().colors().indexOf(roll.color())] -= use.plies();
                rolls.add(
                        asPlanned
                                ? RollReport.of(use.id(), use.plies())
                                : report(chance(0.2) ? anyOf(shelf.rolls()).id() : use.id(), use.plies()));
            }
            Set<String> onRolls = shelf.rolls().stream().map(Roll::color).collect(Collectors.toSet());
            Arrays.setAll(
                    plies, c -> asPlanned || plies[c] == 0 ? plies[c] : Math.max(0, plies[c] + random.nextInt(-4, 2)));
            if (IntStream.range(0, plies.length)
                    .anyMatch(c -> plies[c] > 0
                            && onRolls.contains(problem.order().colors().get(c)))) {
                return;
            }
            rolls.forEach(roll -> plies[
                            problem.order()
                                    .colors()
                                    .indexOf(shelf.roll(roll.id()).orElseThrow().color())] +=
                    roll.plies());
            news.spread(lay.number(), plies, rolls);
            spread.put(
                    key,
                    List.of(
                            Arrays.stream(plies).sum(),
                            rolls.stream()
                                    .filter(roll -> roll.plies() > 0)
                                    .map(roll -> new RollUse(roll.id(), roll.plies()))
                                    .toList()));
            issued.remove(key);
            corrected.add(key);
        } else if (!again && chance(0.2)) {
            news.issued(lay.number());
            issued.put(key, lay.lay());
        }
    }

    private RollReport report(String id, int planned) {
        RollReport report = RollReport.of(id, Math.max(0, planned + random.nextInt(-2, 2)));
        return chance(0.1) ? report.asRejected() : chance(0.5) ? report.withLeft(random.nextInt(30) / 10.0) : report;
    }

    private void store(Actuals.Builder news, int fabric, Problem problem) {
        List<Roll> shelf = problem.constraints().fabric().rolls();
        if (shelf.isEmpty()) {
            return;
        }
        Roll roll = anyOf(shelf);
        List<Object> key = List.of(fabric, roll.id());
        if (chance(0.15)) {
            news.rejected(roll.id(), true);
            rejected.add(key);
        } else if (chance(0.2) && !rejected.contains(key)) {
            BigDecimal length = BigDecimal.valueOf(100 * random.nextInt(200) + names++, 3);
            news.measured(roll.id(), length);
            left.put(key, length);
        }
        if (chance(0.4)) {
            Roll more = Roll.of("N" + names++, anyOf(shelf).color(), 10 + random.nextInt(60));
            news.roll(roll.group().map(more::withGroup).orElse(more).withShade("A"));
        }
    }
}
