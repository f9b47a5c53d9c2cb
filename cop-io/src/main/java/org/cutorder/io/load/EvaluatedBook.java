package org.cutorder.io.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.BaseXSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.io.sheet.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Shows a {@link Book} to POI's evaluator. An empty workbook with the same sheets and names serves to parse formulas.
 */
final class EvaluatedBook extends BaseXSSFEvaluationWorkbook {
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0]+[!?]|#N/A");

    private final Runnable onLook;
    private final Runnable onParse;
    private final List<PageView> sheets = new ArrayList<>();

    EvaluatedBook(Book book, XSSFWorkbook outline, Runnable onLook, Runnable onParse) {
        super(outline);

        this.onLook = onLook;
        this.onParse = onParse;
        for (Book.Page page : book.pages) {
            int index = sheets.size();
            sheets.add(new PageView(index, page));
            outline.createSheet("cop sheet " + index);
            attempt(() -> outline.setSheetName(index, page.name()));
        }
        // A name that hides a function or arithmetic would escape the check of formulas.
        book.names
                .values()
                .removeIf(formula -> formula.replaceAll("'[^']*'", "").matches("(?s).*[-+*/(&{<>=].*"));
        book.names.forEach((name, formula) -> attempt(() -> {
            XSSFName defined = outline.createName();
            defined.setNameName(name);
            defined.setRefersToFormula(formula);
        }));
    }

    private static void attempt(Runnable definition) {
        try {
            definition.run();
        } catch (RuntimeException refused) {
            // A name that POI does not take fails only the formulas that use it.
        }
    }

    static boolean isError(Cell cell) {
        return cell.kind() == Cell.Kind.TEXT && ERROR.matcher(cell.text()).matches();
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return ((PageView) sheet).index;
    }

    @Override
    public EvaluationSheet getSheet(int index) {
        return sheets.get(index);
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        onParse.run();
        CellView view = (CellView) cell;
        Book.Formula formula = Objects.requireNonNull(view.formula());
        Ptg[] tokens = FormulaParser.parse(formula.text(), this, FormulaType.CELL, view.sheet().index, view.row());
        if (!formula.plain() || !CheckedFormulas.allow(tokens)) {
            throw new IllegalStateException("the formula is not of a kind that has been checked");
        }
        int down = view.row() + 1 - formula.row();
        int across = view.column() - formula.column();
        if (down != 0 || across != 0) {
            Arrays.stream(tokens).forEach(token -> shift(token, down, across));
        }
        return tokens;
    }

    /** Moves the relative references of a shared formula. POI's own method for it forgets which sheet they are on. */
    private static void shift(Ptg token, int down, int across) {
        if (token instanceof RefPtgBase cell) {
            cell.setRow(cell.getRow() + (cell.isRowRelative() ? down : 0));
            cell.setColumn(cell.getColumn() + (cell.isColRelative() ? across : 0));
        } else if (token instanceof AreaPtgBase area) {
            area.setFirstRow(area.getFirstRow() + (area.isFirstRowRelative() ? down : 0));
            area.setLastRow(area.getLastRow() + (area.isLastRowRelative() ? down : 0));
            area.setFirstColumn(area.getFirstColumn() + (area.isFirstColRelative() ? across : 0));
            area.setLastColumn(area.getLastColumn() + (area.isLastColRelative() ? across : 0));
        }
    }

    private final class PageView implements EvaluationSheet {
        private final int index;
        private final Book.Page page;

        PageView(int index, Book.Page page) {
            this.index = index;
            this.page = page;
        }

        /** Fails for a cell whose value is not known, since a sum would pass over it in silence. */
        @Override
        public EvaluationCell getCell(int row, int column) {
            onLook.run();
            Book.Formula formula = page.formulas().get(Book.place(row + 1, column));
            Cell cell = page.cells().get(row + 1, column);
            if (page.fault() != null || (formula == null && cell.isFormula())) {
                throw new IllegalStateException("the cell has no value");
            }
            return new CellView(this, row, column, cell, formula);
        }

        @Override
        public void clearAllCachedResultValues() {}

        @Override
        public int getLastRowNum() {
            return page.cells().lastRow() - 1;
        }

        @Override
        public boolean isRowHidden(int row) {
            return false;
        }
    }

    private record CellView(PageView sheet, int row, int column, Cell cell, Book.@Nullable Formula formula)
            implements EvaluationCell {
        @Override
        public Object getIdentityKey() {
            return List.of(sheet.index, row, column);
        }

        @Override
        public EvaluationSheet getSheet() {
            return sheet;
        }

        @Override
        public int getRowIndex() {
            return row;
        }

        @Override
        public int getColumnIndex() {
            return column;
        }

        @Override
        public CellType getCellType() {
            if (formula != null) {
                return CellType.FORMULA;
            }
            if (!Double.isNaN(cell.stored())) {
                return CellType.NUMERIC;
            }
            if (cell.isBlank()) {
                return CellType.BLANK;
            }
            return cell.text().equals("TRUE") || cell.text().equals("FALSE")
                    ? CellType.BOOLEAN
                    : isError(cell) ? CellType.ERROR : CellType.STRING;
        }

        @Override
        public double getNumericCellValue() {
            return cell.stored();
        }

        @Override
        public String getStringCellValue() {
            return cell.text();
        }

        @Override
        public boolean getBooleanCellValue() {
            return cell.text().equals("TRUE");
        }

        @Override
        public int getErrorCellValue() {
            return FormulaError.forString(cell.text()).getCode();
        }

        @Override
        public CellRangeAddress getArrayFormulaRange() {
            return new CellRangeAddress(row, row, column, column);
        }

        @Override
        public boolean isPartOfArrayFormulaGroup() {
            return false;
        }

        @Override
        public CellType getCachedFormulaResultType() {
            return CellType.BLANK;
        }
    }
}
