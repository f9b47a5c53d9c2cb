package org.cutorder.io.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Quantities;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;

/** A plan's table of lays. Its columns are found by their headings, in any order. */
public record LayTable(Grid grid, Row heading) {
    private static final int SEARCHED_ROWS = 200;
    static final String SIZE = "Size ";
    static final String PLIES = "Plies ";

    /** The row of one lay. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Line(Row row, int[] ratio, int[] plies) {}

    /** Those of all sheets that have one. */
    public static List<LayTable> in(List<Grid> grids) {
        return grids.stream()
                .flatMap(grid -> grid.rows().stream()
                        .limit(SEARCHED_ROWS)
                        .filter(row -> Stream.of(SIZE, PLIES)
                                .allMatch(word -> row.texts().stream().anyMatch(text -> startsWith(text, word))))
                        .limit(1)
                        .map(heading -> new LayTable(grid, heading)))
                .toList();
    }

    /** Of several, those on a sheet that is named as cop names it. */
    public static List<LayTable> preferred(List<LayTable> tables) {
        List<LayTable> named = tables.stream()
                .filter(table -> table.grid.name().equalsIgnoreCase("Lays"))
                .toList();
        return named.isEmpty() ? tables : named;
    }

    private static boolean startsWith(String text, String word) {
        return text.regionMatches(true, 0, word, 0, word.length());
    }

    /** A name without its case and spacing, and without the apostrophes by which CSV keeps it from being a formula. */
    static String key(String name) {
        return Names.unspaced(Cell.of(name).text()).replace("'", "");
    }

    /** The column with this heading, or −1. */
    static int column(Row heading, String name) {
        return heading.filled()
                .filter(k -> key(heading.text(k)).equals(key(name)))
                .findFirst()
                .orElse(-1);
    }

    /** The same in this table. */
    public int column(String name) {
        return column(heading, name);
    }

    /** The column of each of the order's sizes or colours. */
    private int[] columns(String word, List<String> names) {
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
            for (Row row : grid.below(heading)) {
                if (row.cell(k).count() > 0) {
                    throw BadInput.of(
                            "column-unknown",
                            "{place}: this stands under {text:q}, which is there twice, or is not in this row's order; clear the cell, or use a plan made for this order",
                            row.place(k),
                            heading.text(k));
                }
            }
        }
        return columns;
    }

    /** Passes on each row that has a lay of an order, and refuses the table for the faults of them all. */
    public void forEach(Order order, Remarks remarks, Consumer<Line> taker) {
        int[] sizes = columns(SIZE, order.sizes());
        int[] colors = columns(PLIES, order.colors());
        // The papers to print come last, and are mostly none.
        int last = heading.filled().max().orElse(0);
        grid.checkReaches(last == column("Print") ? last - 1 : last);
        List<Line> lines = new ArrayList<>();
        Faults faults = new Faults();
        for (Row row : grid.below(heading)) {
            boolean figures = IntStream.concat(Arrays.stream(sizes), Arrays.stream(colors))
                    .anyMatch(k -> row.text(k).matches("(?s)[=#].*|.{0,4}\\d.{0,12}"));
            if (!figures || row.texts().equals(heading.texts()) || saysTotal(row, Math.min(sizes[0], colors[0]))) {
                continue;
            }
            if (addsUp(row, lines, sizes, colors)) {
                remarks.leftOut("row " + row.number() + ", which is the total of the plies above it");
                continue;
            }
            faults.attempt(() -> line(row, sizes, colors, remarks).ifPresent(line -> {
                lines.add(line);
                taker.accept(line);
            }));
            if (lines.size() > Limits.MAX_LAYS) {
                throw BadInput.of(
                        "too-many-lays",
                        "row {row}: the plan is over the limit of {limit:,} lays",
                        row.number(),
                        Limits.MAX_LAYS);
            }
        }
        faults.refuseAny();
    }

    private boolean saysTotal(Row row, int firstFigure) {
        return !row.cell(column("Lay")).isNumber()
                && row.filled()
                        .anyMatch(k -> k < firstFigure && Words.of(row.text(k)).has(Term.TOTAL));
    }

    /** Whether a row has no lay's number, and the plies of all the lays above it. */
    private boolean addsUp(Row row, List<Line> above, int[] sizes, int[] colors) {
        return !row.cell(column("Lay")).isNumber()
                && above.size()
                        > (Arrays.stream(sizes).allMatch(k -> row.cell(k).isBlank()) ? 0 : 1)
                && IntStream.range(0, colors.length)
                        .allMatch(c -> row.cell(colors[c]).count()
                                == above.stream()
                                        .mapToLong(line -> line.plies[c])
                                        .sum());
    }

    private int[] counts(Row row, int[] columns) {
        return Faults.each(Arrays.stream(columns).boxed().toList(), k -> Quantities.require(row, k, heading.text(k)))
                .stream()
                .mapToInt(Long::intValue)
                .toArray();
    }

    private Optional<Line> line(Row row, int[] sizes, int[] colors, Remarks remarks) {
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

        return Optional.of(new Line(row, ratio, plies));
    }
}
