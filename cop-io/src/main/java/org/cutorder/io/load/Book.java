package org.cutorder.io.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.cutorder.api.Notice;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.CellStore;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.GridBuilder;
import org.cutorder.json.input.BadInput;
import org.jspecify.annotations.Nullable;

/** A workbook of any kind while it is being read: its sheets, and the formulas that may have no value. */
final class Book {
    private static final int FORMULA_BYTES = 150;
    private static final int MOST_SHEETS = 1_000;
    static final int LAST_ROW = 1 << 20;

    /**
     * A formula to calculate.
     *
     * @param row the row that its text was written for, which is another than its own if it is shared
     * @param column likewise
     * @param saved the value that the file has for it, if any
     * @param plain whether it is known to be an ordinary formula in A1 notation, and no array formula
     */
    record Formula(
            String text, int row, int column, @Nullable Cell saved, Cell.Format format, boolean plain) {}

    /** One sheet. Its formulas are in the order of their {@link #place}. */
    record Page(
            String name,
            boolean hidden,
            GridBuilder cells,
            NavigableMap<Long, Formula> formulas,
            @Nullable Notice fault) {}

    /** Fills a page. */
    @FunctionalInterface
    interface Filler {
        void fill(Page page) throws IOException, XMLStreamException;
    }

    final CellStore store = new CellStore();
    final List<Page> pages = new ArrayList<>();

    /** Defined names, with what they stand for. */
    final Map<String, String> names = new LinkedHashMap<>();

    /**
     * Whether the file asks to be calculated afresh when it is opened, as those of programs that cannot calculate do.
     */
    boolean stale;

    /** Whether the file has a mark that only a spreadsheet leaves. */
    boolean bySpreadsheet;

    private boolean anyCalculated;

    static long place(int row, int column) {
        return (long) row * GridBuilder.MOST_COLUMNS + column;
    }

    static BadInput damaged(Exception cause) {
        return BadInput.of(
                        "workbook-damaged",
                        "this is not an Excel workbook, or it is damaged; open it and save it again as xlsx or CSV")
                .from(cause);
    }

    /** Reads a sheet. If that fails, the others can still be used. */
    void addSheet(String name, boolean hidden, Filler filler) {
        if (pages.size() >= MOST_SHEETS) {
            throw BadInput.of(
                    "too-many-sheets",
                    "the workbook is over the limit of {limit:,} sheets; copy the one that is needed to a new workbook",
                    MOST_SHEETS);
        }
        try {
            pages.add(store.orNothing(
                    () -> filled(new Page(name, hidden, new GridBuilder(store), new TreeMap<>(), null), filler)));
        } catch (BadInput refusal) {
            pages.add(new Page(
                    name,
                    hidden,
                    new GridBuilder(store),
                    new TreeMap<>(),
                    refusal.notices().get(0)));
        }
    }

    private static Page filled(Page page, Filler filler) {
        try {
            filler.fill(page);
            page.cells().lastRow();
            return page;
        } catch (BadInput refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw BadInput.of("workbook-damaged", "it is damaged; open the workbook and save it again as xlsx or CSV")
                    .from(e);
        }
    }

    /**
     * A saved value wins. But programs that cannot calculate save none, or 0, or an empty text: such a formula is
     * looked at later.
     */
    void addFormula(Page page, int row, int column, Formula formula) {
        Cell saved = formula.saved();
        anyCalculated |= saved != null && isValue(saved);
        if (saved != null && (isValue(saved) || isCalculated())) {
            page.cells().put(row, column, saved);
        } else {
            page.cells().put(row, column, store.formula(""));
            store.charge(FORMULA_BYTES + formula.text().length());
            page.formulas().put(place(row, column), formula);
        }
    }

    /**
     * Whether a spreadsheet has worked out all the formulas. One may also save the placeholders that it found, which
     * are all 0.
     */
    boolean isCalculated() {
        return bySpreadsheet && anyCalculated && !stale;
    }

    private static boolean isValue(Cell saved) {
        return !saved.isBlank()
                && saved.stored() != 0
                && !(Double.isNaN(saved.stored()) && saved.text().equals("0"));
    }

    /**
     * What stands for such a formula. Its saved 0 may be real if a spreadsheet has had the file; so it stays unless our
     * own calculation disagrees, and then only a spreadsheet can tell.
     *
     * @param calculated null if that could not be done
     */
    Cell settled(Formula formula, @Nullable Cell calculated) {
        Cell saved = anyCalculated || bySpreadsheet ? formula.saved() : null;
        if (calculated == null) {
            return saved == null ? store.formula(formula.text()) : saved;
        }
        return saved == null
                ? calculated
                : !isValue(calculated) || EvaluatedBook.isError(calculated)
                        ? saved
                        : store.formula("0 or " + calculated.text());
    }

    List<Grid> finish() {
        if (pages.stream().anyMatch(page -> !page.formulas().isEmpty())) {
            Calculator.calculate(this);
        }
        return pages.stream().map(this::grid).toList();
    }

    private Grid grid(Page page) {
        try {
            return page.fault() == null
                    ? store.orNothing(() -> page.cells().build(page.name(), page.hidden()))
                    : Grid.unreadable(page.name(), page.hidden(), page.fault());
        } catch (BadInput refusal) {
            return Grid.unreadable(page.name(), page.hidden(), refusal.notices().get(0));
        }
    }
}
