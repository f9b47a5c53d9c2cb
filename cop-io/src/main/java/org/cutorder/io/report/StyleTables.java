package org.cutorder.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.cutorder.api.Lay;
import org.cutorder.io.view.LaySheetLabels;
import org.cutorder.json.view.FabricToDraw;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayChange;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;

/** The tables of a plan over all its fabrics. For a plain order they are those of its one fabric. */
final class StyleTables {
    final List<FabricView> views;

    private final StylePlan plan;
    private final Style style;

    StyleTables(StylePlan plan) {
        this.plan = plan;
        style = plan.style();
        views = FabricView.of(plan);
    }

    /**
     * The fabrics' tables one below another, with all their columns, and a first one that names each row's fabric.
     *
     * @param prefix what stands before that name
     */
    ReportTable<?> stacked(IntFunction<ReportTable<?>> tableOf, String prefix) {
        if (style.isPlain()) {
            return tableOf.apply(0);
        }
        record Line(String fabric, List<String> headings, List<Object> cells) {}
        List<String> headings = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        String title = "";
        for (int f = 0; f < views.size(); f++) {
            ReportTable<?> table = tableOf.apply(f);
            title = table.title();
            List<String> own = table.headings();
            int place = headings.size();
            for (int k = own.size() - 1; k >= 0; k--) {
                if (!headings.contains(own.get(k))) {
                    headings.add(place, own.get(k));
                }
                place = headings.indexOf(own.get(k));
            }
            String fabric = prefix + style.fabrics().get(f).name();
            table.rows().forEach(row -> lines.add(new Line(fabric, own, row)));
        }
        ReportTable<Line> all = ReportTable.of(title, lines).with("Fabric", Line::fabric);
        for (String heading : headings) {
            all = all.with(
                    heading,
                    line -> line.headings.contains(heading) ? line.cells.get(line.headings.indexOf(heading)) : "");
        }
        return all;
    }

    ReportTable<?> each(Function<FabricView, ReportTable<?>> tableOf) {
        return stacked(f -> tableOf.apply(views.get(f)), "");
    }

    boolean hasRolls() {
        return plan.fabrics().stream().anyMatch(RollRows::apply);
    }

    /** A table of a fabric's lays, with their places in the job after its own columns. */
    ReportTable<JobLay> inJob(ReportTable<JobLay> lays) {
        return lays.with(LaySheetLabels.STATUS, FabricView::status)
                .with("Marker name", JobLay::markerName)
                .with(LaySheetLabels.JOB, row -> plan.job())
                .with(LaySheetLabels.REVISION, row -> plan.revision())
                .with("Print", row -> String.join(" and ", FabricView.toPrint(row)));
    }

    /** The lays that differ from the revision before. */
    ReportTable<?> changes() {
        return ReportTable.of("Changes", plan.changes())
                .withIf(!style.isPlain(), "Fabric", LayChange::fabric)
                .with("Lay", LayChange::lay)
                .with("Change", FabricView::kind)
                .with("Differs in", change -> String.join(" and ", FabricView.differences(change)))
                .with("Plies before", change -> change.before().map(Lay::totalPlies))
                .with("Plies now", change -> change.after().map(Lay::totalPlies));
    }

    /** A fabric's lays, with the deliveries that each completes. */
    ReportTable<JobLay> lays(int fabric) {
        FabricView view = views.get(fabric);
        Map<Integer, String> completed = plan.deliveries(fabric).stream()
                .filter(filling -> !filling.lays().isEmpty())
                .collect(Collectors.groupingBy(
                        filling -> view.number(Collections.max(filling.lays())),
                        Collectors.mapping(
                                filling -> filling.delivery().name(), Collectors.joining(" | ", "completes ", ""))));
        return PlanTables.lays(view)
                .withIf(!style.deliveries().isEmpty(), "Deliveries", row -> completed.getOrDefault(row.number(), ""));
    }

    ReportTable<?> deliveries(int fabric) {
        FabricView view = views.get(fabric);
        return ReportTable.of("Deliveries", plan.deliveries(fabric))
                .with("Delivery", own -> own.delivery().name())
                .with("Garments", own -> own.delivery().order().total())
                .with(
                        "From lays",
                        own -> spans(own.lays().stream().map(view::number).toList()))
                .with(
                        "Complete after lay",
                        own -> own.lays().stream().max(Integer::compare).map(view::number))
                .with("Missing", own -> ReportTable.positive(own.missing()));
    }

    /** The numbers of lays, as in "1-3, 5". */
    private static String spans(List<Integer> numbers) {
        List<String> spans = new ArrayList<>();
        int from = 0;
        while (from < numbers.size()) {
            int to = from;
            while (to + 1 < numbers.size() && numbers.get(to + 1) == numbers.get(to) + 1) {
                to++;
            }
            spans.add(numbers.get(from) + (to > from ? "-" + numbers.get(to) : ""));
            from = to + 1;
        }
        return String.join(", ", spans);
    }

    ReportTable<?> fabric() {
        return each(view -> {
            List<BigDecimal> lengths = FabricToDraw.of(view.plan);
            boolean known = PlanTables.hasLengths(view.plan);
            return PlanTables.fabric(view.plan).withIf(!style.isPlain(), "To draw", c -> known ? lengths.get(c) : "");
        });
    }
}
