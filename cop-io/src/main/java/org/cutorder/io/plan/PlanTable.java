package org.cutorder.io.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Problem;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.sheet.Quantities;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;

/**
 * Reads the table of lays. Columns are found by their headings, in any order, and only those that define a lay are
 * read: its ratio, plies, width, group and rolls. The others follow from these, and are stale once the plan is edited.
 */
public final class PlanTable {
    private static final int SEARCHED_ROWS = 200;
    private static final String SIZE = "Size ";
    private static final String PLIES = "Plies ";

    private final Problem problem;
    private final Row heading;
    private final Remarks remarks;
    private final int[] sizes;
    private final int[] colors;

    private PlanTable(Problem problem, Row heading, List<Row> body, Remarks remarks) {
        this.problem = problem;
        this.heading = heading;
        this.remarks = remarks;
        sizes = columns(SIZE, problem.order().sizes(), body);
        colors = columns(PLIES, problem.order().colors(), body);
    }

    public static List<Lay> read(List<Grid> grids, Problem problem, Remarks remarks) {
        List<Grid> holders = grids.stream().filter(grid -> headingOf(grid) >= 0).toList();
        List<Grid> named = holders.stream()
                .filter(grid -> grid.name().equalsIgnoreCase("Lays"))
                .toList();
        if (holders.isEmpty() || (holders.size() > 1 && named.isEmpty())) {
            throw BadInput.of(
                    holders.isEmpty() ? "lays-not-found" : "several-tables-of-lays",
                    holders.isEmpty()
                            ? "no table of lays was found; it needs a heading for each size and color, such as {size:q} and {color:q}, as cop writes them"
                            : "several sheets have headings such as {size:q} and {color:q}; name the one to read Lays",
                    SIZE + problem.order().sizes().get(0),
                    PLIES + problem.order().colors().get(0));
        }
        Grid grid = named.isEmpty() ? holders.get(0) : named.get(0);
        if (holders.size() > 1) {
            remarks.add(
                    "sheet-of-lays-chosen",
                    "The workbook has several tables of lays, and that on the sheet \"Lays\" was read.");
        }
        List<Row> body = grid.rows().subList(headingOf(grid) + 1, grid.rows().size());
        try {
            List<Lay> lays = new PlanTable(problem, grid.rows().get(headingOf(grid)), body, remarks)
                    .lays(grid, body, new PlanRolls(grids, problem, remarks));
            problem.checkShape(lays);
            return lays;
        } catch (BadInputException e) {
            // A fault on the sheet of rolls has its place already.
            throw BadInput.of(e).map(fault -> fault.values().containsKey("sheet") ? fault : grid.locate(fault));
        }
    }

    private static int headingOf(Grid grid) {
        return IntStream.range(0, Math.min(SEARCHED_ROWS, grid.rows().size()))
                .filter(i -> Stream.of(SIZE, PLIES)
                        .allMatch(word -> grid.rows().get(i).texts().stream().anyMatch(text -> startsWith(text, word))))
                .findFirst()
                .orElse(-1);
    }

    private static boolean startsWith(String text, String word) {
        return text.regionMatches(true, 0, word, 0, word.length());
    }

    /** A name without its case and spacing, and without the apostrophes by which CSV keeps it from being a formula. */
    static String key(String name) {
        return Names.unspaced(Cell.of(name).text()).replace("'", "");
    }

    /** The column of each of the order's sizes or colours. */
    private int[] columns(String word, List<String> names, List<Row> body) {
        List<Integer> free = heading.filled()
                .filter(k -> startsWith(heading.text(k), word))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        int[] columns = new int[names.size()];
        for (int i = 0; i < columns.length; i++) {
            String wanted = word + names.get(i);
            Integer column = free.stream()
                    .filter(k -> key(heading.text(k)).equals(key(wanted)))
                    .min(Comparator.comparing(k -> !heading.text(k).equals(wanted)))
                    .orElseThrow(() -> BadInput.of(
                            "column-missing",
                            "row {row} has no heading {heading:q}; put that column back, or use a plan made for this order",
                            heading.number(),
                            wanted));
            free.remove(column);
            columns[i] = column;
        }
        for (int k : free) {
            if (body.stream().anyMatch(row -> row.cell(k).count() > 0)) {
                throw BadInput.of(
                        "column-unknown",
                        "{place}: {text:q} is there twice, or is not in the order; remove that column, or use a plan made for this order",
                        heading.place(k),
                        heading.text(k));
            }
        }
        return columns;
    }

