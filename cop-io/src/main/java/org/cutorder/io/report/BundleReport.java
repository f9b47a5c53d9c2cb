package org.cutorder.io.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.zxing.oned.Code128Writer;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.io.json.JsonText;
import org.cutorder.io.view.FabricView;
import org.cutorder.io.view.UncutCells;
import org.cutorder.style.Bundle;
import org.cutorder.style.JobLay;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;

/** A plan's bundles as data for an MES, and as tickets to print. */
public final class BundleReport {
    /** Blank modules on each side of a barcode, which a scanner needs to find it. */
    private static final int QUIET = 10;

    /** A ticket names so many of the bundles that it matches. */
    private static final int MOST_MATCHES = 8;

    private final StylePlan plan;
    private final Style style;
    private final List<Bundle> bundles;

    /** By fabric and number. */
    private final Map<List<Object>, JobLay> lays = new HashMap<>();

    public BundleReport(StylePlan plan, List<Bundle> bundles) {
        this.plan = plan;
        style = plan.style();
        this.bundles = bundles;
        for (int f = 0; f < plan.fabrics().size(); f++) {
            String fabric = style.fabrics().get(f).name();
            plan.lays(f).forEach(lay -> lays.put(List.of(fabric, lay.number()), lay));
        }
    }

    private JobLay lay(Bundle bundle) {
        return Objects.requireNonNull(lays.get(List.of(bundle.fabric(), bundle.lay())));
    }

    public String json() {
        ObjectNode json = JsonText.object().put("job", plan.job()).put("revision", plan.revision());
        UncutCells.note(plan.lead()).ifPresent(note -> json.put("uncutNote", note));
        return JsonText.of(json.set("bundles", JsonText.array(bundles, BundleReport::json)));
    }

    private static ObjectNode json(Bundle bundle) {
        ObjectNode json = JsonText.object().put("number", bundle.number());
        put(json, "fabric", bundle.fabric());
        json.put("lay", bundle.lay())
                .put("color", bundle.color())
                .put("size", bundle.size())
                .put("garment", bundle.garment())
                .put("firstPly", bundle.firstPly())
                .put("lastPly", bundle.lastPly())
                .put("pieces", bundle.pieces());
        put(json, "roll", bundle.roll());
        put(json, "shade", bundle.shade());
        put(json, "delivery", bundle.delivery());
        json.put("code", bundle.code());
        return bundle.matches().isEmpty()
                ? json
                : json.set(
                        "matches",
                        JsonText.array(
                                bundle.matches(),
                                match -> JsonText.object()
                                        .put("bundle", match.bundle())
                                        .put("pieces", match.pieces())));
    }

    private static void put(ObjectNode json, String key, String text) {
        if (!text.isEmpty()) {
            json.put(key, text);
        }
    }

    public String csv() throws IOException {
        return CsvReport.of(table());
    }

    public byte[] workbook() throws IOException {
        List<List<Object>> notes = Stream.concat(
                        UncutCells.note(plan.lead()).stream(), Stream.of(FabricView.title(plan) + "."))
                .map(List::<Object>of)
                .toList();
        return ExcelReport.of(List.of(table(), new ReportTable("Notes", List.of("Notes"), notes)));
    }

    /** Its headings are the keys of the JSON. */
    private ReportTable table() {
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
                bundles.stream()
                        .map(bundle -> List.<Object>of(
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
                                bundle.code()))
                        .toList());
        return style.isPlain()
                ? table
                : table.with("fabric", i -> bundles.get(i).fabric())
                        .with("matches", i -> matches(bundles.get(i), Integer.MAX_VALUE));
    }

    private static String matches(Bundle bundle, int most) {
        return bundle.matches().stream()
                        .limit(most)
                        .map(match -> "#" + match.bundle() + " (" + match.pieces() + ")")
                        .collect(Collectors.joining(", "))
                + (bundle.matches().size() > most ? " and " + (bundle.matches().size() - most) + " more" : "");
    }

    /** Each lay's tickets start a page of their own, so that they can go to the table with its sheet. */
    public String tickets() throws IOException {
        StringBuilder out = new StringBuilder();
        for (List<Bundle> lay : bundles.stream()
                .collect(Collectors.groupingBy(
                        bundle -> List.of(bundle.fabric(), bundle.lay()), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            out.append("<section><h2>")
                    .append(Page.escaped(layOf(lay.get(0))))
                    .append(": ")
                    .append(lay.size())
                    .append(lay.size() == 1 ? " bundle" : " bundles")
                    .append(" <small>")
                    .append(Page.escaped(about(lay(lay.get(0)))))
                    .append("</small></h2><div class=\"tickets\">\n");
            lay.forEach(bundle -> out.append(ticket(bundle)));
            out.append("</div></section>\n");
        }
        String warning = UncutCells.note(plan.lead())
                .map(note -> "<p class=\"warning\">" + Page.escaped(note) + "</p>")
                .orElse("");
        return Page.of(
                "tickets.html",
                Map.of(
                        "name",
                        Page.escaped(style.name()),
                        "count",
                        String.valueOf(bundles.size()),
                        "warning",
                        warning,
                        "tickets",
                        out.toString()));
    }

    private String about(JobLay lay) {
        return FabricView.title(plan) + " · marker " + lay.markerName() + " · " + FabricView.status(lay)
                + (lay.newTickets() ? " · new tickets: discard any earlier ones of this lay" : "");
    }

    private static String layOf(Bundle bundle) {
        return (bundle.fabric().isEmpty() ? "Lay " : bundle.fabric() + ", lay ") + bundle.lay();
    }

    private String ticket(Bundle bundle) {
        boolean follows = !bundle.fabric().equals(style.fabrics().get(0).name());
        boolean surplus = bundle.delivery().isEmpty() && !style.deliveries().isEmpty();
        int spare = bundle.pieces()
                - bundle.matches().stream().mapToInt(Bundle.Match::pieces).sum();
        String matched = Stream.of(
                        matches(bundle, MOST_MATCHES).replace(" (", "\u00a0("), spare > 0 ? spare + " spare" : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        return "<article class=\"ticket\"><header><b>#" + bundle.number() + "</b><b>" + Page.escaped(bundle.size())
                + "</b><b>" + bundle.pieces() + " pcs</b></header><dl>"
                + field("Style", style.name())
                + field("PO", surplus ? "surplus" : bundle.delivery())
                + field("Color", bundle.color() + (bundle.shade().isEmpty() ? "" : ", shade " + bundle.shade()))
                + field("From", layOf(bundle) + ", garment " + bundle.garment())
                + field(
                        "Plies",
                        bundle.firstPly() + "–" + bundle.lastPly()
                                + (bundle.roll().isEmpty() ? "" : ", roll " + bundle.roll()))
                + field(
                        "For",
                        follows
                                ? (bundle.matches().isEmpty()
                                                ? ""
                                                : style.fabrics().get(0).name() + " ")
                                        + matched
                                : "")
                + "</dl>" + barcode(bundle.code()) + "<code>" + bundle.code() + "</code></article>\n";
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
