package org.cutorder.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.io.output.Content;
import org.cutorder.io.report.BundleTable;
import org.cutorder.io.report.TicketPages;
import org.cutorder.json.codec.BundlesJson;
import org.cutorder.json.codec.JsonText;
import org.cutorder.style.Bundles;
import org.cutorder.style.Bundling;
import org.cutorder.style.StylePlan;
import org.cutorder.style.Ticket;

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
        write(plan, Boundary.cross(() -> Bundling.of(bundleSize)), file);
    }

    /** Writes an entry for each ticket of a bundling. If that fails, an existing file stays as it was. */
    public void write(StylePlan plan, Bundling bundling, Path file) throws IOException {
        Boundary.run(() -> Overwrite.of(plan).write(file, content(plan, bundling)));
    }

    /** Writes the same to a stream, such as a download, and leaves it open. */
    public void write(StylePlan plan, Bundling bundling, OutputStream out) throws IOException {
        Boundary.run(() -> content(plan, bundling).writeTo(out));
    }

    /** The content of the file of bundles of at most so many pieces. Text is UTF-8. */
    public byte[] toBytes(StylePlan plan, int bundleSize) {
        return Boundary.cross(() -> content(plan, Bundling.of(bundleSize)).toBytes());
    }

    private Content content(StylePlan plan, Bundling bundling) {
        List<Ticket> tickets = Bundles.tickets(plan, bundling);
        return switch (this) {
            case JSON -> Content.of(out -> JsonText.write(BundlesJson.write(plan, tickets), out));
            case CSV -> BundleTable.csv(plan, tickets);
            case HTML -> new TicketPages(plan, tickets).content();
            case XLSX -> BundleTable.workbook(plan, tickets);
        };
    }
}
