package org.cutorder.io.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Remarks;
import org.cutorder.json.input.BadInput;

/**
 * Reads a plan from its table of lays. Only the columns that define a lay are read: its ratio, plies, width, group and
 * rolls. The others follow from these, and are stale once the plan is edited.
 */
public final class PlanTable {
    private final Problem problem;
    private final LayTable table;
    private final Remarks remarks;

    private PlanTable(Problem problem, LayTable table, Remarks remarks) {
        this.problem = problem;
        this.table = table;
        this.remarks = remarks;
    }

    public static List<Lay> read(List<Grid> grids, Problem problem, Remarks remarks) {
        List<LayTable> all = LayTable.in(grids);
        List<LayTable> tables = LayTable.preferred(all);
        if (tables.size() != 1) {
            throw BadInput.of(
                    tables.isEmpty() ? "lays-not-found" : "several-tables-of-lays",
                    tables.isEmpty()
                            ? "no table of lays was found; it needs a heading for each size and color, such as {size:q} and {color:q}, as cop writes them"
                            : "several sheets have headings such as {size:q} and {color:q}; name the one to read Lays",
                    LayTable.SIZE + problem.order().sizes().get(0),
                    LayTable.PLIES + problem.order().colors().get(0));
        }
        if (all.size() > 1) {
            remarks.add(
                    "sheet-of-lays-chosen",
                    "The workbook has several tables of lays, and that on the sheet \"Lays\" was read.");
        }
        try {
            return new PlanTable(problem, tables.get(0), remarks).lays(new PlanRolls(grids, problem, remarks));
        } catch (BadInputException e) {
            // A fault on the sheet of rolls has its place already.
            throw BadInput.of(e)
                    .map(fault -> fault.values().containsKey("sheet")
                            ? fault
                            : tables.get(0).grid().locate(fault));
        }
    }

    private List<Lay> lays(PlanRolls rolls) {
        List<Lay> lays = new ArrayList<>();
        table.forEach(problem.order(), remarks, line -> {
            Lay lay = rolls.addTo(
                    withMarker(Lay.of(line.ratio(), line.plies()), line.row()), line.row(), table.heading());
            lays.add(problem.marker(lay)
                    .width()
                    .filter(any -> !lay.rolls().isEmpty())
                    .map(lay::withWidth)
                    .orElse(lay));
        });
        problem.checkShape(lays);
        return lays;
    }

    private Lay withMarker(Lay bare, Row row) {
        Lay lay = bare;
        int widths = table.column("Marker width");
        if (!row.cell(widths).isBlank()) {
            BigDecimal width = Measure.of(row.cell(widths))
                    .map(measure -> measure.value(false))
                    .orElseThrow(() -> BadInput.of(
                            "width-wrong",
                            "{place}: {text:q} is not a width; write one number",
                            row.place(widths),
                            row.text(widths)));
            // Every row shows its width, but a lay without rolls states one only where it is not the fabric's.
            Fabric fabric = problem.constraints().fabric();
            lay = fabric.width().filter(own -> own.compareTo(width) == 0).isPresent() ? lay : lay.withWidth(width);
        }
        String group = row.text(table.column("Marker for")).replaceFirst("(?i)^group ", "");
        if (!group.isEmpty()) {
            lay = lay.withGroup(problem.constraints().fabric().groups().keySet().stream()
                    .filter(own -> LayTable.key(own).equals(LayTable.key(group)))
                    .findFirst()
                    .orElse(group));
        }
        problem.checkShape(List.of(lay));
        checkLength(lay, row);
        return lay;
    }

    /** A length that a planner typed over ours would otherwise be lost unseen. */
    private void checkLength(Lay lay, Row row) {
        BigDecimal own = problem.marker(lay).length();
        Measure.of(row.cell(table.column("Marker length")))
                .map(measure -> measure.value(false))
                .filter(length -> own.signum() > 0 && Math.abs(length.doubleValue() - own.doubleValue()) > 0.0051)
                .ifPresent(length -> remarks.add(
                        "marker-length-differs",
                        "Row {row} has the marker length {written}, but its ratio takes {length}, which was used. A measured length belongs in the markerLibrary.",
                        row.number(),
                        length,
                        own));
    }
}
