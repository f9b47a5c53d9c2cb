package org.cutorder.io.report;

import com.google.zxing.oned.Code128Writer;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.output.Content;
import org.cutorder.json.input.Messages;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.UncutCells;
import org.cutorder.style.Bundle;
import org.cutorder.style.JobLay;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.Ticket;

/** A plan's tickets to print. Each lay's start a page of their own, so that they can go to the table with its sheet. */
public final class TicketPages {
    /** Blank modules on each side of a barcode, which a scanner needs to find it. */
    private static final int QUIET = 10;

    /** A ticket names so many of the bundles that it matches. */
    private static final int MOST_MATCHES = 8;

    private final StylePlan plan;
    private final Style style;
    private final List<Ticket> tickets;

    public TicketPages(StylePlan plan, List<Ticket> tickets) {
        this.plan = plan;
        this.tickets = tickets;
        style = plan.style();
    }

    public Content content() {
        return Page.of(
                "tickets.html",
                Map.of(
                        "name",
                        out -> out.write(Page.escaped(style.name())),
                        "count",
                        out -> out.write(String.valueOf(tickets.size())),
                        "warning",
                        out -> out.write(UncutCells.note(plan.lead())
                                .map(note -> "<p class=\"warning\">" + Page.escaped(note) + "</p>")
                                .orElse("")),
                        "tickets",
                        this::write));
    }

    /** The tickets are in the order of the lays. */
    private void write(Writer out) throws IOException {
        int from = 0;
        for (int f = 0; f < plan.fabrics().size(); f++) {
            String fabric = style.fabrics().get(f).name();
            for (JobLay lay : plan.lays(f)) {
                int count = (int) IntStream.range(from, tickets.size())
                        .mapToObj(i -> tickets.get(i).bundle())
                        .takeWhile(bundle ->
                                bundle.lay() == lay.number() && bundle.fabric().equals(fabric))
                        .count();
                if (count > 0) {
                    write(lay, tickets.subList(from, from + count), out);
                }
                from += count;
            }
        }
    }

    private void write(JobLay lay, List<Ticket> own, Writer out) throws IOException {
        Bundle first = own.get(0).bundle();
        int bundles = own.get(own.size() - 1).bundle().number() - first.number() + 1;
        out.write("<section><h2>" + Page.escaped(layOf(first)) + ": " + bundles
                + (bundles == 1 ? " bundle" : " bundles") + (own.size() > bundles ? ", " + own.size() + " tickets" : "")
                + " <small>" + Page.escaped(about(lay)) + "</small></h2><div class=\"tickets\">\n");
        for (Ticket ticket : own) {
            out.write(ticket(ticket));
        }
        out.write("</div></section>\n");
    }

    private String about(JobLay lay) {
        return FabricView.title(plan) + " · marker " + lay.markerName() + " · " + FabricView.status(lay)
                + (lay.newTickets() ? " · new tickets: discard any earlier ones of this lay" : "");
    }

    private static String layOf(Bundle bundle) {
        return (bundle.fabric().isEmpty() ? "Lay " : bundle.fabric() + ", lay ") + bundle.lay();
    }

    private String ticket(Ticket ticket) {
        Bundle bundle = ticket.bundle();
        boolean follows = !bundle.fabric().equals(style.fabrics().get(0).name());
        boolean surplus = bundle.delivery().isEmpty() && !style.deliveries().isEmpty();
        int spare = bundle.pieces()
                - bundle.matches().stream().mapToInt(Bundle.Match::pieces).sum();
        String matched = Stream.of(
                        BundleTable.matches(bundle, MOST_MATCHES).replace(" (", "\u00a0("),
                        spare > 0 ? spare + " spare" : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        return "<article class=\"ticket\"><header><b>#" + bundle.number() + "</b><b>" + Page.escaped(bundle.size())
                + "</b><b>" + bundle.pieces() + " pcs</b></header>"
                + (ticket.part().isEmpty() ? "" : "<h3>" + Page.escaped(ticket.part()) + "</h3>") + "<dl>"
                + field("Style", style.name())
                + field(
                        "PO",
                        surplus
                                ? "surplus"
                                : bundle.delivery()
                                        + (ticket.extraPieces() > 0
                                                ? ", with " + ticket.extraPieces() + " extra of a pair"
                                                : ""))
                + field("Color", bundle.color() + (bundle.shade().isEmpty() ? "" : ", shade " + bundle.shade()))
                + field("From", layOf(bundle) + ", garment " + bundle.garment())
                + field(
                        "Plies",
                        bundle.firstPly() + "–" + bundle.lastPly()
                                + (ticket.rolls().isEmpty()
                                        ? ""
                                        : (ticket.rolls().size() == 1 ? ", roll " : ", rolls ")
                                                + Messages.listed(ticket.rolls())))
                + field(
                        "For",
                        follows
                                ? (bundle.matches().isEmpty()
                                                ? ""
                                                : style.fabrics().get(0).name() + " ")
                                        + matched
                                : "")
                + "</dl>" + barcode(ticket.code()) + "<code>" + ticket.code() + "</code></article>\n";
    }

    private static String field(String label, String value) {
        return value.isEmpty() ? "" : "<dt>" + label + "</dt><dd>" + Page.escaped(value) + "</dd>";
    }

    /** Code 128, which every line scanner reads. */
    private static String barcode(String code) {
        boolean[] modules = new Code128Writer().encode(code);
        StringBuilder bars = new StringBuilder();
        int start = 0;
        for (int i = 1; i <= modules.length; i++) {
            if (i == modules.length || modules[i] != modules[start]) {
                bars.append(
                        modules[start] ? "M" + (QUIET + start) + " 0h" + (i - start) + "v1h" + (start - i) + "z" : "");
                start = i;
            }
        }
        return "<svg viewBox=\"0 0 " + (modules.length + 2 * QUIET) + " 1\" preserveAspectRatio=\"none\"><path d=\""
                + bars + "\"/></svg>";
    }
}
