package org.cutorder.io.actuals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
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
import org.cutorder.style.JobMarker;
import org.cutorder.style.StyleFabric;

/**
 * Reads a lay's worksheet once the spreader has filled it in. Its cells are found by their labels, so rows may come and
 * go.
 */
final class FilledSheet {

    private final Job job;
    private final Grid grid;
    private final Row heading;

    private FilledSheet(Job job, Grid grid, Row heading) {
        this.job = job;
        this.grid = grid;
        this.heading = heading;
    }

    static Optional<FilledSheet> in(Grid grid, Job job) {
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
            Field field = required(LaySheetLabels.LAY);
            int lay = (int) field.row.cell(field.column).count();
            JobMarker marker = job.plan
                    .markerOfLay(fabric, lay)
                    .orElseThrow(() -> BadInput.of(
                            "lay-unknown",
                            "{place}: the job has no lay {lay:q}; use the sheets of its latest revision",
                            field.row.place(field.column),
                            field.text()));
            job.actuals.fabric(marker.fabric());
            Faults faults = new Faults();
            List<Row> body = body(grid, heading);
            boolean spread = faults.value(() -> new SpreadRows(job, fabric, marker, heading).read(lay, body))
                    .orElse(false);
            boolean more = faults.value(() -> nested(marker, markers)).orElse(false);
            more |= faults.value(() -> issued(lay, spread)).orElse(false);
            more |= faults.value(() -> spoiled(fabric, lay)).orElse(false);
            faults.refuseAny();
            if (spread && !seen.add(List.of(fabric, lay))) {
                throw BadInput.of(
                        "lay-repeated",
                        "lay {lay} is filled in on another sheet too; put all its rolls on one sheet, and clear the other",
                        lay);
            }
            return spread || more;
        } catch (BadInputException refusal) {
            throw BadInput.of(refusal).map(grid::locate);
        }
    }

    private int fabric() {
        Field name = required(LaySheetLabels.JOB);
        if (Job.spelt(name.text(), List.of(job.plan.job())).isEmpty()) {
            throw BadInput.of(
                    "sheet-of-other-job",
                    "{place}: this sheet is of the job {name:q}, and the plan is {job}; name that job's result, and the plan that is being followed",
                    name.row.place(name.column),
                    name.text(),
                    job.plan.job());
        }
        if (job.plan.style().isPlain()) {
            return 0;
        }
        Field fabric = required(LaySheetLabels.FABRIC);
        List<String> names =
                job.plan.style().fabrics().stream().map(StyleFabric::name).toList();
        return names.indexOf(Job.spelt(fabric.text(), names)
                .orElseThrow(() -> BadInput.of(
                        "fabric-unknown",
                        "{place}: {name:q} is not one of the job's fabrics, {choices}; correct it",
                        fabric.row.place(fabric.column),
                        fabric.text(),
                        names)));
    }

    private boolean nested(JobMarker marker, JobMarkers markers) {
        Optional<MarkerReport> report = field(LaySheetLabels.REAL_LENGTH)
                .flatMap(field -> Job.length(field.row, field.column, Row.BLANK, UnitNames.in(field.label))
                        .map(length -> MarkerReport.of(field.row.place(field.column), length)));
        report.ifPresent(own -> markers.take(marker, own));
        return report.isPresent();
    }

    private boolean issued(int lay, boolean spread) {
        boolean issued = !spread
                && field(LaySheetLabels.ISSUED)
                        .filter(field -> says(field.row, field.column))
                        .isPresent();
        if (issued) {
            job.actuals.issued(lay);
        }
        return issued;
    }

    private boolean spoiled(int fabric, int lay) {
        Row labels = rowWith(grid, LaySheetLabels.SPOILED_COLOR).orElse(Row.BLANK);
        List<Row> rows = spoiledRows(grid);
        Order order = job.plan.fabrics().get(fabric).problem().order();
        int counts = column(labels, LaySheetLabels.SPOILED_GARMENTS);
        Map<List<String>, Long> cells = new LinkedHashMap<>();
        Faults.each(rows, row -> {
            List<String> cell = List.of(
                    name(row, column(labels, LaySheetLabels.SPOILED_COLOR), order.colors(), "color-unknown"),
                    name(row, column(labels, LaySheetLabels.SPOILED_SIZE), order.sizes(), "size-unknown"));
            if (row.cell(counts).isBlank()) {
                throw BadInput.of(
                        "quantity-wrong",
                        "{place} is empty; write how many garments are to be cut again",
                        row.place(Math.max(0, counts)));
            }
            return cells.merge(cell, Quantities.require(row, counts, LaySheetLabels.SPOILED_GARMENTS), Long::sum);
        });
        cells.forEach((cell, garments) ->
                job.actuals.spoiled(cell.get(0), cell.get(1), (int) Math.min(Integer.MAX_VALUE, garments), lay));
        return !cells.isEmpty();
    }

    /** The one of some names that a cell has. Where there is only one, the cell may be empty. */
    static String name(Row row, int column, List<String> names, String code) {
        return Job.spelt(row.cell(column).isBlank() && names.size() == 1 ? names.get(0) : row.text(column), names)
                .orElseThrow(() -> BadInput.of(
                        code,
                        "{place}: {text:q} is not one of {choices:qlist}; write one of those",
                        row.place(Math.max(0, column)),
                        row.text(column),
                        names));
    }
}
