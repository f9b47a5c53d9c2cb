package org.cutorder.io.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringValueEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.GridBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Calculates the formulas that were saved without a value, with POI's evaluator, a few checked functions and a limit on
 * the work.
 *
 * <p>Formulas are taken in reading order, and each result replaces its formula, so a running total costs one look at
 * each cell above it. Work is counted in such looks. Each column has a share of its own, so that a costly column which
 * nobody needs cannot starve the quantities. A formula that is left uncalculated shows as its text, which no reader
 * takes for 0.
 */
final class Calculator {
    private static final long ALL_WORK = 40_000_000;
    private static final long COLUMN_WORK = 4_000_000;

    /** Parsing a formula takes about as long as so many looks. */
    private static final int PARSING = 60;

    private static final int LONGEST_TEXT = 32_767;

    /** The evaluator remembers what it has calculated on the way, so it is replaced now and then. */
    private static final int FORMULAS_AN_EVALUATOR = 2_000;

    private final Book book;
    private final EvaluatedBook view;
    private WorkbookEvaluator evaluator;
    private long work;
    private long limit;
    private int calculated;

    private Calculator(Book book, XSSFWorkbook outline) {
        this.book = book;
        view = new EvaluatedBook(book, outline, this::look, () -> spend(PARSING));
        evaluator = newEvaluator();
    }

    static void calculate(Book book) {
        try (XSSFWorkbook outline = new XSSFWorkbook()) {
            Calculator calculator = new Calculator(book, outline);
            // Sheets with few formulas first, so that a huge one cannot use up the work of an order beside it.
            IntStream.range(0, book.pages.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(
                            sheet -> book.pages.get(sheet).formulas().size()))
                    .forEach(calculator::calculateSheet);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private WorkbookEvaluator newEvaluator() {
        return new WorkbookEvaluator(view, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
    }

    private void look() {
        spend(1);
    }

    private void spend(int looks) {
        work += looks;
        if (work > limit) {
            throw new IllegalStateException("too much work");
        }
    }

    private void calculateSheet(int sheet) {
        Book.Page page = book.pages.get(sheet);
        Map<Integer, Long> spent = new HashMap<>();
        while (!page.formulas().isEmpty()) {
            long place = page.formulas().firstKey();
            int row = (int) (place / GridBuilder.MOST_COLUMNS);
            int column = (int) (place % GridBuilder.MOST_COLUMNS);
            Book.Formula formula = page.formulas().firstEntry().getValue();
            long before = work;
            limit = Math.min(ALL_WORK, work + COLUMN_WORK - spent.getOrDefault(column, 0L));
            Cell value = formula.plain() && limit > work && !(book.isCalculated() && formula.saved() != null)
                    ? value(sheet, row, column, formula)
                    : null;
            spent.merge(column, work - before, Long::sum);
            page.formulas().remove(place);
            page.cells().put(row, column, book.settled(formula, value));
        }
    }

    private @Nullable Cell value(int sheet, int row, int column, Book.Formula formula) {
        if (++calculated % FORMULAS_AN_EVALUATOR == 0) {
            evaluator = newEvaluator();
        }
        ValueEval value;
        try {
            value = evaluator.evaluate(view.getSheet(sheet).getCell(row - 1, column));
        } catch (RuntimeException | StackOverflowError unsupported) {
            // Unwinding costs time too, and leaves the evaluator in no state to go on.
            work += unsupported instanceof StackOverflowError ? 20_000 : 4 * PARSING;
            evaluator = newEvaluator();
            return null;
        }
        if (value instanceof NumberEval number) {
            return book.store.number(number.getNumberValue(), formula.format());
        }
        if (value instanceof StringValueEval text) {
            return text.getStringValue().length() > LONGEST_TEXT ? null : book.store.text(text.getStringValue());
        }
        return value instanceof ErrorEval error && error.getErrorCode() >= 0
                ? book.store.text(error.getErrorString())
                : null;
    }
}
