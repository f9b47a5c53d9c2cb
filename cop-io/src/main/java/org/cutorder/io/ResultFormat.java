package org.cutorder.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cutorder.api.PlanningResult;
import org.cutorder.io.output.FileOutput;
import org.cutorder.io.report.CsvReport;
import org.cutorder.io.report.ExcelReport;
import org.cutorder.io.report.HtmlReport;
import org.cutorder.io.report.PlainText;
import org.cutorder.io.view.ShownPlans;
import org.cutorder.style.Style;
import org.cutorder.style.StyleResult;

/**
 * The forms that a result is written in.
 *
 * <pre>{@code
 * ResultFormat.HTML.write(result, Path.of("plan.html"));
 * }</pre>
 *
 * <p>A result without a valid plan is written with its reason, and with its closest plans marked as breaking a rule.
 */
public enum ResultFormat {
    /** Plain text: the trade-off, and one plan in full. */
    TABLE,
    /** Everything, so that {@link JsonFiles#readResult} reads it back whole. */
    JSON,
    /** One plan, a row a lay. */
    CSV,
    /** A report that works offline, in which one picks a plan and prints its lay sheets. */
    HTML,
    /** An Excel workbook: one plan's lays, cut, fabric, any rolls and cost, and the trade-off. */
    XLSX;

    /** Writes a file about the most accurate plan. If that fails, an existing file stays as it was. */
    public void write(PlanningResult result, Path file) throws IOException {
        write(result, 0, file);
    }

    /**
     * Writes a file about the plan at this index of the result's plans. If that fails, an existing file stays as it
     * was.
     */
    public void write(PlanningResult result, int plan, Path file) throws IOException {
        FileOutput.replace(file, toBytes(result, plan));
    }

    /** The content of the file about the plan at this index of the result's plans. Text is UTF-8. */
    public byte[] toBytes(PlanningResult result, int plan) {
        return toBytes(
                StyleResult.of(
                        Style.of(result.problem().order(), result.problem().constraints()), result),
                plan);
    }

    /** Writes a file about a style's most accurate plan. If that fails, an existing file stays as it was. */
    public void write(StyleResult result, Path file) throws IOException {
        write(result, 0, file);
    }

    /**
     * Writes a file about the plan at this index of a style's plans. If that fails, an existing file stays as it was.
     */
    public void write(StyleResult result, int plan, Path file) throws IOException {
        FileOutput.replace(file, toBytes(result, plan));
    }

    /** The content of the file about the plan at this index of a style's plans, in all its fabrics. Text is UTF-8. */
    public byte[] toBytes(StyleResult result, int plan) {
        int count = ShownPlans.of(result).size();
        if (plan < 0 || plan >= Math.max(1, count)) {
            throw new IllegalArgumentException("there is no plan " + (plan + 1L) + "; the result has " + count);
        }
        try {
            return Boundary.cross(() -> switch (this) {
                case TABLE -> PlainText.of(result, plan).getBytes(StandardCharsets.UTF_8);
                case JSON -> JsonFiles.toJson(result).getBytes(StandardCharsets.UTF_8);
                case CSV -> CsvReport.of(result, plan).getBytes(StandardCharsets.UTF_8);
                case HTML ->
                    HtmlReport.of(result, plan, JsonFiles.RESULTS.write(result)).getBytes(StandardCharsets.UTF_8);
                case XLSX -> ExcelReport.of(result, plan);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
