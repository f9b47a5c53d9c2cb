package org.cutorder.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.cutorder.api.PlanningResult;
import org.cutorder.io.output.Content;
import org.cutorder.io.report.CsvReport;
import org.cutorder.io.report.ExcelReport;
import org.cutorder.io.report.HtmlReport;
import org.cutorder.io.report.PlainText;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.StyleResultJson;
import org.cutorder.json.view.ShownPlans;
import org.cutorder.style.StyleResult;

/**
 * The forms that a result is written in.
 *
 * <pre>{@code
 * ResultFormat.HTML.write(result, Path.of("plan.html"));
 * }</pre>
 *
 * <p>A plan's index counts from 0, while the files number their plans from 1.
 *
 * <p>A file that holds facts which would be lost is never replaced: a job that has begun, filled-in sheets that were
 * not entered, or a list of rolls. That is refused with an {@link InputException}.
 *
 * <p>A result without a valid plan is written with its reason, and with its closest plans marked as breaking a rule.
 */
public enum ResultFormat {
    /** Plain text: the trade-off, and one plan in full. */
    TABLE,
    /** Everything, so that {@link JsonFiles#readStyleResult} reads it back whole, and which plan was chosen. */
    JSON,
    /** One plan, a row a lay. */
    CSV,
    /** A report that works offline, in which one picks a plan and prints its lay sheets. */
    HTML,
    /**
     * An Excel workbook: one plan's lays, cut, fabric, any rolls and cost, the trade-off, and a sheet to fill in for
     * each lay.
     */
    XLSX;

    /** Writes a file about the most accurate plan. If that fails, an existing file stays as it was. */
    public void write(PlanningResult result, Path file) throws IOException {
        write(result, 0, file);
    }

    /**
     * Writes a file about the plan at an index from 0 of the result's plans. If that fails, an existing file stays as
     * it was.
     */
    public void write(PlanningResult result, int plan, Path file) throws IOException {
        write(alone(result), plan, file);
    }

    private static StyleResult alone(PlanningResult result) {
        return Boundary.cross(() -> StyleResult.of(result));
    }

    /** The content of the file about the plan at an index from 0 of the result's plans. Text is UTF-8. */
    public byte[] toBytes(PlanningResult result, int plan) {
        return toBytes(alone(result), plan);
    }

    /** Writes a file about a style's chosen plan. If that fails, an existing file stays as it was. */
    public void write(StyleResult result, Path file) throws IOException {
        write(result, result.chosenIndex(), file);
    }

    /**
     * Writes a file about the plan at an index from 0 of a style's plans. If that fails, an existing file stays as it
     * was.
     */
    public void write(StyleResult result, int plan, Path file) throws IOException {
        Content content = content(result, plan);
        Boundary.run(() -> new Overwrite(result.plans().stream().skip(plan).findFirst(), this == JSON, Optional.empty())
                .write(file, content));
    }

    /** Refuses now, before a long solve, a file that no new job's result may replace. */
    public static void checkReplaceable(Path file) throws IOException {
        Boundary.run(() -> Overwrite.NOTHING.check(file));
    }

    /** Writes the same to a stream, such as a download, and leaves it open. */
    public void write(StyleResult result, int plan, OutputStream out) throws IOException {
        Boundary.run(() -> content(result, plan).writeTo(out));
    }

    /**
     * The content of the file about the plan at an index from 0 of a style's plans, in all its fabrics. Text is UTF-8.
     */
    public byte[] toBytes(StyleResult result, int plan) {
        return Boundary.cross(() -> content(result, plan).toBytes());
    }

    private Content content(StyleResult given, int plan) {
        int count = ShownPlans.of(given).size();
        if (plan < 0 || plan >= Math.max(1, count)) {
            throw new IllegalArgumentException("there is no plan " + (plan + 1L) + "; the result has " + count);
        }
        StyleResult result = given.plans().isEmpty() ? given : given.choose(plan);
        return switch (this) {
            case TABLE -> Content.of(out -> out.write(PlainText.of(result, plan)));
            case JSON -> Content.of(out -> JsonText.write(StyleResultJson.write(result), out));
            case CSV -> CsvReport.of(result, plan);
            case HTML -> HtmlReport.of(result, plan, StyleResultJson.write(result));
            case XLSX -> ExcelReport.of(result, plan);
        };
    }
}
