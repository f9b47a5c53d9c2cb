package org.cutorder.io.actuals;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Unit;
import org.cutorder.style.JobMarker;
import org.jsoup.nodes.Element;

/**
 * Reads the XML that Optitex Marker exports for one marker. Only its name says which job it is of, since any style may
 * have the same ratio.
 */
final class OptitexReport {
    private OptitexReport() {}

    private static String text(Element owner, String name) {
        return owner.select("> " + name).text();
    }

    private static long count(String text) {
        if (!text.matches("\\d{0,9}")) {
            throw BadInput.of(
                    "cad-report-damaged", "this marker report has {text:q} for a count; export it again", text);
        }
        return text.isEmpty() ? 0 : Long.parseLong(text);
    }

    static void read(Element report, JobReading job, JobMarkers markers) {
        if (report.endSourceRange().isImplicit()) {
            throw BadInput.of("cad-report-damaged", "this marker report is cut short; export it again");
        }
        String name = text(report, "NAME");
        JobMarker marker = markers.one(markers.named(name), "", "NAME", name);
        Map<String, Long> ratio = new LinkedHashMap<>();
        Set<String> styles = new LinkedHashSet<>();
        for (Element size : report.select("SIZE")) {
            long sets = count(text(size, "NB_OF_SETS"));
            if (sets > 0) {
                ratio.merge(text(size, "NAME"), sets, Long::sum);
                styles.add(text(Objects.requireNonNull(size.parent()), "NAME"));
            }
        }
        if (styles.size() > 1) {
            throw BadInput.of(
                    "marker-has-other-style",
                    "the marker {marker} holds the styles {styles:qlist}; nest this job's style alone, and export it again",
                    marker.name(),
                    styles);
        }
        if (report.select("ORDER_INFO").stream()
                .anyMatch(piece -> count(piece.attr("NESTED")) < count(piece.attr("TOTAL")))) {
            throw BadInput.of(
                    "pieces-not-nested",
                    "some pieces of the marker {marker} are not placed, so its length is not yet known; finish nesting it, and export it again",
                    marker.name());
        }
        Length length = length(report, "LENGTH")
                .orElseThrow(() -> BadInput.of(
                        "length-missing",
                        "the report of the marker {marker:q} has no LENGTH; nest it, and export it again",
                        name));
        markers.take(
                marker,
                new MarkerReport("MARKER", length, ratio, length(report, "WIDTH"), Optional.empty()),
                fault -> fault.after("{place}: ", "LENGTH").at(""));
        if (ratio.isEmpty()) {
            job.remarks.add(
                    "ratio-not-checked",
                    "The report of {marker} gives no sizes, so its ratio was not checked.",
                    marker.name());
        }
    }

    private static Optional<Length> length(Element report, String element) {
        String text = text(report, element);
        Optional<Unit> unit = Optional.of(report.select("> UNITS").attr("LINEAR"))
                .filter(name -> !name.isEmpty())
                .map(UnitNames::named);
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(Length.of(Cell.of(text), unit)
                        .map(own -> new Length(own.figure(), own.unit(), false))
                        .orElseThrow(() -> BadInput.of(
                                "length-wrong",
                                "{place}: {text:q} is not a length; export the report again",
                                element,
                                text)));
    }
}
