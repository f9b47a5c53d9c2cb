package org.cutorder.io.load;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.json.input.BadInput;

/** Reads a workbook in Excel's older binary format. POI holds all of it in memory, hence its lower limit. */
final class XlsBook {
    private static final int MOST_MEGABYTES = 12;

    private final Book book = new Book();
    private final NumberFormats formats;

    private XlsBook(HSSFWorkbook workbook) {
        formats = new NumberFormats(workbook.getInternalWorkbook().isUsing1904DateWindowing());
    }

    static List<Grid> read(byte[] bytes) {
        Sheets.checkSize(bytes.length, MOST_MEGABYTES, "xls");
        return load(bytes).finish();
    }

    private static Book load(byte[] bytes) {
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes), false)) {
            XlsBook reader = new XlsBook(workbook);
            for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
                HSSFSheet sheet = workbook.getSheetAt(i);
                reader.book.addSheet(
                        sheet.getSheetName(),
                        workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i),
                        page -> reader.fill(page, sheet));
            }
            return reader.book;
        } catch (BadInput e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw BadInput.of("workbook-has-password", "the workbook has a password; save a copy without it")
                    .from(e);
        } catch (OldFileFormatException e) {
            throw BadInput.of(
                            "workbook-too-old",
                            "the workbook is in the format of Excel 95 or earlier; open it and save it as xlsx or CSV")
                    .from(e);
        } catch (IOException | RuntimeException e) {
            throw Book.damaged(e);
        }
    }

    private void fill(Book.Page page, HSSFSheet sheet) {
        int widest = 0;
        for (var row : sheet) {
            if (row.getZeroHeight()) {
                page.cells().hideRow(row.getRowNum() + 1);
            }
            row.forEach(cell -> add(page, (HSSFCell) cell));
            widest = Math.max(widest, row.getLastCellNum());
        }
        IntStream.range(0, widest)
                .filter(sheet::isColumnHidden)
                .forEach(k -> page.cells().hideColumns(k, k));
        sheet.getMergedRegions()
                .forEach(range -> page.cells()
                        .merge(
                                range.getFirstRow() + 1,
                                range.getFirstColumn(),
                                range.getLastRow() + 1,
                                range.getLastColumn()));
    }

    private void add(Book.Page page, HSSFCell cell) {
        int row = cell.getRowIndex() + 1;
        int column = cell.getColumnIndex();
        Cell.Format format = formats.of(
                cell.getCellStyle().getDataFormat(), cell.getCellStyle().getDataFormatString());
        boolean formula = cell.getCellType() == CellType.FORMULA;
        Cell value = switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> book.store.number(cell.getNumericCellValue(), format);
            case STRING -> book.store.text(cell.getStringCellValue());
            case BOOLEAN -> book.store.text(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR ->
                book.store.text(
                        FormulaError.isValidCode(cell.getErrorCellValue())
                                ? FormulaError.forInt(cell.getErrorCellValue()).getString()
                                : "#ERROR!");
            default -> Cell.BLANK;
        };
        if (formula) {
            book.addFormula(
                    page,
                    row,
                    column,
                    new Book.Formula(formulaOf(cell), row, column, value, format, !cell.isPartOfArrayFormulaGroup()));
        } else {
            page.cells().put(row, column, value);
        }
    }

    private static String formulaOf(HSSFCell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException unknown) {
            return "?";
        }
    }
}
