package org.cutorder.io.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.json.input.Messages;
import org.cutorder.json.input.Place;

/** One row of a sheet. */
public final class Row {
    /** One that stands above every sheet. */
    public static final Row BLANK = new Row(0, new Cell[0]);

    private final int number;
    private Cell[] cells;

    Row(int number, Cell[] cells) {
        this.number = number;
        this.cells = cells;
    }

    /** The letters that a spreadsheet shows for a column, counted from 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** The column that these capital letters name. */
    public static int column(String letters) {
        int column = 0;
        for (int i = 0; i < letters.length(); i++) {
            column = column * 26 + letters.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    /** Its number as a spreadsheet shows it. */
    public int number() {
        return number;
    }

    /** One more than its last column. */
    public int width() {
        return cells.length;
    }

    public Cell cell(int column) {
        return column >= 0 && column < cells.length ? cells[column] : Cell.BLANK;
    }

    public String text(int column) {
        return cell(column).text();
    }

    /** The columns that hold something of their own. */
    public IntStream filled() {
        return IntStream.range(0, cells.length).filter(k -> cells[k].isOwn());
    }

    public List<String> texts() {
        return filled().mapToObj(this::text).toList();
    }

    /** This row with only the cells from one column up to another, which is included. */
    public Row within(int first, int last) {
        if (first == 0 && last >= cells.length - 1) {
            return this;
        }
        Cell[] kept = Arrays.copyOf(cells, Math.min(cells.length, last + 1));
        Arrays.fill(kept, 0, Math.min(first, kept.length), Cell.BLANK);
        return new Row(number, kept);
    }

    public Place place(int column) {
        return new Place("row " + number + ", column " + letters(column), number, letters(column));
    }

    /** The row as a message names it. */
    public String quoted() {
        return "row " + number + " " + Messages.quote(String.join(" ", texts()));
    }

    void set(int column, Cell cell) {
        if (column >= cells.length) {
            int width = cells.length;
            cells = Arrays.copyOf(cells, column + 1);
            Arrays.fill(cells, width, column, Cell.BLANK);
        }
        cells[column] = cell;
    }
}
