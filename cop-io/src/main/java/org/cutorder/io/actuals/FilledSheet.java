package org.cutorder.io.actuals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Quantities;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.view.LaySheetLabels;
import org.cutorder.io.words.Answers;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.json.input.Place;
import org.cutorder.style.JobMarker;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.log.Entry;
import org.cutorder.style.log.Lays;

/**
 * Reads a lay's worksheet once the spreader has filled it in. Its cells are found by their labels, so rows may come and
 * go.
 */
final class FilledSheet {

    private final JobReading job;
    private final Grid grid;
    private final Row heading;

    private FilledSheet(JobReading job, Grid grid, Row heading) {
        this.job = job;
        this.grid = grid;
        this.heading = heading;
    }

    static Optional<FilledSheet> in(Grid grid, JobReading job) {
        return rowWith(grid, LaySheetLabels.PLIES).map(heading -> new FilledSheet(job, grid, heading));
    }

    /** Whether a sheet is a lay's, of whatever job, and has anything written in its boxes. */
    static boolean isFilled(Grid grid) {
        Optional<Row> heading = rowWith(grid, LaySheetLabels.PLIES);
        return heading.isPresent()
                && (Stream.of(LaySheetLabels.REAL_LENGTH, LaySheetLabels.ISSUED)
                                .anyMatch(label ->
                                        field(grid, heading.get(), label).isPresent())
                        || body(grid, heading.get()).stream().anyMatch(row -> SpreadRows.isFilled(heading.get(), row))
                        || !spoiledRows(grid).isEmpty());
    }

    /** The job that a lay's sheet names. */
    static Optional<String> jobOf(Grid grid) {
        return rowWith(grid, LaySheetLabels.PLIES)
                .flatMap(heading -> field(grid, heading, LaySheetLabels.JOB))
                .map(Field::text);
    }

    private static List<Row> body(Grid grid, Row heading) {
        return grid.below(heading).stream()
                .takeWhile(row ->
                        column(row, LaySheetLabels.GARMENTS_CUT) < 0 && column(row, LaySheetLabels.SPOILED_COLOR) < 0)
                .toList();
    }

    private static List<Row> spoiledRows(Grid grid) {
        return rowWith(grid, LaySheetLabels.SPOILED_COLOR).map(grid::below).orElse(List.of());
    }

    /** A label may have a unit after it. */
    static int column(Row row, String label) {
        return row.filled()
                .filter(k -> row.cell(k).kind() == Cell.Kind.TEXT
                        && Names.bare(row.text(k).replaceFirst("\\(.*", "")).equals(Names.bare(label)))
                .findFirst()
                .orElse(-1);
    }

    private static Optional<Row> rowWith(Grid grid, String label) {
        return grid.rows().stream().filter(row -> column(row, label) >= 0).findFirst();
    }

    /** A cell of the sheet's head. */
    private record Field(Row row, int column, String label) {
        String text() {
            return row.text(column);
        }

        Place place() {
            return row.place(column);
        }
    }

    private Optional<Field> field(String label) {
        return field(grid, heading, label);
    }

    /** The value of a label stands two columns on, or anywhere between. */
    private static Optional<Field> field(Grid grid, Row heading, String label) {
        return grid.rows().subList(0, grid.indexOf(heading.number())).stream()
                .filter(row -> column(row, label) == row.filled().findFirst().orElse(0))
                .findFirst()
                .flatMap(row -> {
                    int own = column(row, label);
                    return row.filled()
                            .filter(k -> k > own && k <= own + 2)
                            .mapToObj(k -> new Field(row, k, row.text(own)))
                            .findFirst();
                });
    }

    private Field required(String label) {
        return field(label)
                .orElseThrow(() -> BadInput.of(
                        "label-missing",
                        "this lay sheet has lost its {label:q}; put that row back, or fill in a new sheet",
                        label));
    }

    /** Whether a cell says yes. A digit does not, since it may be the rest of a number with a comma. */
    static boolean says(Row row, int column) {
        String text = row.text(column);
        if (row.cell(column).kind() != Cell.Kind.NOTHING && !Answers.isYes(text) && !Answers.isNo(text)) {
            throw BadInput.of(
                    "value-wrong",
                    "{place}: {text:q} is neither yes nor no; write yes, or leave the cell empty",
                    row.place(column),
                    text);
        }
        return Answers.isYes(text);
    }

