package org.cutorder.io.report;

import com.google.zxing.oned.Code128Writer;
import java.util.ArrayList;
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

    /** What the template shows. */
    private record Pages(String name, int count, String warning, String job, List<Object> lays) {}

    private record Section(String from, String bundles, JobLay of, String status, List<Label> tickets) {}

    private record Label(
            Ticket ticket,
            Bundle bundle,
            String order,
            boolean extra,
            String rolls,
            String serves,
            int width,
            String bars) {}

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
                new Pages(
                        plan.style().name(),
                        tickets.size(),
                        UncutCells.note(plan.lead()).orElse(""),
                        FabricView.title(plan),
                        lays));
    }

    private Section lay(JobLay lay, List<Ticket> own) {
        Bundle first = own.get(0).bundle();
        int bundles = own.get(own.size() - 1).bundle().number() - first.number() + 1;
        String count = bundles
                + (bundles == 1 ? " bundle" : " bundles")
                + (own.size() > bundles ? ", " + own.size() + " tickets" : "");
        String from = (first.fabric().isEmpty() ? "Lay " : first.fabric() + ", lay ") + first.lay();
        return new Section(from, count, lay, FabricView.status(lay), Rows.of(own, this::label));
    }

    private Label label(Ticket ticket) {
        Bundle bundle = ticket.bundle();
        String order =
                bundle.delivery().isEmpty() && !plan.style().deliveries().isEmpty() ? "surplus" : bundle.delivery();
        String rolls = ticket.rolls().isEmpty()
                ? ""
                : (ticket.rolls().size() == 1 ? "roll " : "rolls ") + Messages.listed(ticket.rolls());
        boolean[] modules = new Code128Writer().encode(ticket.code());
        return new Label(
                ticket,
                bundle,
                order,
                ticket.extraPieces() > 0,
                rolls,
                matches(bundle),
                modules.length + 2 * QUIET,
                bars(modules));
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
