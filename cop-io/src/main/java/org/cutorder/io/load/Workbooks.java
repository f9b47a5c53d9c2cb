package org.cutorder.io.load;

import com.github.pjfanning.xlsx.StreamingReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Date1904Support;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.CellStore;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.GridBuilder;
import org.cutorder.json.input.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * Reads xls and xlsx workbooks. A formula has the value that was saved with it. Programs that cannot calculate save
 * none, or 0 for every one, and such a cell shows as its formula, which no reader takes for a figure.
 */
final class Workbooks {
    private record Zero(GridBuilder grid, int row, int column) {}

    private final Workbook book;
    private final CellStore store = new CellStore();
    private final NumberFormats formats;

    /** The formulas that were saved as 0. They are placeholders unless some other has a value. */
    private final List<Zero> zeros = new ArrayList<>();

    private boolean calculated;

    private Workbooks(Workbook book) {
        this.book = book;
        formats = new NumberFormats(book instanceof Date1904Support dates && dates.isDate1904());
    }

    static List<Grid> read(byte[] bytes) {
        InputStream in = new ByteArrayInputStream(bytes);
        try (Workbook book = FileMagic.valueOf(bytes) == FileMagic.OOXML
                ? StreamingReader.builder().setIncludePhoneticRuns(false).open(in)
                : WorkbookFactory.create(in)) {
            return new Workbooks(book).sheets();
        } catch (BadInput refusal) {
            throw refusal;
        } catch (EncryptedDocumentException e) {
            throw BadInput.of("workbook-has-password", "the workbook has a password; save a copy without it")
                    .from(e);
        } catch (IOException | RuntimeException e) {
            throw BadInput.of(
                            "workbook-damaged",
                            "this workbook is damaged or of another kind, or the folder for temporary files has no room for a copy of it; open it in a spreadsheet, and save it as xlsx or CSV")
                    .from(e);
        }
    }

    private List<Grid> sheets() {
        List<GridBuilder> grids = new ArrayList<>();
        book.forEach(sheet -> grids.add(cells(sheet)));
        zeros.stream()
                .filter(any -> !calculated)
                .forEach(zero -> zero.grid.put(zero.row, zero.column, Cell.UNCALCULATED));
        return IntStream.range(0, grids.size())
                .mapToObj(i ->
                        grids.get(i).build(book.getSheetName(i), book.isSheetHidden(i) || book.isSheetVeryHidden(i)))
                .toList();
    }

    private GridBuilder cells(Sheet sheet) {
        GridBuilder grid = new GridBuilder(store);
        int width = 0;
        for (var row : sheet) {
            if (row.getZeroHeight()) {
                grid.mark(Grid.Mark.HIDDEN, row.getRowNum() + 1);
            }
            row.forEach(cell -> add(grid, cell));
            width = Math.max(width, row.getLastCellNum());
        }
        IntStream.range(0, width).filter(sheet::isColumnHidden).forEach(k -> grid.hideColumns(k, k));
        for (CellRangeAddress range : sheet.getMergedRegions()) {
            grid.merge(range.getFirstRow() + 1, range.getFirstColumn(), range.getLastRow() + 1, range.getLastColumn());
        }
        return grid;
    }

    private void add(GridBuilder grid, org.apache.poi.ss.usermodel.Cell cell) {
        int row = cell.getRowIndex() + 1;
        CellStyle style = cell.getCellStyle();
        boolean formula = cell.getCellType() == CellType.FORMULA;
        Cell value = switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> number(cell, style);
            case STRING -> store.text(cell.getStringCellValue());
            case BOOLEAN -> store.text(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR -> store.text("#ERROR!");
            default -> formula ? Cell.UNCALCULATED : Cell.BLANK;
        };
        grid.put(row, cell.getColumnIndex(), value);
        if (formula && value.stored() == 0) {
            zeros.add(new Zero(grid, row, cell.getColumnIndex()));
        } else {
            calculated |= formula && !value.isFormula() && !value.isBlank();
        }
        if (!value.isBlank() && style != null && font(style).getStrikeout()) {
            grid.mark(Grid.Mark.STRUCK, row);
        }
    }

    private Font font(CellStyle style) {
        return style instanceof XSSFCellStyle streamed ? streamed.getFont() : book.getFontAt(style.getFontIndex());
    }

    private Cell number(org.apache.poi.ss.usermodel.Cell cell, @Nullable CellStyle style) {
        try {
            return store.number(
                    cell.getNumericCellValue(),
                    style == null ? formats.general() : formats.of(style.getDataFormat(), style.getDataFormatString()));
        } catch (NumberFormatException savedAsEmpty) {
            return cell.getCellType() == CellType.FORMULA ? Cell.UNCALCULATED : store.text(cell.getStringCellValue());
        }
    }
}
