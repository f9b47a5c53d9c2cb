package org.cutorder.io.actuals;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Lay;
import org.cutorder.api.internal.Values;
import org.cutorder.io.plan.FabricRows;
import org.cutorder.io.plan.LayTable;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.view.LaySheetLabels;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Place;
import org.cutorder.style.Edit;
import org.cutorder.style.Style;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.Lays;

/** Reads a job's own table of lays, and enters as edits where it differs from the revision that it was written for. */
final class EditedLays {
    private final JobReading job;
    private final LayTable table;

    /** A row that still names the job and the revision. */
    private final Row stamped;

    private boolean any;

    private EditedLays(JobReading job, LayTable table, Row stamped) {
        this.job = job;
        this.table = table;
        this.stamped = stamped;
    }

    static Optional<EditedLays> in(List<Grid> grids, JobReading job) {
        return LayTable.preferred(LayTable.in(grids)).stream()
                .flatMap(table -> stamped(table).map(row -> new EditedLays(job, table, row)).stream())
                .findFirst();
    }

    private static Optional<Row> stamped(LayTable table) {
        return table.grid().below(table.heading()).stream()
                .filter(row -> !row.cell(table.column(LaySheetLabels.JOB)).isBlank()
                        && row.cell(table.column(LaySheetLabels.REVISION)).isNumber())
                .findFirst();
    }

    /** Whether a sheet is the table of a job's lays. */
    static boolean isOf(Grid grid, String job) {
        return LayTable.in(List.of(grid)).stream()
                .anyMatch(table -> stamped(table)
                        .filter(row ->
                                row.text(table.column(LaySheetLabels.JOB)).equals(job))
                        .isPresent());
    }

    /** Enters the edits, and says whether there were any. */
    boolean read() {
        try {
            job.checkJob(stamped, table.column(LaySheetLabels.JOB));
            int revision = job.revision(stamped, table.column(LaySheetLabels.REVISION));
            Style style = job.plan.style();
            for (int f = 0; f < style.fabrics().size(); f++) {
                String fabric = style.fabrics().get(f).name();
                job.actuals.fabric(fabric).revision(revision).confirmed(job.confirmed);
                read(
                        new LayTable(
                                FabricRows.of(List.of(table.grid()), style, f).get(0), table.heading()),
                        job.plan.log().at(revision).of(fabric),
                        job.facts(fabric).lays);
            }
            return any;
        } catch (BadInputException refusal) {
            throw BadInput.of(refusal)
                    .map(fault -> fault.values().containsKey("sheet")
                            ? fault
                            : table.grid().locate(fault));
        }
    }

    private void read(LayTable own, FabricFacts printed, Lays now) {
        Set<Integer> seen = new HashSet<>();
        int numbers = own.column(LaySheetLabels.LAY);
        own.forEach(printed.order, job.remarks, line -> {
            Row row = line.row();
            int number = (int)
                    Math.min(Integer.MAX_VALUE, Math.max(0, row.cell(numbers).count()));
            if (number > 0 && !seen.add(number)) {
                throw BadInput.of(
                        "lay-repeated",
                        "{place}: lay {lay} is in an earlier row too; to add a lay, clear its number",
                        row.place(numbers),
                        number);
            }
            Lay before = printed.lays.planned.get(number);
            if (before != null) {
                change(line, number, before, printed.lays.pinned.contains(number));
            } else if (now.sheet(number, 0)
                    .filter(lay -> Arrays.equals(lay.ratio(), Arrays.copyOf(line.ratio(), lay.ratio().length)))
                    .isPresent()) {
                // A job that began in format 1 knows its earlier revisions only in part.
                job.remarks.leftOut("row " + row.number() + ", whose lay has changed since");
            } else {
                enter(Edit.add(line.ratio(), line.plies()), row.place(Math.max(0, numbers)));
            }
        });
        printed.lays.open().keySet().stream()
                .filter(lay -> !seen.contains(lay))
                .forEach(lay -> enter(
                        Edit.drop(lay),
                        new Place("the missing row of lay " + lay, 0, Row.letters(Math.max(0, numbers)))));
    }

    private void change(LayTable.Line line, int number, Lay before, boolean pinned) {
        Row row = line.row();
        int locks = table.column(LaySheetLabels.LOCKED);
        boolean open = !row.text(table.column(LaySheetLabels.STATUS)).matches("issued|spread");
        boolean locked = (locks >= 0 && open) ? FilledSheet.says(row, locks) : pinned;
        List<Integer> ratio = Arrays.equals(line.ratio(), before.ratio()) ? List.of() : Values.list(line.ratio());
        List<Integer> plies = Arrays.equals(line.plies(), before.plies()) ? List.of() : Values.list(line.plies());
        if (locked != pinned || !ratio.isEmpty() || !plies.isEmpty()) {
            enter(
                    new Edit(number, ratio, plies, 0, false, locked || !pinned),
                    row.place(table.column(LaySheetLabels.LAY)));
        }
    }

    private void enter(Edit edit, Place place) {
        job.actuals.placedBy(JobReading.at(table.grid(), place)).edit(edit);
        any = true;
    }
}
