package org.cutorder.io.report;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.cutorder.api.CutPlan;
import org.cutorder.api.PlanningResult;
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
            printer.printRecord(
                    Stream.concat(lays.headings().stream(), Stream.of("Plan error", "Plan cost", "Rules broken"))
                            .map(CsvReport::defused)
                            .toList());
            for (List<Object> row : lays.rows()) {
                printer.printRecord(
                        Stream.concat(row.stream(), Stream.of(plan.error(), plan.cost(), ReportTable.broken(plan)))
                                .map(ReportTable::text)
                                .toList());
            }
        }
        // Without a byte-order mark Excel garbles anything but ASCII; with one, some scripts stumble.
        return out.chars().allMatch(character -> character < 128) ? out.toString() : "\uFEFF" + out;
    }

    /** Excel set to another separator ignores our quotes, and would start a cell inside a name. */
    private static String defused(String heading) {
        return heading.replaceAll("([;\\t\\r\\n]\\s*)([=+@-])", "$1'$2");
    }
}
