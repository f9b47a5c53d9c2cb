package org.cutorder.io.actuals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.io.load.Input;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.table.Reading;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.codec.ActualsJson;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.Schema;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.style.JobMarker;
import org.cutorder.style.Style;
import org.jsoup.nodes.Element;

/** Tells what kind of actuals a file has by its content, and enters them. */
public final class ActualsFiles {

    /** The refusals which say that a sheet is no order at all. */
    private static final Set<String> NO_ORDER = Set.of("table-not-found", "roles-undecided");

    private final JobReading job;
    private final JobMarkers markers;

    /** Reads a buyer's sheet. */
    private final Function<List<Grid>, Reading<Style>> orders;

    public ActualsFiles(JobReading job, Function<List<Grid>, Reading<Style>> orders) {
        this.job = job;
        this.orders = orders;
        markers = new JobMarkers(job);
    }

    /** Whether JSON is a job's marker list, and not an actuals file. */
    private static boolean isMarkerList(JsonField root) {
        return root.node().path("markers").path(0).has("estimatedLength")
                || (root.node().has("markers") && root.node().has("sizes"));
    }

    /** Whether JSON is a marker list with a length written in, or any other report of the floor. */
    public static boolean isFilled(JsonField root) {
        JsonNode json = root.node();
        return !json.path("markers").findValues("length").isEmpty()
                || Stream.of("spread", "issued", "spoiled", "edits").anyMatch(json::has)
                || !json.path("rolls").findValues("left").isEmpty();
    }

    /** The same for a sheet. The table of this job's lays counts too, since it may have been edited. */
    public static boolean isFilled(Grid grid, String job) {
        return FilledSheet.isFilled(grid) || MarkerTable.isFilled(grid) || EditedLays.isOf(grid, job);
    }

    private List<JobMarker> readMarkerList(JsonField root) {
        List<String> sizes = job.facts("").order.sizes();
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
                                entry.find("group").map(JsonField::label)),
                        fault -> fault.after("{place}: ", entry.path()).at(entry.pointer() + fault.path()));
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

    /** Reads JSON, a CAD system's report, the job's workbook, a table of markers, or the buyer's order. */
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
                ActualsJson.read(root, job.actuals, job.confirmed);
            }
        }
    }

    private void readSheets(List<Grid> grids) {
        if (grids.stream().anyMatch(grid -> FilledSheet.in(grid, job).isPresent())
                || EditedLays.in(grids, job).isPresent()) {
            noteIfEmpty(readWorkbook(job, grids));
            return;
        }
        List<MarkerTable> tables = grids.stream()
                .flatMap(grid -> MarkerTable.in(grid, job, markers).stream())
                .toList();
        if (tables.isEmpty()) {
            readOrder(grids);
        } else {
            noteIfEmpty(Faults.each(tables, MarkerTable::read).stream().anyMatch(count -> count > 0));
        }
    }

    /** Enters a job's lay sheets and its table of lays, and says whether anything is filled in or edited. */
    static boolean readWorkbook(JobReading job, List<Grid> grids) {
        List<FilledSheet> sheets = grids.stream()
                .flatMap(grid -> FilledSheet.in(grid, job).stream())
                .toList();
        JobMarkers markers = new JobMarkers(job);
        Set<List<Integer>> seen = new HashSet<>();
        boolean filled = Faults.each(sheets, sheet -> sheet.read(markers, seen)).contains(true);
        return EditedLays.in(grids, job).map(EditedLays::read).orElse(false) || filled;
    }

    private void readOrder(List<Grid> grids) {
        try {
            Reading<Style> revised = orders.apply(grids);
            job.actuals.order(revised.value().order(), revised.value().deliveries());
            job.remarks.add(
                    "order-revised",
                    "This is taken for the whole order as it now stands, of {garments:,} garments: read {roles}.",
                    revised.value().order().total(),
                    revised.roles());
            job.remarks.addAll(revised.warnings());
        } catch (BadInputException refusal) {
            throw NO_ORDER.contains(refusal.notices().get(0).code())
                    ? notActuals().from(refusal)
                    : refusal;
        }
    }

    private BadInput notActuals() {
        return BadInput.of(
                "actuals-not-found",
                "this has no lay sheet and no marker of the job {job}, and no order; give its workbook or its marker list once they are filled in, a table of marker names and lengths, Optitex's marker XML, the buyer's sheet, or actuals as JSON",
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
