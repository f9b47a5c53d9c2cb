package org.cutorder.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Violation;
import org.cutorder.io.input.Messages;
import org.cutorder.io.view.FabricView;
import org.cutorder.io.view.FloorNotes;
import org.cutorder.io.view.RollRows;
import org.cutorder.io.view.ShownPlans;
import org.cutorder.io.view.UncutCells;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/** Plans as plain text, for a terminal or a log. */
public final class PlainText {
    private PlainText() {}

    /** One plan's figures, and for each fabric its lays, deliveries, deviations and broken rules. */
    public static String of(StylePlan plan) {
        StyleTables tables = new StyleTables(plan);
        IntFunction<String> deliveries = f -> plan.style().deliveries().isEmpty() ? "" : draw(tables.deliveries(f));
        String job = Messages.oneLine(FabricView.title(plan)) + "\n\n"
                + (plan.changes().isEmpty() ? "" : draw(tables.changes()));
        if (plan.style().isPlain()) {
            return of(tables.views.get(0), true, job, deliveries.apply(0));
        }
        StringBuilder out = new StringBuilder(plan + "\n" + job + draw(tables.fabric()));
        for (int f = 0; f < plan.fabrics().size(); f++) {
            out.append(f > 0 ? "\n" : "")
                    .append("Fabric ")
                    .append(Messages.oneLine(plan.style().fabrics().get(f).name()))
                    .append(": ")
                    .append(of(tables.views.get(f), f == 0, "\n", deliveries.apply(f)));
        }
        return out.toString();
    }

    /**
     * One fabric's part.
     *
     * @param leads whether it is cut against the order, and not against what another fabric cuts
     */
    private static String of(FabricView view, boolean leads, String job, String deliveries) {
        CutPlan plan = view.plan;
        StringBuilder out = new StringBuilder(String.format(
                Locale.ROOT,
                (leads ? "error %,d (%,d over, %,d under)" : "%2$,d spare")
                        + ", cost %4$s, lays %5$,d, markers %6$,d\n",
                plan.error(),
                plan.overcut(),
                plan.undercut(),
                plan.cost().toPlainString(),
                plan.lays().size(),
                plan.markers().size()));
        out.append(job);
        UncutCells.note(plan)
                .filter(any -> leads)
                .ifPresent(note -> out.append(Messages.oneLine(note)).append("\n\n"));
        if (!plan.lays().isEmpty()) {
            out.append(draw(lays(view))).append(deliveries);
        }
        RollTables rolls = RollRows.apply(plan) ? new RollTables(view) : null;
        if (rolls != null && !plan.openedRolls().isEmpty()) {
            out.append("Rolls of each lay, in the order of spreading:\n").append(draw(rolls.spreading()));
            ReportTable spares = rolls.spares();
            out.append(spares.rows().isEmpty() ? "" : "If a lay's rolls run out, go on with these:\n" + draw(spares));
            out.append("Pick list:\n").append(draw(rolls.pickList()));
        }
        ReportTable cut = ReportTable.cut(view);
        List<List<Object>> deviations = cut.rows().stream()
                .filter(row -> row.stream()
                        .skip(cut.headings().indexOf("Difference"))
                        .anyMatch(count -> ((Number) count).longValue() != 0))
                .toList();
        out.append(
                deviations.isEmpty()
                        ? "Every color and size is cut exactly as " + (leads ? "ordered" : "needed") + ".\n\n"
                        : draw(new ReportTable(
                                "",
                                cut.headings().stream()
                                        .map(heading -> leads ? heading : heading.replace("Ordered", "Needed"))
                                        .toList(),
                                deviations)));
        if (ReportTable.hasLengths(plan) && !plan.lays().isEmpty()) {
            out.append(draw(ReportTable.fabric(plan)));
        }
        out.append(rolls == null ? "" : draw(rolls.balances())).append(draw(ReportTable.costs(plan)));
        out.append(RollRows.restOnEstimates(view) ? RollRows.ESTIMATED + "\n" : "");
        FloorNotes.of(view).forEach(note -> out.append(note).append('\n'));
        return out + verdict(view);
    }

    private static String verdict(FabricView view) {
        String broken = Stream.concat(
                        view.plan.violations().stream().map(rule -> "Breaks " + said(rule)),
                        view.waived.stream().map(rule -> "Does not keep " + said(rule)))
                .collect(Collectors.joining());
        return broken.isEmpty() ? "It obeys every rule.\n" : broken;
    }

