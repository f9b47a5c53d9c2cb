package org.cutorder.io.report;

import java.util.List;
import java.util.function.Function;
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

    private static ReportTable<?> table(StylePlan plan, List<Ticket> tickets) {
        boolean several = !plan.style().isPlain();
        return ReportTable.of("Bundles", tickets)
                .with("number", of(Bundle::number))
                .with("lay", of(Bundle::lay))
                .with("color", of(Bundle::color))
                .with("size", of(Bundle::size))
                .with("garment", of(Bundle::garment))
                .with("firstPly", of(Bundle::firstPly))
                .with("lastPly", of(Bundle::lastPly))
                .with("pieces", of(Bundle::pieces))
                .with("roll", of(Bundle::roll))
                .with("shade", of(Bundle::shade))
                .with("delivery", of(Bundle::delivery))
                .with("code", Ticket::code)
                .withIf(several, "fabric", of(Bundle::fabric))
                .withIf(several, "matches", of(bundle -> matches(bundle, Integer.MAX_VALUE)))
                .withAny("part", Ticket::part)
                .withIf(
                        tickets.stream().anyMatch(own -> own.rolls().size() > 1),
                        "rolls",
                        own -> String.join(" | ", own.rolls()))
                .withIf(tickets.stream().anyMatch(own -> own.extraPieces() > 0), "extraPieces", Ticket::extraPieces)
                .with("job", any -> plan.job())
                .with("revision", Ticket::revision);
    }

    private static Function<Ticket, ?> of(Function<Bundle, ?> value) {
        return value.compose(Ticket::bundle);
    }

    static String matches(Bundle bundle, int most) {
        return bundle.matches().stream()
                        .limit(most)
                        .map(match -> "#" + match.bundle() + " (" + match.pieces() + ")")
                        .collect(Collectors.joining(", "))
                + (bundle.matches().size() > most ? " and " + (bundle.matches().size() - most) + " more" : "");
    }
}
