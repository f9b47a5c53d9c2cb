package org.cutorder.io.actuals;

import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.cutorder.io.load.XmlCursor;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Messages;
import org.cutorder.json.input.Unit;
import org.cutorder.style.JobMarker;

/**
 * Reads the XML that Optitex Marker exports for one marker. It has a {@code NAME} at four depths, and may have several
 * styles. Only its name says which job it is of, since any style may have the same ratio.
 */
final class OptitexReport {
    private static final Pattern ROOT = Pattern.compile("(?is)\\s*(?:<[?!][^<]{0,2000}?>\\s*){0,9}<MARKER[\\s>]");

    /** The texts of the marker's own elements. */
    private final Map<String, String> values = new HashMap<>();

    private final Map<String, Long> ratio = new LinkedHashMap<>();
    /** The names of the styles that have garments in it. */
    private final Set<String> styles = new LinkedHashSet<>();

    private String style = "";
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
            } else if (xml.depth() == 3 && name.equals("NAME")) {
                style = xml.text().strip();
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
            styles.add(style);
        }
    }

    private Optional<Length> length(String element) {
        String text = values.getOrDefault(element, "");
        Optional<Unit> unit = Optional.of(values.getOrDefault("UNITS", ""))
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

    private void enter(Job job, JobMarkers markers) {
        String name = values.getOrDefault("NAME", "");
        Length length = length("LENGTH")
                .orElseThrow(() -> BadInput.of(
                        "length-missing",
                        "the report of the marker {marker:q} has no LENGTH; nest it, and export it again",
                        name));
        MarkerReport report = new MarkerReport("MARKER", length, ratio, length("WIDTH"), Optional.empty());
        JobMarker marker = markers.one(markers.named(name), "", "NAME", name);
        if (styles.size() > 1) {
            throw BadInput.of(
                    "marker-has-other-style",
                    "the marker {marker} holds the styles {styles:qlist}; nest this job's style alone, and export it again",
                    marker.name(),
                    styles);
        }
        if (unplaced) {
            throw BadInput.of(
                    "pieces-not-nested",
                    "some pieces of the marker {marker} are not placed, so its length is not yet known; finish nesting it, and export it again",
                    marker.name());
        }
        markers.take(marker, report);
        if (ratio.isEmpty()) {
            job.remarks.add(
                    "ratio-not-checked",
                    "The report of {marker} gives no sizes, so its ratio was not checked.",
                    marker.name());
        }
    }
}