    private static String said(Violation broken) {
        return broken.rule().key() + ": " + Messages.oneLine(broken.message()) + ".\n";
    }

    public static String of(StyleResult result, int index) {
        StringBuilder out = new StringBuilder();
        notes(result).forEach(note -> out.append(Messages.oneLine(note)).append('\n'));
        List<StylePlan> plans = ShownPlans.of(result);
        if (!plans.isEmpty()) {
            out.append('\n')
                    .append(draw(ReportTable.front(plans)))
                    .append("Plan ")
                    .append(index + 1)
                    .append(": ")
                    .append(of(plans.get(index)));
        }
        return out.toString();
    }

    /** The sentences that head every output. */
    static List<String> notes(StyleResult whole) {
        PlanningResult result = whole.lead();
        List<String> notes = new ArrayList<>(List.of(whole.summary()
                + switch (result.stopReason()) {
                    case TIME_LIMIT -> " The search stopped at its time limit.";
                    case CANCELLED, INTERRUPTED -> " The search was stopped early.";
                    case FAILED -> " The search was cut short by a failure.";
                    case COMPLETED, PROVED -> "";
                }));
        result.startingPlan()
                .ifPresent(start -> notes.add("The starting plan has error " + start.error() + " and cost "
                        + start.cost().toPlainString() + "."
                        + result.cheapestWithin(start.error())
                                .map(plan -> " Plan " + (result.plans().indexOf(plan) + 1) + " has error "
                                        + plan.error() + " and saves "
                                        + result.saving().orElseThrow().toPlainString() + ".")
                                .orElse("")));
        return notes;
    }

    /** Names what each lay holds, which stays readable however many colours and sizes the order has. */
    private static ReportTable lays(FabricView view) {
        Order order = view.plan.problem().order();
        List<List<Object>> rows = new ArrayList<>();
        for (JobLay row : view.lays) {
            String length = row.marker().length().signum() > 0
                    ? row.marker().length().toPlainString() + " " + FabricView.lengthSource(row.marker())
                    : "";
            rows.add(List.of(
                    row.number(),
                    row.markerNumber(),
                    named(order.sizes(), row.lay().ratio()),
                    length,
                    row.marker().width().<Object>map(width -> width).orElse(""),
                    row.marker().group().orElse(""),
                    row.lay().totalPlies(),
                    named(order.colors(), row.lay().plies()),
                    FabricView.status(row)
                            + (row.locked()
                                            && (row.status() == LayStatus.FIRM
                                                    || view.ledger().isEmpty())
                                    ? ", locked"
                                    : ""),
                    row.markerName(),
                    String.join(" and ", FabricView.toPrint(row))));
        }
        return new ReportTable(
                "",
                List.of(
                        "Lay",
                        "Marker",
                        "Ratio",
                        "Length",
                        "Width",
                        "Group",
                        "Plies",
                        "Colors",
                        "Status",
                        "Marker name",
                        "Print"),
                rows);
    }

    private static String named(List<String> names, int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .mapToObj(i -> names.get(i) + ":" + counts[i])
                .collect(Collectors.joining("  "));
    }

    /** Numbers to the right, text to the left, and no column that is empty. */
    private static String draw(ReportTable table) {
        List<StringBuilder> lines = Stream.generate(StringBuilder::new)
                .limit(table.rows().size() + 1L)
                .toList();
        for (int k = 0; k < table.headings().size(); k++) {
            int column = k;
            List<Object> cells =
                    table.rows().stream().map(row -> row.get(column)).toList();
            List<String> texts = Stream.concat(
                            Stream.of(table.headings().get(k)), cells.stream().map(ReportTable::text))
                    .map(Messages::oneLine)
                    .toList();
            int width = texts.stream().mapToInt(String::length).max().orElse(0);
            boolean numeric = cells.stream().anyMatch(Number.class::isInstance);
            boolean empty = cells.stream().allMatch(""::equals);
            for (int i = 0; i < texts.size() && !empty; i++) {
                String padding = " ".repeat(width - texts.get(i).length());
                lines.get(i)
                        .append(numeric ? padding + texts.get(i) : texts.get(i) + padding)
                        .append("   ");
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing())
                .collect(Collectors.joining("\n", "", "\n\n"));
    }
}
