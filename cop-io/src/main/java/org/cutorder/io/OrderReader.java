package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cutorder.io.input.FileInput;
import org.cutorder.io.order.Selection;
import org.cutorder.io.order.guess.OrderSheets;
import org.cutorder.io.table.Reading;
import org.cutorder.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * Reads an order from CSV, TSV or Excel, in the shapes that buyers send.
 *
 * <pre>{@code
 * ProblemFile file = OrderReader.create().sheet("PO 2291").read(Path.of("order.xlsx"));
 * file.warnings().forEach(System.err::println);
 * Order order = file.order();
 * }</pre>
 *
 * <p>It guesses a {@link SheetMapping} from the sheet's words and totals, adds purchase orders up and keeps them as
 * deliveries. Where the sheet supports two readings, it refuses with an {@link InputException} that offers both.
 * Immutable: each choice returns a new reader.
 */
public final class OrderReader {
    private final SheetSource source;
    private final Selection selection;

    private OrderReader(SheetSource source, Selection selection) {
        this.source = source;
        this.selection = selection;
    }

    /** A reader that works everything out from the file. */
    public static OrderReader create() {
        return new OrderReader(SheetSource.GUESSED, new Selection(null, null, List.of()));
    }

    /** Reads this sheet of a workbook that has orders on several. */
    public OrderReader sheet(String name) {
        return new OrderReader(source.withSheet(name), selection);
    }

    /** Reads text that has no byte-order mark in this encoding. */
    public OrderReader encoding(Charset charset) {
        return new OrderReader(source.withEncoding(charset), selection);
    }

    /** Reads by this mapping, and guesses nothing. */
    public OrderReader mapping(SheetMapping mapping) {
        return new OrderReader(source.withMapping(mapping), selection);
    }

    /** Reads only the rows of this style. */
    public OrderReader style(String name) {
        return new OrderReader(source, new Selection(name, selection.fabric(), selection.sizes()));
    }

    /** Reads only the rows of this fabric. */
    public OrderReader fabric(String name) {
        return new OrderReader(source, new Selection(selection.style(), name, selection.sizes()));
    }

    /** Takes the columns with these headings, and no others, as the sizes. A mapping names its own. */
    public OrderReader sizes(List<String> headings) {
        return new OrderReader(source, new Selection(selection.style(), selection.fabric(), List.copyOf(headings)));
    }

    /** Reads a file. Its content, not its name, says whether it is a workbook. */
    public ProblemFile read(Path file) throws IOException {
        return Boundary.cross(() -> FileInput.read(file, in -> parse(file, in)));
    }

    /** Reads a stream, such as an upload, and leaves it open. */
    public ProblemFile read(InputStream in) throws IOException {
        return Boundary.cross(() -> parse(null, in));
    }

    private ProblemFile parse(@Nullable Path file, InputStream in) throws IOException {
        Reading<Style> reading = source.read(file, in, new OrderSheets(selection), Map.of());
        return new ProblemFile(reading.value(), reading.warnings(), new SheetMapping(reading.mapping()));
    }
}
