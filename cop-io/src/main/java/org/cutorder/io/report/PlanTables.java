package org.cutorder.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.api.Violation;
import org.cutorder.io.view.LaySheetLabels;
import org.cutorder.io.view.Money;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.UncutCells;
import org.cutorder.style.JobLay;
import org.cutorder.style.StylePlan;

/** The table of a result's plans, and those of one fabric's lays, cut, fabric and cost. */
final class PlanTables {
    private PlanTables() {}

    static ReportTable<?> front(List<StylePlan> plans) {
        IdentityHashMap<StylePlan, Integer> numbers = new IdentityHashMap<>();
        plans.forEach(plan -> numbers.put(plan, numbers.size() + 1));
        return ReportTable.of("Plans", plans)
                .with("Plan", plan -> numbers.getOrDefault(plan, 0))
                .with("Error", StylePlan::error)
                .with(
                        "Error %",
                        plan -> BigDecimal.valueOf(100 * plan.lead().errorRate())
                                .setScale(2, RoundingMode.HALF_UP))
                .with("Cost", plan -> new Money(plan.cost()))
                .with("Lays", sum(part -> part.lays().size()))
                .with("Markers", sum(part -> part.markers().size()))
                .with("Plies", sum(CutPlan::totalPlies))
                .with("Lower bound", plan -> plan.isValid() && plan.revision() == 1 ? new Money(plan.lowerBound()) : "")
                .with("Note", PlanTables::note)
                .withAny("Expected cost", plan -> plan.expected().map(forecast -> new Money(forecast.cost())));
    }

    private static Function<StylePlan, Long> sum(ToLongFunction<CutPlan> count) {
        return plan -> plan.fabrics().stream().mapToLong(count).sum();
    }

    private static String note(StylePlan plan) {
        List<UncutCells.Uncut> uncut = UncutCells.of(plan.lead());
        return Stream.of(
                        !plan.isValid()
                                ? "breaks " + broken(new FabricView(plan, 0))
                                : plan.isOptimal() ? "optimal" : "",
                        uncut.isEmpty()
                                ? ""
                                : "cuts no " + uncut.get(0).color() + " "
                                        + uncut.get(0).size()
                                        + (uncut.size() > 1 ? " and " + (uncut.size() - 1) + " more" : ""))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    static String broken(FabricView view) {
        return Stream.concat(view.plan.violations().stream(), view.waived.stream())
                .map(Violation::name)
                .collect(Collectors.joining(", "));
    }

    static ReportTable<JobLay> lays(FabricView view) {
        Order order = view.plan.problem().order();
        return ReportTable.of("Lays", view.lays)
                .with("Lay", JobLay::number)
                .with("Marker", JobLay::markerNumber)
                .withEach("Size", order.sizes(), (row, s) -> row.lay().ratio(s))
                .withEach("Plies", order.colors(), (row, c) -> row.lay().plies(c))
                .with("Total plies", row -> row.lay().totalPlies())
                .with(
                        "Garments",
                        row -> (long) row.lay().totalPlies() * row.lay().markerGarments())
                .with("Marker length", row -> ReportTable.positive(row.marker().length()))
                .with("Length is", row -> FabricView.lengthSource(row.marker()))
                .with(LaySheetLabels.LOCKED, row -> row.locked() ? "yes" : "no")
                .withIf(
                        view.fabric().width().isPresent(),
                        "Marker width",
                        row -> row.marker().width())
                .withIf(
                        !view.fabric().groups().isEmpty(),
                        "Marker for",
                        row -> row.marker().group().map(name -> "group " + name));
    }

    /**
     * What is cut of each colour and size.
     *
     * @param wanted the heading of what should be
     * @param all whether to list the cells that are cut exactly too
     */
    static ReportTable<?> cut(FabricView view, String wanted, boolean all) {
        record Cut(int color, int size, long garments) {}
        Order order = view.plan.problem().order();
        int sizes = order.sizes().size();
        List<Cut> cells = IntStream.range(0, order.colors().size() * sizes)
                .mapToObj(k -> new Cut(k / sizes, k % sizes, view.plan.cut(k / sizes, k % sizes)))
                .toList();
        ToLongFunction<Cut> needed = cut -> order.quantity(cut.color, cut.size);
        ToLongFunction<Cut> spoiled = cut -> view.spoiled[cut.color][cut.size];
        return ReportTable.of("Ordered and cut", cells)
                .with("Color", cut -> order.colors().get(cut.color))
                .with("Size", cut -> order.sizes().get(cut.size))
                .with(wanted, cut -> needed.applyAsLong(cut) - spoiled.applyAsLong(cut))
                .with("Cut", Cut::garments)
                .with("Over", cut -> ReportTable.positive(cut.garments - needed.applyAsLong(cut)))
                .with("Short", cut -> ReportTable.positive(needed.applyAsLong(cut) - cut.garments))
                .withIf(view.hasSpoiled(), "Spoiled", spoiled::applyAsLong)
                .only(cut -> all || cut.garments != needed.applyAsLong(cut) || spoiled.applyAsLong(cut) > 0);
    }

    static ReportTable<Integer> fabric(CutPlan plan) {
        List<String> colors = plan.problem().order().colors();
        boolean known = hasLengths(plan);
        return ReportTable.of("Fabric", colors.size())
                .with("Color", colors::get)
                .with(
                        "Plies",
                        c -> plan.lays().stream().mapToLong(lay -> lay.plies(c)).sum())
                .with("Length", c -> known ? plan.fabric(c) : "")
                .with("In stock", plan.problem()::stock);
    }

    static boolean hasLengths(CutPlan plan) {
        return plan.markers().stream().allMatch(marker -> marker.length().signum() > 0);
    }

    static ReportTable<?> costs(CutPlan plan) {
        Map<String, BigDecimal> costs = new LinkedHashMap<>();
        plan.costBreakdown().forEach((item, amount) -> {
            String name =
                    item == CostItem.OVERCUT ? "Garments over" : item.name().replace('_', ' ');
            costs.put(name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT), amount);
        });
        costs.put("Total", plan.cost());
        return ReportTable.of("Cost", List.copyOf(costs.entrySet()))
                .with("Item", Map.Entry::getKey)
                .with("Cost", item -> new Money(item.getValue()));
    }
}
