package org.cutorder.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.Messages;

/** Turns the sheets of an Excel workbook into grids. */
public final class Workbooks {
    private final Workbook workbook;
    private final DataFormatter formatter = new DataFormatter(Locale.US);
    private long cells;

    private Workbooks(Workbook workbook) {
        this.workbook = workbook;
        formatter.setUseCachedValuesForFormulaCells(true);
    }

    public static List<Grid> read(byte[] bytes) {
        try {
            if (bytes[0] == 'P') {
                ZipLimits.check(bytes);
            }
            try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(bytes))) {
                Workbooks reader = new Workbooks(workbook);
                return IntStream.range(0, workbook.getNumberOfSheets())
                        .mapToObj(reader::grid)
                        .toList();
            }
        } catch (BadInput e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new BadInput("the workbook has a password; save a copy without it", e);
        } catch (IOException | RuntimeException e) {
            throw new BadInput(
                    "this is not an Excel workbook, or it is damaged; open it and save it again as xlsx or CSV", e);
        }
    }

    private Grid grid(int index) {
        Sheet sheet = workbook.getSheetAt(index);
        Map<Integer, List<Grid.Cell>> rows = new TreeMap<>();
        Set<String> hidden = new LinkedHashSet<>();
        for (Row row : sheet) {
            for (Cell cell : row) {
                Grid.Cell value = value(cell);
                if (!value.isBlank()) {
                    put(rows, row.getRowNum(), cell.getColumnIndex(), value);
                    if (row.getZeroHeight() || sheet.isColumnHidden(cell.getColumnIndex())) {
                        hidden.add(
                                row.getZeroHeight()
                                        ? "row " + (row.getRowNum() + 1)
                                        : "column " + Grid.letters(cell.getColumnIndex()));
                    }
                }
            }
        }
        sheet.getMergedRegions().forEach(range -> spread(rows, range));
        return new Grid(
                sheet.getSheetName(),
                workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index),
                rows.entrySet().stream()
                        .map(row -> new Grid.Row(row.getKey() + 1, row.getValue()))
                        .toList(),
                hidden.isEmpty()
                        ? List.of()
                        : List.of("Hidden cells were read like any others: " + Messages.listed(hidden) + "."));
    }

    /**
     * Repeats a merged cell down its rows. Only a number is repeated across too, so that it is not taken for one
     * size's.
     */
    private void spread(Map<Integer, List<Grid.Cell>> rows, CellRangeAddress range) {
        Grid.Cell first =
                new Grid.Row(0, rows.getOrDefault(range.getFirstRow(), List.of())).cell(range.getFirstColumn());
        if (first.isBlank()) {
            return;
        }
        int lastColumn = first.number() == null ? range.getFirstColumn() : range.getLastColumn();
        cells += (range.getLastRow() - range.getFirstRow() + 1L) * (lastColumn - range.getFirstColumn() + 1L);
        Grid.checkSize(0, 0, cells);
        for (int r = range.getFirstRow(); r <= range.getLastRow(); r++) {
            for (int k = range.getFirstColumn(); k <= lastColumn && rows.containsKey(r); k++) {
                if (r > range.getFirstRow() || k > range.getFirstColumn()) {
                    put(rows, r, k, new Grid.Cell(first.text(), first.number(), true));
                }
            }
        }
    }

    private void put(Map<Integer, List<Grid.Cell>> rows, int row, int column, Grid.Cell value) {
        List<Grid.Cell> line = rows.computeIfAbsent(row, any -> new ArrayList<>());
        cells += Math.max(0, column + 1 - line.size());
        Grid.checkSize(rows.size(), column + 1L, cells);
        while (line.size() <= column) {
            line.add(Grid.Cell.BLANK);
        }
        line.set(column, value);
    }

    private Grid.Cell value(Cell cell) {
        CellType type = cell.getCellType();
        if (type == CellType.FORMULA) {
            if (cell instanceof XSSFCell unsaved
                    && Objects.toString(unsaved.getRawValue(), "").isEmpty()
                    && cell.getCachedFormulaResultType() != CellType.STRING
                    && !calculate(cell)) {
                return Grid.Cell.of("=" + cell.getCellFormula(), null);
            }
            type = cell.getCachedFormulaResultType();
        }
        if (type == CellType.ERROR) {
            return Grid.Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString(), null);
        }
        if (type == CellType.NUMERIC && DateUtil.isCellDateFormatted(cell)) {
            return Grid.Cell.of(cell.getLocalDateTimeCellValue().toLocalDate().toString(), null);
        }
        String text = formatter.formatCellValue(cell);
        boolean plain = type == CellType.NUMERIC && !text.endsWith("%") && Double.isFinite(cell.getNumericCellValue());
        // Excel keeps 15 digits, so 110.00000000000001 from 100 × 1.1 is the 110 that it shows.
        return Grid.Cell.of(
                text, plain ? BigDecimal.valueOf(cell.getNumericCellValue()).round(new MathContext(15)) : null);
    }

    /** Programs that write workbooks often leave formulas without their values. */
    private boolean calculate(Cell cell) {
        try {
            workbook.getCreationHelper().createFormulaEvaluator().evaluateFormulaCell(cell);
            return true;
        } catch (RuntimeException | StackOverflowError unsupported) {
            return false;
        }
    }
}
