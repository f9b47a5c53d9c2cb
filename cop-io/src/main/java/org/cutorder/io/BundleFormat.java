package org.cutorder.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.cutorder.io.output.FileOutput;
import org.cutorder.io.report.BundleReport;
import org.cutorder.style.Bundles;
import org.cutorder.style.StylePlan;

/**
 * The forms that a plan's {@linkplain Bundles bundles} are written in.
 *
 * <pre>{@code
 * BundleFormat.HTML.write(result.mostAccurate(), 20, Path.of("tickets.html"));
 * }</pre>
 */
public enum BundleFormat {
    /** For an MES: a list under {@code bundles}. */
    JSON,
    /** For an MES: a row a bundle, under the keys of the JSON. */
    CSV,
    /** Tickets to print, each with a barcode. */
    HTML,
    /** An Excel workbook. */
    XLSX;

    /** Writes the bundles of at most so many pieces. If that fails, an existing file stays as it was. */
    public void write(StylePlan plan, int bundleSize, Path file) throws IOException {
        FileOutput.replace(file, toBytes(plan, bundleSize));
    }

    /** The content of that file. Text is UTF-8. */
    public byte[] toBytes(StylePlan plan, int bundleSize) {
        try {
            return Boundary.cross(() -> {
                BundleReport report = new BundleReport(plan, Bundles.of(plan, bundleSize));
                return switch (this) {
                    case JSON -> report.json().getBytes(StandardCharsets.UTF_8);
                    case CSV -> report.csv().getBytes(StandardCharsets.UTF_8);
                    case HTML -> report.tickets().getBytes(StandardCharsets.UTF_8);
                    case XLSX -> report.workbook();
                };
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
