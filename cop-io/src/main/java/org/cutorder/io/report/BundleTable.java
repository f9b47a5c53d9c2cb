package org.cutorder.io.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.io.output.Content;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.UncutCells;
import org.cutorder.style.Bundle;
import org.cutorder.style.StylePlan;
import org.cutorder.style.Ticket;

/** A plan's bundles as a table with a row for each ticket. Its headings are the keys of the JSON. */
public final class BundleTable {
    private BundleTable() {}

    public static Content csv(StylePlan plan, List<Ticket> tickets) {
        return CsvReport.of(table(plan, tickets));
    }

    public static Content workbook(StylePlan plan, List<Ticket> tickets) {
        return ExcelReport.of(List.of(
                table(plan, tickets),
                ExcelReport.notes(
                        Stream.concat(UncutCells.note(plan.lead()).stream(), Stream.of(FabricView.title(plan) + "."))
                                .toList())));
    }

    private static ReportTable table(StylePlan plan, List<Ticket> tickets) {
        ReportTable table = new ReportTable(
                "Bundles",
                List.of(
                        "number",
                        "lay",
                        "color",
                        "size",
                        "garment",
                        "firstPly",
                        "lastPly",
                        "pieces",
                        "roll",
                        "shade",
                        "delivery",
                        "code"),
                Rows.of(tickets, ticket -> {
                    Bundle bundle = ticket.bundle();
                    return List.of(
                            bundle.number(),
                            bundle.lay(),
                            bundle.color(),
                            bundle.size(),
                            bundle.garment(),
                            bundle.firstPly(),
                            bundle.lastPly(),
                            bundle.pieces(),
                            bundle.roll(),
                            bundle.shade(),
                            bundle.delivery(),
                            ticket.code());
                }));
        if (!plan.style().isPlain()) {
            table = table.with("fabric", i -> tickets.get(i).bundle().fabric())
                    .with("matches", i -> matches(tickets.get(i).bundle(), Integer.MAX_VALUE));
        }
        if (tickets.stream().anyMatch(ticket -> !ticket.part().isEmpty())) {
            table = table.with("part", i -> tickets.get(i).part());
        }
        if (tickets.stream().anyMatch(ticket -> ticket.rolls().size() > 1)) {
            table = table.with("rolls", i -> String.join(" | ", tickets.get(i).rolls()));
        }
        return tickets.stream().anyMatch(ticket -> ticket.extraPieces() > 0)
                ? table.with("extraPieces", i -> tickets.get(i).extraPieces())
                : table;
    }

    static String matches(Bundle bundle, int most) {
        return bundle.matches().stream()
                        .limit(most)
                        .map(match -> "#" + match.bundle() + " (" + match.pieces() + ")")
                        .collect(Collectors.joining(", "))
                + (bundle.matches().size() > most ? " and " + (bundle.matches().size() - most) + " more" : "");
    }
}