    /** The column with this heading, or −1. */
    static int column(Row heading, String name) {
        return heading.filled()
                .filter(k -> key(heading.text(k)).equals(key(name)))
                .findFirst()
                .orElse(-1);
    }

    private List<Lay> lays(Grid grid, List<Row> body, PlanRolls rolls) {
        // The papers to print come last, and are mostly none.
        int last = heading.filled().max().orElse(0);
        grid.checkReaches(last == column(heading, "Print") ? last - 1 : last);
        List<Lay> lays = new ArrayList<>();
        long[] sums = new long[colors.length];
        Faults faults = new Faults();
        for (Row row : body) {
            boolean figures = IntStream.concat(Arrays.stream(sizes), Arrays.stream(colors))
                    .anyMatch(k -> row.text(k).matches("(?s)[=#].*|.{0,4}\\d.{0,12}"));
            if (!figures || row.texts().equals(heading.texts()) || isTotal(row, sums, lays.size())) {
                continue;
            }
            faults.attempt(() -> lay(row, grid, rolls).ifPresent(lay -> {
                Arrays.setAll(sums, c -> sums[c] + lay.plies()[c]);
                lays.add(lay);
            }));
            if (lays.size() > Limits.MAX_LAYS) {
                throw BadInput.of(
                        "too-many-lays",
                        "row {row}: the plan is over the limit of {limit:,} lays",
                        row.number(),
                        Limits.MAX_LAYS);
            }
        }
        faults.refuseAny();
        return lays;
    }

    /** A row that says so, or that has no lay's number and the plies of all the lays above it. */
    private boolean isTotal(Row row, long[] sums, int lays) {
        boolean said = !row.cell(column(heading, "Lay")).isNumber()
                && row.filled()
                        .filter(k -> k < Math.min(sizes[0], colors[0]))
                        .anyMatch(k -> Words.of(row.text(k)).has(Term.TOTAL));
        boolean unnumbered = !row.cell(column(heading, "Lay")).isNumber()
                && (lays > 1 || Arrays.stream(sizes).allMatch(k -> row.cell(k).isBlank()));
        if (!said
                && unnumbered
                && lays > 0
                && IntStream.range(0, sums.length)
                        .allMatch(c -> row.cell(colors[c]).count() == sums[c])) {
            remarks.leftOut("row " + row.number() + ", which is the total of the plies above it");
            return true;
        }
        return said;
    }

    private int[] counts(Row row, int[] columns) {
        return Faults.each(Arrays.stream(columns).boxed().toList(), k -> Quantities.require(row, k, heading.text(k)))
                .stream()
                .mapToInt(Long::intValue)
                .toArray();
    }

    private Optional<Lay> lay(Row row, Grid grid, PlanRolls rolls) {
        int[] ratio = counts(row, sizes);
        int[] plies = counts(row, colors);
        if (Arrays.stream(plies).allMatch(count -> count == 0)) {
            remarks.leftOut("row " + row.number() + ", which has no plies");
            return Optional.empty();
        }
        if (Arrays.stream(ratio).allMatch(count -> count == 0)) {
            throw BadInput.of(
                    "ratio-missing",
                    "row {row} has plies and no garments in its marker; fill in its sizes, or remove the row",
                    row.number());
        }
        if (grid.has(Grid.Mark.HIDDEN, row)) {
            remarks.add("row-hidden", "Row {row} is hidden, and was read like any other.", row.number());
        }
        Lay lay = rolls.addTo(withMarker(Lay.of(ratio, plies), row), row, heading);
        return Optional.of(problem.marker(lay)
                .width()
                .filter(any -> !lay.rolls().isEmpty())
                .map(lay::withWidth)
                .orElse(lay));
    }

    private Lay withMarker(Lay bare, Row row) {
        Lay lay = bare;
        int widths = column(heading, "Marker width");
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
        String group = row.text(column(heading, "Marker for")).replaceFirst("(?i)^group ", "");
        if (!group.isEmpty()) {
            lay = lay.withGroup(problem.constraints().fabric().groups().keySet().stream()
                    .filter(own -> key(own).equals(key(group)))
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
        Measure.of(row.cell(column(heading, "Marker length")))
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
