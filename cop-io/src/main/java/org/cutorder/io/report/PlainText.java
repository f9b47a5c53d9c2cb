package org.cutorder.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Violation;
import org.cutorder.io.view.FloorNotes;
import org.cutorder.io.view.Money;
import org.cutorder.json.input.Messages;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.json.view.ShownPlans;
import org.cutorder.json.view.UncutCells;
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
        IntFunction<String> deliveries = f -> TextTable.of(tables.deliveries(f));
        String job = Messages.oneLine(FabricView.title(plan)) + "\n\n" + TextTable.of(tables.changes());
        if (plan.style().isPlain()) {
            return of(tables.views.get(0), true, job, deliveries.apply(0));
        }
        StringBuilder out = new StringBuilder("error " + plan.error() + ", cost " + new Money(plan.cost()) + "\n" + job
                + TextTable.of(tables.fabric()));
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
                (leads ? "error %,d (%,d over, %,d short)" : "%2$,d spare")
                        + ", cost %4$s, lays %5$,d, markers %6$,d\n",
                plan.error(),
                plan.overcut(),
                plan.undercut(),
                new Money(plan.cost()),
                plan.lays().size(),
                plan.markers().size()));
        out.append(job);
        UncutCells.note(plan)
                .filter(any -> leads)
                .ifPresent(note -> out.append(Messages.oneLine(note)).append("\n\n"));
        if (!plan.lays().isEmpty()) {
            out.append(TextTable.of(lays(view))).append(deliveries);
        }
        RollTables rolls = RollRows.apply(plan) ? new RollTables(view) : null;
        if (rolls != null && !plan.openedRolls().isEmpty()) {
            out.append(TextTable.under("Rolls of each lay, in the order of spreading:", rolls.spreading()))
                    .append(TextTable.under("If a lay's rolls run out, go on with these:", rolls.spares()))
                    .append(TextTable.under("Pick list:", rolls.pickList()));
        }
        String deviations = TextTable.of(PlanTables.cut(view, leads ? "Ordered" : "Needed", false));
        out.append(
                deviations.isEmpty()
                        ? "Every color and size is cut exactly as " + (leads ? "ordered" : "needed") + ".\n\n"
                        : deviations);
        if (PlanTables.hasLengths(plan) && !plan.lays().isEmpty()) {
            out.append(TextTable.of(PlanTables.fabric(plan)));
        }
        out.append(rolls == null ? "" : TextTable.of(rolls.balances())).append(TextTable.of(PlanTables.costs(plan)));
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
        return Messages.oneLine(broken.name()) + ": " + Messages.oneLine(broken.message()) + ".\n";
    }

    public static String of(StyleResult result, int index) {
        StringBuilder out = new StringBuilder();
        notes(result).forEach(note -> out.append(Messages.oneLine(note)).append('\n'));
        List<StylePlan> plans = ShownPlans.of(result);
        if (!plans.isEmpty()) {
            out.append('\n')
                    .append(TextTable.of(PlanTables.front(plans)))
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
                        + new Money(start.cost()) + "."
                        + result.cheapestWithin(start.error())
                                .map(plan -> " Plan " + (result.plans().indexOf(plan) + 1) + " has error "
                                        + plan.error() + " and "
                                        + saving(result.saving().orElseThrow()) + ".")
                                .orElse("")));
        return notes;
    }

    /** A start that breaks a rule may be cheaper than any plan. */
    private static String saving(BigDecimal amount) {
        return amount.signum() < 0 ? "costs " + new Money(amount.negate()) + " more" : "saves " + new Money(amount);
    }

    /** Names what each lay holds, which stays readable however many colours and sizes the order has. */
    private static ReportTable<?> lays(FabricView view) {
        Order order = view.plan.problem().order();
        Predicate<JobLay> locked = row -> row.locked() && (row.status() == LayStatus.FIRM || view.revision == 1);
        return ReportTable.of("", view.lays)
                .with("Lay", JobLay::number)
                .with("Marker", JobLay::markerNumber)
                .with("Ratio", row -> named(order.sizes(), row.lay().ratio()))
                .with(
                        ReportTable.in("Length", view.fabric().lengthUnit()),
                        row -> ReportTable.positive(row.marker().length()))
                .with("", row -> row.marker().length().signum() > 0 ? FabricView.lengthSource(row.marker()) : "")
                .with(
                        ReportTable.in("Width", view.fabric().widthUnit()),
                        row -> row.marker().width())
                .with("Group", row -> row.marker().group())
                .with("Plies", row -> row.lay().totalPlies())
                .with("Colors", row -> named(order.colors(), row.lay().plies()))
                .with("Status", row -> FabricView.status(row) + (locked.test(row) ? ", locked" : ""))
                .with("Marker name", JobLay::markerName)
                .with("Print", row -> String.join(" and ", FabricView.toPrint(row)));
    }

    private static String named(List<String> names, int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(i -> counts[i] > 0)
                .mapToObj(i -> names.get(i) + ":" + counts[i])
                .collect(Collectors.joining("  "));
    }
}
