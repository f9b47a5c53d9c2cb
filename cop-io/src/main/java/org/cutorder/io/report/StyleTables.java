package org.cutorder.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.json.view.FabricToDraw;
import org.cutorder.json.view.FabricView;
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
    ReportTable stacked(IntFunction<ReportTable> tableOf, String prefix) {
        List<ReportTable> tables =
                IntStream.range(0, plan.fabrics().size()).mapToObj(tableOf).toList();
        if (style.isPlain()) {
            return tables.get(0);
        }
        List<String> headings = new ArrayList<>();
        for (ReportTable table : tables) {
            int place = headings.size();
            for (int k = table.headings().size() - 1; k >= 0; k--) {
                if (!headings.contains(table.headings().get(k))) {
                    headings.add(place, table.headings().get(k));
                }
                place = headings.indexOf(table.headings().get(k));
            }
        }
        List<List<Object>> rows = new ArrayList<>();
        for (int f = 0; f < tables.size(); f++) {
            int[] places = headings.stream()
                    .mapToInt(tables.get(f).headings()::indexOf)
                    .toArray();
            for (List<Object> row : tables.get(f).rows()) {
                rows.add(Stream.concat(
                                Stream.of(prefix + style.fabrics().get(f).name()),
                                Arrays.stream(places).mapToObj(k -> k < 0 ? "" : row.get(k)))
                        .toList());
            }
        }
        headings.add(0, "Fabric");
        return new ReportTable(tables.get(0).title(), headings, rows);
    }

    ReportTable each(Function<FabricView, ReportTable> tableOf) {
        return stacked(f -> tableOf.apply(views.get(f)), "");
    }

    /** A table of a fabric's lays, with their places in the job after its own columns. */
    ReportTable inJob(ReportTable lays, int fabric) {
        List<JobLay> rows = views.get(fabric).lays;
        return lays.with("Status", b -> FabricView.status(rows.get(b)))
                .with("Marker name", b -> rows.get(b).markerName())
                .with("Job", b -> plan.job())
                .with("Revision", b -> plan.revision())
                .with("Print", b -> String.join(" and ", FabricView.toPrint(rows.get(b))));
    }

    /** The lays that differ from the revision before. */
    ReportTable changes() {
        List<List<Object>> rows = new ArrayList<>();
        for (LayChange change : plan.changes()) {
            List<String> differences = FabricView.differences(change);
            rows.add(List.of(
                    change.fabric(),
                    change.lay(),
                    FabricView.kind(change),
                    String.join(" and ", differences),
                    change.before().<Object>map(Lay::totalPlies).orElse(""),
                    change.after().<Object>map(Lay::totalPlies).orElse("")));
        }
        List<String> headings = List.of("Fabric", "Lay", "Change", "Differs in", "Plies before", "Plies now");
        int from = style.isPlain() ? 1 : 0;
        return new ReportTable(
                "Changes",
                headings.subList(from, headings.size()),
                rows.stream().map(row -> row.subList(from, row.size())).toList());
    }

    /** A fabric's lays, with the deliveries that each completes. */
    ReportTable lays(int fabric) {
        ReportTable lays = PlanTables.lays(views.get(fabric));
        Map<Integer, String> completed = plan.deliveries(fabric).stream()
                .filter(filling -> !filling.lays().isEmpty())
                .collect(Collectors.groupingBy(
                        filling -> Collections.max(filling.lays()),
                        Collectors.mapping(
                                filling -> filling.delivery().name(), Collectors.joining(" | ", "completes ", ""))));
        return style.deliveries().isEmpty() ? lays : lays.with("Deliveries", b -> completed.getOrDefault(b, ""));
    }

    ReportTable deliveries(int fabric) {
        return new ReportTable(
                "Deliveries",
                List.of("Delivery", "Garments", "From lays", "Complete after lay", "Missing"),
                plan.deliveries(fabric).stream()
                        .map(filling -> List.<Object>of(
                                filling.delivery().name(),
                                filling.delivery().order().total(),
                                spans(filling.lays().stream()
                                        .map(views.get(fabric)::number)
                                        .toList()),
                                filling.lays().isEmpty()
                                        ? ""
                                        : views.get(fabric).number(Collections.max(filling.lays())),
                                filling.missing() > 0 ? filling.missing() : ""))
                        .toList());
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

    ReportTable fabric() {
        return each(view -> {
            CutPlan part = view.plan;
            List<BigDecimal> lengths = FabricToDraw.of(part);
            return style.isPlain()
                    ? PlanTables.fabric(part)
                    : PlanTables.fabric(part).with("To draw", c -> PlanTables.hasLengths(part) ? lengths.get(c) : "");
        });
    }
}
