package org.cutorder.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.io.view.Money;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.UncutCells;
import org.cutorder.style.JobLay;
import org.cutorder.style.StylePlan;

/** The table of a result's plans, and those of one fabric's lays, cut, fabric and cost. */
final class PlanTables {
    private PlanTables() {}

    static ReportTable front(List<StylePlan> plans) {
        List<List<Object>> rows = new ArrayList<>();
        for (StylePlan plan : plans) {
            List<CutPlan> parts = plan.fabrics();
            rows.add(List.of(
                    rows.size() + 1,
                    plan.error(),
                    BigDecimal.valueOf(100 * plan.lead().errorRate()).setScale(2, RoundingMode.HALF_UP),
                    new Money(plan.cost()),
                    parts.stream().mapToInt(part -> part.lays().size()).sum(),
                    parts.stream().mapToInt(part -> part.markers().size()).sum(),
                    parts.stream().mapToLong(CutPlan::totalPlies).sum(),
                    plan.isValid() && plan.revision() == 1 ? new Money(plan.lowerBound()) : "",
                    note(plan)));
        }
        ReportTable table = new ReportTable(
                "Plans",
                List.of("Plan", "Error", "Error %", "Cost", "Lays", "Markers", "Plies", "Lower bound", "Note"),
                rows);
        return plans.stream().allMatch(plan -> plan.expected().isEmpty())
                ? table
                : table.with(
                        "Expected cost",
                        p -> plans.get(p)
                                .expected()
                                .<Object>map(forecast -> new Money(forecast.cost()))
                                .orElse(""));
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
                .map(violation -> violation.rule().key())
                .collect(Collectors.joining(", "));
    }

    /** Names follow a word of ours in the headings, so no spreadsheet takes one for a formula, a date or a number. */
    static ReportTable lays(FabricView view) {
        CutPlan plan = view.plan;
        Order order = plan.problem().order();
        List<String> headings = new ArrayList<>(List.of("Lay", "Marker"));
        order.sizes().forEach(size -> headings.add("Size " + size));
        order.colors().forEach(color -> headings.add("Plies " + color));
        headings.addAll(List.of("Total plies", "Garments", "Marker length", "Length is", "Locked"));
        Fabric fabric = plan.problem().constraints().fabric();
        fabric.width().ifPresent(any -> headings.add("Marker width"));
        if (!fabric.groups().isEmpty()) {
            headings.add("Marker for");
        }
        List<List<Object>> rows = new ArrayList<>();
        for (JobLay row : view.lays) {
            Lay lay = row.lay();
            List<Object> cells = new ArrayList<>(List.of(row.number(), row.markerNumber()));
            Arrays.stream(lay.ratio()).forEach(cells::add);
            Arrays.stream(lay.plies()).forEach(cells::add);
            cells.addAll(List.of(
                    lay.totalPlies(),
                    (long) lay.totalPlies() * lay.markerGarments(),
                    row.marker().length().signum() > 0 ? row.marker().length() : "",
                    FabricView.lengthSource(row.marker()),
                    row.locked() ? "yes" : "no"));
            row.marker().width().ifPresent(cells::add);
            if (!fabric.groups().isEmpty()) {
                cells.add(row.marker().group().map(name -> "group " + name).orElse(""));
            }
            rows.add(cells);
        }
        return new ReportTable("Lays", headings, rows);
    }

    static ReportTable cut(FabricView view) {
        CutPlan plan = view.plan;
        Order order = plan.problem().order();
        int sizes = order.sizes().size();
        List<List<Object>> rows = new Rows<>(order.colors().size() * sizes, cell -> {
            int c = cell / sizes;
            int s = cell % sizes;
            long cut = plan.cut(c, s);
            return List.of(
                    order.colors().get(c),
                    order.sizes().get(s),
                    order.quantity(c, s) - view.spoiled[c][s],
                    cut,
                    cut - order.quantity(c, s));
        });
        ReportTable table =
                new ReportTable("Ordered and cut", List.of("Color", "Size", "Ordered", "Cut", "Difference"), rows);
        return view.hasSpoiled() ? table.with("Spoiled", cell -> view.spoiled[cell / sizes][cell % sizes]) : table;
    }

    static ReportTable fabric(CutPlan plan) {
        List<List<Object>> rows = new ArrayList<>();
        for (String name : plan.problem().order().colors()) {
            int color = rows.size();
            BigDecimal stock = plan.problem().stock(color).orElse(null);
            rows.add(List.of(
                    name,
                    plan.lays().stream().mapToLong(lay -> lay.plies(color)).sum(),
                    hasLengths(plan) ? plan.fabric(color) : "",
                    stock == null ? "" : stock));
        }
        return new ReportTable("Fabric", List.of("Color", "Plies", "Length", "In stock"), rows);
    }

    static boolean hasLengths(CutPlan plan) {
        return plan.markers().stream().allMatch(marker -> marker.length().signum() > 0);
    }

    static ReportTable costs(CutPlan plan) {
        List<List<Object>> rows = new ArrayList<>();
        plan.costBreakdown()
                .forEach((item, amount) -> rows.add(List.of(
                        item.name().charAt(0)
                                + item.name()
                                        .substring(1)
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', ' '),
                        new Money(amount))));
        rows.add(List.of("Total", new Money(plan.cost())));
        return new ReportTable("Cost", List.of("Item", "Cost"), rows);
    }
}
