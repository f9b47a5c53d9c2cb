package org.cutorder.io.actuals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.load.Input;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.codec.ActualsJson;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.Schema;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.style.JobMarker;
import org.jsoup.nodes.Element;

/** Tells what kind of actuals a file has by its content, and enters them. */
public final class ActualsFiles {

    private final Job job;
    private final JobMarkers markers;

    public ActualsFiles(Job job) {
        this.job = job;
        markers = new JobMarkers(job);
    }

    /** Whether JSON is a job's marker list, and not an actuals file. */
    private static boolean isMarkerList(JsonField root) {
        return root.node().path("markers").path(0).has("estimatedLength")
                || (root.node().has("markers") && root.node().has("job"));
    }

    /** Whether JSON is a marker list with a length written in, or any other report of the floor. */
    public static boolean isFilled(JsonField root) {
        JsonNode json = root.node();
        return !json.path("markers").findValues("length").isEmpty()
                || Stream.of("spread", "issued", "spoiled").anyMatch(json::has)
                || !json.path("rolls").findValues("left").isEmpty();
    }

    /** The same for a sheet. */
    public static boolean isFilled(Grid grid) {
        return FilledSheet.isFilled(grid) || MarkerTable.isFilled(grid);
    }

    private List<JobMarker> readMarkerList(JsonField root) {
        List<String> sizes = job.plan.style().order().sizes();
        List<JsonField> filled = root.get("markers").list(entry -> entry).stream()
                .filter(entry -> entry.find("length").isPresent())
                .toList();
        noteIfEmpty(!filled.isEmpty());
        return Faults.each(filled, entry -> {
            try {
                String name = entry.get("name").label();
                JobMarker marker = markers.one(
                        markers.named(name),
                        entry.find("fabric").map(JsonField::label).orElse(""),
                        entry.path(),
                        name);
                int[] counts = entry.find("ratio").map(JsonField::ints).orElse(new int[0]);
                Map<String, Long> ratio = new LinkedHashMap<>();
                IntStream.range(0, Math.min(counts.length, sizes.size()))
                        .filter(s -> counts[s] != 0)
                        .forEach(s -> ratio.put(sizes.get(s), (long) counts[s]));
                markers.take(
                        marker,
                        new MarkerReport(
                                entry.path(),
                                length(entry, "length").orElseThrow(),
                                ratio,
                                length(entry, "width"),
                                entry.find("group").map(JsonField::label)));
                return marker;
            } catch (BadInput refusal) {
                throw refusal.map(fault -> fault.path().isEmpty() ? fault.at(entry.pointer()) : fault);
            }
        });
    }

    private static Optional<Length> length(JsonField entry, String key) {
        return entry.find(key).map(figure -> {
            figure.expect(
                    figure.decimal().signum() > 0
                            && figure.decimal().doubleValue() < 1e12
                            && figure.decimal().doubleValue() > 1e-6,
                    "a length above 0");
            return new Length(
                    figure.decimal(),
                    entry.find(key + "Unit").map(JsonField::text).map(UnitNames::named),
                    false);
        });
    }

    /** Reads JSON, a CAD system's report, a table of markers, or lay sheets. */
    public void read(Input input) {
        Optional<Element> xml = input.xml();
        if (xml.isPresent()) {
            OptitexReport.read(xml.filter(root -> root.nameIs("marker")).orElseThrow(this::notActuals), job, markers);
        } else if (!input.isJson()) {
            readSheets(input.sheets());
        } else {
            JsonField root = input.json();
            if (isMarkerList(root)) {
                Schema.MARKERS.read(root, () -> readMarkerList(root));
            } else {
                ActualsJson.read(root, job.actuals);
            }
        }
    }

    private void readSheets(List<Grid> grids) {
        List<FilledSheet> sheets = grids.stream()
                .flatMap(grid -> FilledSheet.in(grid, job).stream())
                .toList();
        if (!sheets.isEmpty()) {
            Set<List<Integer>> seen = new HashSet<>();
            noteIfEmpty(Faults.each(sheets, sheet -> sheet.read(markers, seen)).contains(true));
            return;
        }
        List<MarkerTable> tables = grids.stream()
                .flatMap(grid -> MarkerTable.in(grid, job, markers).stream())
                .toList();
        if (tables.isEmpty()) {
            throw notActuals();
        }
        noteIfEmpty(Faults.each(tables, MarkerTable::read).stream().anyMatch(count -> count > 0));
    }

    private BadInput notActuals() {
        return BadInput.of(
                "actuals-not-found",
                "this has no lay sheet and no marker of the job {job}; give its workbook or its marker list once they are filled in, a table of marker names and lengths, Optitex's marker XML, or actuals as JSON",
                job.plan.job());
    }

    private void noteIfEmpty(boolean any) {
        if (!any) {
            job.remarks.add(
                    "nothing-filled-in",
                    "Nothing is filled in, so this file changes nothing. Check that it was saved.");
        }
    }
}
