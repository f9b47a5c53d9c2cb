package org.cutorder.io.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cutorder.json.input.BadInput;

/** Collects a sheet's cells, best row by row. Rows count from 1 and columns from 0. */
public final class GridBuilder {
    /** The most rows with something in them. */
    public static final int MOST_ROWS = 400_000;

    /** As many as Excel has. */
    public static final int MOST_COLUMNS = 16_384;

    /** Its own, and that of what a reader makes of it. */
    private static final int ROW_BYTES = 160;

    private record Merge(int top, int left, int bottom, int right) {}

    private final CellStore store;
    private final List<Row> rows = new ArrayList<>();
    private final List<Merge> merges = new ArrayList<>();
    private final Map<Grid.Mark, BitSet> marks = new EnumMap<>(Grid.Mark.class);
    private final BitSet hiddenColumns = new BitSet();

    /** The cells of the row that is being filled, which is not yet among {@link #rows}. */
    private final List<Cell> open = new ArrayList<>();

    private int openNumber;

    public GridBuilder(CellStore store) {
        this.store = store;
    }

    public void put(int row, int column, Cell cell) {
        if (column >= MOST_COLUMNS) {
            throw BadInput.of(
                    "too-many-columns",
                    "row {row} is over the limit of {limit:,} columns; remove those that are not needed",
                    row,
                    MOST_COLUMNS);
        }
        if (row != openNumber) {
            close();
            if (!rows.isEmpty() && row <= rows.get(rows.size() - 1).number()) {
                putBack(row, column, cell);
                return;
            }
            openNumber = row;
        }
        while (open.size() <= column && !cell.isBlank()) {
            open.add(Cell.BLANK);
        }
        if (column < open.size()) {
            open.set(column, cell);
        }
    }

    private void putBack(int number, int column, Cell cell) {
        int index = Grid.indexOf(rows, number);
        if (rows.get(index).number() != number) {
            // Charged for the rows that it moves too, which bounds the time that a shuffled file takes.
            store.charge(ROW_BYTES + (rows.size() - index) / 16);
            rows.add(index, new Row(number, new Cell[0]));
        }
        store.charge(4L * Math.max(0, column + 1 - rows.get(index).width()));
        rows.get(index).set(column, cell);
    }

    private void close() {
        if (!open.isEmpty()) {
            if (rows.size() >= MOST_ROWS) {
                throw BadInput.of(
                        "too-many-rows",
                        "it is over the limit of {limit:,} rows; remove those that are not needed",
                        MOST_ROWS);
            }
            store.charge(ROW_BYTES + 4L * open.size());
            rows.add(new Row(openNumber, open.toArray(Cell[]::new)));
            open.clear();
        }
        openNumber = 0;
    }

    /** The cell that was put here, or a blank. */
    public Cell get(int row, int column) {
        close();
        int index = Grid.indexOf(rows, row);
        return index < rows.size() && rows.get(index).number() == row
                ? rows.get(index).cell(column)
                : Cell.BLANK;
    }

    public void merge(int top, int left, int bottom, int right) {
        if (bottom > top || right > left) {
            store.charge(40);
            merges.add(new Merge(top, left, bottom, Math.min(right, MOST_COLUMNS - 1)));
        }
    }

    public void mark(Grid.Mark mark, int row) {
        marks.computeIfAbsent(mark, any -> new BitSet()).set(row);
    }

    public void hideColumns(int first, int last) {
        hiddenColumns.set(Math.max(0, first), Math.max(0, Math.min(MOST_COLUMNS, Math.max(first, last) + 1)));
    }

    public Grid build(String name, boolean hidden) {
        close();
        merges.forEach(this::spread);
        rows.removeIf(row -> row.filled().findAny().isEmpty());
        return new Grid(name, hidden, rows, marks, hiddenColumns, Grid.Text.NONE);
    }

    /**
     * Repeats a merged cell down its rows. Only a number is repeated across too, so that it is not taken for one
     * size's.
     */
    private void spread(Merge range) {
        Cell first = get(range.top(), range.left());
        if (first.isBlank()) {
            return;
        }
        Cell repeated = first.repeated();
        int right = first.isNumber() ? range.right() : range.left();
        for (int i = Grid.indexOf(rows, range.top());
                i < rows.size() && rows.get(i).number() <= range.bottom();
                i++) {
            store.charge(4L * (1 + right - Math.min(range.left(), rows.get(i).width())));
            for (int k = right; k >= range.left(); k--) {
                if (rows.get(i).number() > range.top() || k > range.left()) {
                    rows.get(i).set(k, repeated);
                }
            }
        }
    }
}