    /**
     * Enters what is filled in, and says whether anything was.
     *
     * @param seen the fabrics and lays of the file's other sheets that are filled in
     */
    boolean read(JobMarkers markers, Set<List<Integer>> seen) {
        try {
            int fabric = fabric();
            int revision = field(LaySheetLabels.REVISION)
                    .map(own -> job.revision(own.row, own.column))
                    .orElse(job.revision);
            if (!isFilled(grid)) {
                return false;
            }
            String name = job.plan.style().fabrics().get(fabric).name();
            job.actuals.fabric(name).revision(revision).confirmed(job.confirmed);
            Field number = required(LaySheetLabels.LAY);
            int lay = (int) number.row.cell(number.column).count();
            Lays lays = job.facts(name).lays;
            Lay printed = lays.sheet(lay, revision)
                    .or(() -> lays.sheet(lay, 0))
                    .orElseThrow(() -> BadInput.of(
                            "lay-unknown",
                            "{place}: the job has no lay {lay:q}; use the sheets of its latest revision",
                            number.place(),
                            number.text()));
            checkRatio(lay, printed);
            JobMarker marker = markers.of(name, lays.marker(printed).orElseThrow());
            SpreadRows rows = new SpreadRows(job, marker, grid, heading, body(grid, heading));
            Faults faults = new Faults();
            faults.attempt(() -> nested(marker, markers));
            boolean spread = faults.value(() -> spread(lay, printed, rows)).orElse(false);
            faults.attempt(() -> spoiled(name, lay, revision, spread));
            faults.refuseAny();
            if (spread && !seen.add(List.of(fabric, lay))) {
                throw BadInput.of(
                        "lay-repeated",
                        "lay {lay} is filled in on another sheet too; put all its rolls on one sheet, and clear the other",
                        lay);
            }
            return true;
        } catch (BadInputException refusal) {
            throw BadInput.of(refusal).map(grid::locate);
        }
    }

    /** Two re-plans of one revision give the same numbers to different lays, and only one of them is kept. */
    private void checkRatio(int lay, Lay printed) {
        List<Long> counts = grid.rows().stream()
                .filter(row -> column(row, LaySheetLabels.RATIO) >= 0)
                .flatMap(row -> row.filled().skip(1).mapToObj(k -> row.cell(k).count()))
                .toList();
        List<Long> planned = Arrays.stream(printed.ratio())
                .filter(count -> count > 0)
                .asLongStream()
                .boxed()
                .toList();
        if (!counts.isEmpty() && !counts.equals(planned)) {
            throw BadInput.of(
                    "lay-changed",
                    "this sheet's marker has the ratio {found:list}, and that of lay {lay} has {ratio:list}; if it was printed from a revision that was not kept, add its lay to the job, and report that one",
                    counts,
                    lay,
                    planned);
        }
    }

    private int fabric() {
        Field name = required(LaySheetLabels.JOB);
        job.checkJob(name.row, name.column);
        if (job.plan.style().isPlain()) {
            return 0;
        }
        Field fabric = required(LaySheetLabels.FABRIC);
        List<String> names =
                job.plan.style().fabrics().stream().map(StyleFabric::name).toList();
        return names.indexOf(JobReading.spelt(fabric.text(), names)
                .orElseThrow(() -> BadInput.of(
                        "fabric-unknown",
                        "{place}: {name:q} is not one of the job's fabrics, {choices}; correct it",
                        fabric.place(),
                        fabric.text(),
                        names)));
    }

    private void nested(JobMarker marker, JobMarkers markers) {
        field(LaySheetLabels.REAL_LENGTH)
                .ifPresent(field -> JobReading.length(field.row, field.column, Row.BLANK, UnitNames.in(field.label))
                        .ifPresent(length -> markers.take(
                                marker, MarkerReport.of(field.place(), length), JobReading.at(grid, field.place()))));
    }

