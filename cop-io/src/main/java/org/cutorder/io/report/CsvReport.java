package org.cutorder.io.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.PlanningResult;
import org.cutorder.io.view.RollRows;
import org.cutorder.io.view.ShownPlans;

/** One plan as CSV, a row a lay. */
public final class CsvReport {
    private CsvReport() {}

    public static String of(PlanningResult result, int index) throws IOException {
        List<CutPlan> plans = ShownPlans.of(result);
        CutPlan plan =
                plans.isEmpty() ? CutPlan.builder(result.problem(), List.of()).build() : plans.get(index);
        ReportTable lays = ReportTable.lays(plan);
        StringBuilder out = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180)) {
            boolean rolls = RollRows.apply(plan);
            List<String> headings = new ArrayList<>(lays.headings());
            headings.addAll(rolls ? List.of("Rolls") : List.of());
            headings.addAll(List.of("Plan error", "Plan cost", "Rules broken"));
            printer.printRecord(headings.stream().map(CsvReport::defused).toList());
            for (int b = 0; b < lays.rows().size(); b++) {
                List<Object> cells = new ArrayList<>(lays.rows().get(b));
                cells.addAll(rolls ? List.of(rolls(plan.lays().get(b))) : List.of());
                cells.addAll(List.of(plan.error(), plan.cost(), ReportTable.broken(plan)));
                printer.printRecord(cells.stream()
                        .map(ReportTable::text)
                        .map(CsvReport::defused)
                        .toList());
            }
        }
        // Without a byte-order mark Excel garbles anything but ASCII; with one, some scripts stumble.
        return out.chars().allMatch(character -> character < 128) ? out.toString() : "\uFEFF" + out;
    }

    /** The plies come first, so that no cell starts with a roll's id. */
    private static String rolls(Lay lay) {
        return lay.rolls().stream()
                .map(use -> use.plies() + " from " + use.id())
                .collect(Collectors.joining(" | "));
    }

    /** Excel set to another separator ignores our quotes, and would start a cell inside a name. */
    private static String defused(String text) {
        return text.replaceAll("([;\\t\\r\\n]\\s*)([=+@-])", "$1'$2");
    }
}
