package org.cutorder.io.report;

import com.google.zxing.oned.Code128Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.io.output.Content;
import org.cutorder.json.input.Messages;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.UncutCells;
import org.cutorder.style.Bundle;
import org.cutorder.style.JobLay;
import org.cutorder.style.StylePlan;
import org.cutorder.style.Ticket;

/** Bundle tickets to print, each lay's on pages of their own. */
public record TicketPages(StylePlan plan, List<Ticket> tickets) {
    /** The blank modules on either side of a barcode. */
    private static final int QUIET = 10;

    private static final int MOST_MATCHES = 8;

    public Content content() {
        Map<List<Object>, List<Ticket>> byLay = tickets.stream()
                .collect(Collectors.groupingBy(ticket ->
                        List.of(ticket.bundle().fabric(), ticket.bundle().lay())));
        List<Object> lays = new ArrayList<>();
        for (int f = 0; f < plan.fabrics().size(); f++) {
            for (JobLay lay : plan.lays(f)) {
                Optional.ofNullable(
                                byLay.get(List.of(plan.style().fabrics().get(f).name(), lay.number())))
                        .ifPresent(own -> lays.add(lay(lay, own)));
            }
        }
        return Page.of(
                "tickets.html",
                Map.of(
                        "name",
                        plan.style().name(),
                        "count",
                        tickets.size(),
                        "warning",
                        UncutCells.note(plan.lead()).orElse(""),
                        "job",
                        FabricView.title(plan),
                        "lays",
                        lays));
    }

    private Map<String, Object> lay(JobLay lay, List<Ticket> own) {
        Bundle first = own.get(0).bundle();
        int bundles = own.get(own.size() - 1).bundle().number() - first.number() + 1;
        return Map.of(
                "lay",
                layOf(first),
                "bundles",
                bundles
                        + (bundles == 1 ? " bundle" : " bundles")
                        + (own.size() > bundles ? ", " + own.size() + " tickets" : ""),
                "marker",
                lay.markerName(),
                "status",
                FabricView.status(lay),
                "new",
                lay.newTickets(),
                "tickets",
                Rows.of(own, this::ticket));
    }

    private static String layOf(Bundle bundle) {
        return (bundle.fabric().isEmpty() ? "Lay " : bundle.fabric() + ", lay ") + bundle.lay();
    }

    private Map<String, Object> ticket(Ticket ticket) {
        Bundle bundle = ticket.bundle();
        Map<String, Object> values = new HashMap<>(Map.of(
                "number",
                bundle.number(),
                "size",
                bundle.size(),
                "pieces",
                bundle.pieces(),
                "part",
                ticket.part(),
                "color",
                bundle.color(),
                "shade",
                bundle.shade(),
                "garment",
                bundle.garment(),
                "code",
                ticket.code()));
        values.put(
                "delivery",
                bundle.delivery().isEmpty() && !plan.style().deliveries().isEmpty() ? "surplus" : bundle.delivery());
        values.put("extra", ticket.extraPieces() > 0 ? ticket.extraPieces() : "");
        values.put("plies", bundle.firstPly() + "–" + bundle.lastPly());
        values.put(
                "rolls",
                ticket.rolls().isEmpty()
                        ? ""
                        : (ticket.rolls().size() == 1 ? "roll " : "rolls ") + Messages.listed(ticket.rolls()));
        values.put("for", matches(bundle));
        boolean[] modules = new Code128Writer().encode(ticket.code());
        values.put("width", modules.length + 2 * QUIET);
        values.put("bars", bars(modules));
        return values;
    }

    /** The lead fabric's bundles that a bundle of another fabric is for. */
    private String matches(Bundle bundle) {
        String lead = plan.style().fabrics().get(0).name();
        int spare = bundle.pieces()
                - bundle.matches().stream().mapToInt(Bundle.Match::pieces).sum();
        return Stream.of(
                        bundle.matches().isEmpty()
                                ? ""
                                : lead + " "
                                        + BundleTable.matches(bundle, MOST_MATCHES)
                                                .replace(" (", "\u00a0("),
                        spare > 0 ? spare + " spare" : "")
                .filter(text -> !text.isEmpty() && !bundle.fabric().equals(lead))
                .collect(Collectors.joining(", "));
    }

    /** An SVG path with a rectangle for each bar. */
    private static String bars(boolean[] modules) {
        StringBuilder bars = new StringBuilder();
        int start = 0;
        for (int i = 1; i <= modules.length; i++) {
            if (i == modules.length || modules[i] != modules[start]) {
                bars.append(
                        modules[start] ? "M" + (QUIET + start) + " 0h" + (i - start) + "v1h" + (start - i) + "z" : "");
                start = i;
            }
        }
        return bars.toString();
    }
}