    /** Enters the lay as spread, and says so; or else whether it is on the table. */
    private boolean spread(int lay, Lay printed, SpreadRows rows) {
        Optional<Field> box = field(LaySheetLabels.ISSUED);
        boolean onTable = box.filter(field -> says(field.row, field.column)).isPresent();
        if (rows.read(lay, onTable, required(LaySheetLabels.LAY).place())) {
            return true;
        }
        if (onTable && rows.planned() > 0 && printed.totalPlies() > 0 && rows.planned() != printed.totalPlies()) {
            throw BadInput.of(
                    "lay-changed",
                    "{place}: this sheet has {before:,} plies, and lay {lay} has {now:,}; go by the latest revision, or report the lay once it is spread",
                    box.orElseThrow().place(),
                    rows.planned(),
                    lay,
                    printed.totalPlies());
        }
        boolean wasIssued = field(LaySheetLabels.STATUS)
                .filter(status -> status.text().startsWith("issued"))
                .isPresent();
        box.filter(field -> (onTable && !rows.begun)
                        || (wasIssued
                                && Answers.isNo(field.text())
                                && !field.text().equalsIgnoreCase("ok")))
                .ifPresent(field -> job.actuals
                        .placedBy(JobReading.at(grid, field.place()))
                        .add("issued", new Entry.Issued(lay, !onTable)));
        return false;
    }

    /** The rows stand for all of the lay's spoiled garments, so a sheet that is spread and has none says that too. */
    private void spoiled(String fabric, int lay, int revision, boolean spread) {
        Row labels = rowWith(grid, LaySheetLabels.SPOILED_COLOR).orElse(Row.BLANK);
        Order order = job.facts(fabric).order;
        int counts = column(labels, LaySheetLabels.SPOILED_GARMENTS);
        Map<List<String>, Long> cells = new TreeMap<>(
                Comparator.comparingInt((List<String> cell) -> order.colors().indexOf(cell.get(0)))
                        .thenComparingInt(cell -> order.sizes().indexOf(cell.get(1))));
        Map<List<String>, Place> places = new HashMap<>();
        Faults.each(spoiledRows(grid), row -> {
            int sizes = column(labels, LaySheetLabels.SPOILED_SIZE);
            List<String> cell = List.of(
                    name(row, column(labels, LaySheetLabels.SPOILED_COLOR), order.colors(), "color-unknown"),
                    job.size(row.text(sizes)).orElseGet(() -> name(row, sizes, order.sizes(), "size-unknown")));
            if (row.cell(counts).isBlank()) {
                throw BadInput.of(
                        "quantity-wrong",
                        "{place} is empty; write how many garments are to be cut again",
                        row.place(Math.max(0, counts)));
            }
            places.put(cell, row.place(counts));
            return cells.merge(cell, Quantities.require(row, counts, LaySheetLabels.SPOILED_GARMENTS), Long::sum);
        });
        List<Entry.Spoiled> rows = cells.entrySet().stream()
                .map(cell -> new Entry.Spoiled(
                        cell.getKey().get(0),
                        cell.getKey().get(1),
                        (int) Math.min(Integer.MAX_VALUE, cell.getValue()),
                        lay))
                .toList();
        boolean asPrinted = revision > 0
                && rows.equals(job.plan.log().at(revision).of(fabric).spoilage.of(lay));
        if (labels.number() > 0 && (spread || !(asPrinted || rows.isEmpty()))) {
            List<Place> inTurn = cells.keySet().stream().map(places::get).toList();
            job.actuals
                    .placedBy(fault -> JobReading.at(
                                    grid, JobReading.item(fault, inTurn).orElse(labels.place(Math.max(0, counts))))
                            .apply(fault))
                    .add("spoiled", new Entry.Listed(lay, rows));
        }
    }

    /** The one of some names that a cell has. Where there is only one, the cell may be empty. */
    static String name(Row row, int column, List<String> names, String code) {
        return JobReading.spelt(
                        row.cell(column).isBlank() && names.size() == 1 ? names.get(0) : row.text(column), names)
                .orElseThrow(() -> BadInput.of(
                        code,
                        "{place}: {text:q} is not one of {choices:qlist}; write one of those",
                        row.place(Math.max(0, column)),
                        row.text(column),
                        names));
    }
}
