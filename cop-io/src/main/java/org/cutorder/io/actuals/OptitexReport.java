package org.cutorder.io.actuals;

import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.cutorder.io.load.XmlCursor;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.words.Unit;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Messages;
import org.cutorder.style.JobMarker;

/**
 * Reads the XML that Optitex Marker exports for one marker. It has a {@code NAME} at four depths, and may have several
 * styles.
 */
final class OptitexReport {
    private static final Pattern ROOT = Pattern.compile("(?is)\\s*(?:<[?!].{0,2000}?>\\s*){0,9}<MARKER[\\s>]");

    /** The texts of the marker's own elements. */
    private final Map<String, String> values = new HashMap<>();

    private final Map<String, Long> ratio = new LinkedHashMap<>();
    private boolean unplaced;

    private OptitexReport() {}

    static boolean is(String text) {
        return ROOT.matcher(text).lookingAt();
    }

    static void read(String text, Job job, JobMarkers markers) {
        OptitexReport report = new OptitexReport();
        try {
            report.parse(new XmlCursor(new StringReader(text.strip())));
        } catch (XMLStreamException | NumberFormatException e) {
            throw BadInput.of(
                            "cad-report-damaged",
                            "this marker report is cut short or damaged ({reason}); export it again",
                            Messages.oneLine(String.valueOf(e.getMessage())))
                    .from(e);
        }
        report.enter(job, markers);
    }

    private void parse(XmlCursor xml) throws XMLStreamException {
        xml.nextInside(0);
        while (xml.nextInside(1)) {
            String name = xml.name();
            if (name.equals("SIZE")) {
                size(xml);
            } else if (xml.depth() == 2 && name.equals("UNITS")) {
                values.put(name, xml.attribute("LINEAR", ""));
            } else if (xml.depth() == 2 && List.of("NAME", "LENGTH", "WIDTH").contains(name)) {
                values.put(name, xml.text().strip());
            }
        }
    }

    private void size(XmlCursor xml) throws XMLStreamException {
        int depth = xml.depth();
        String name = "";
        long sets = 0;
        while (xml.nextInside(depth)) {
            if (xml.name().equals("ORDER_INFO")) {
                unplaced |= xml.number("NESTED", 0) < xml.number("TOTAL", 0);
            } else if (xml.depth() == depth + 1 && xml.name().equals("NAME")) {
                name = xml.text().strip();
            } else if (xml.depth() == depth + 1 && xml.name().equals("NB_OF_SETS")) {
                sets = Integer.parseInt(xml.text().strip());
            }
        }
        if (sets != 0) {
            ratio.merge(name, sets, Long::sum);
        }
    }

    private Optional<Length> length(String element) {
        String text = values.getOrDefault(element, "");
        Optional<Unit> unit = Optional.of(values.getOrDefault("UNITS", ""))
                .filter(name -> !name.isEmpty())
                .map(Unit::named);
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

    private void enter(Job job, JobMarkers markers) {
        String name = values.getOrDefault("NAME", "");
        Length length = length("LENGTH")
                .orElseThrow(() -> BadInput.of(
                        "length-missing",
                        "the report of the marker {marker:q} has no LENGTH; nest it, and export it again",
                        name));
        MarkerReport report = new MarkerReport("MARKER", length, ratio, length("WIDTH"), Optional.empty());
        List<JobMarker> named = markers.named(name);
        List<JobMarker> like = named.isEmpty() ? markers.like(report) : List.of();
        JobMarker marker = markers.one(like.size() == 1 ? like : named, "", "NAME", name);
        markers.take(marker, report);
        if (named.isEmpty()) {
            job.remarks.add(
                    "marker-matched-by-ratio",
                    "The job has no marker {name:q}. The report was taken for {marker}, which has its ratio; check that it is of this style.",
                    name,
                    marker.name());
        }
        if (ratio.isEmpty()) {
            job.remarks.add(
                    "ratio-not-checked",
                    "The report of {marker} gives no sizes, so its ratio was not checked.",
                    marker.name());
        }
        if (unplaced) {
            job.remarks.add(
                    "pieces-not-nested",
                    "Some pieces of {marker} are not nested, so it may come out longer.",
                    marker.name());
        }
    }
}
