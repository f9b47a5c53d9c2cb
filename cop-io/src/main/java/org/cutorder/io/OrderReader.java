package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cutorder.io.order.Extra;
import org.cutorder.io.order.Selection;
import org.cutorder.io.order.guess.OrderSheets;
import org.cutorder.io.table.Reading;
import org.cutorder.json.input.FileInput;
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
 * deliveries. Where the sheet supports two readings, it refuses with an {@link InputException} that offers both. Where
 * it cannot find the table, point at it with {@link #range} and the columns. Immutable: each choice returns a new
 * reader.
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
        return new OrderReader(SheetSource.GUESSED, new Selection(null, null, List.of(), BigDecimal.ZERO));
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

    /** Reads only these cells, from the heading down: "A2:F40", or "A2:F" to the sheet's end. */
    public OrderReader range(String cells) {
        return new OrderReader(source.withRange(cells), selection);
    }

    /**
     * Takes the colours from the column with these letters or this heading. What is not pointed at is still guessed.
     */
    public OrderReader colorColumn(String column) {
        return new OrderReader(source.withColumn(SheetMapping.Role.COLOR, column), selection);
    }

    /** The same for the sizes. */
    public OrderReader sizeColumn(String column) {
        return new OrderReader(source.withColumn(SheetMapping.Role.SIZE, column), selection);
    }

    /** The same for the garments. Where each size has a column, name them all, as in "C:F" or "C,E". */
    public OrderReader quantityColumn(String column) {
        return new OrderReader(source.withColumn(SheetMapping.Role.QUANTITY, column), selection);
    }

    /** The same for the styles. */
    public OrderReader styleColumn(String column) {
        return new OrderReader(source.withColumn(SheetMapping.Role.STYLE, column), selection);
    }

    /** The same for the purchase orders. */
    public OrderReader deliveryColumn(String column) {
        return new OrderReader(source.withColumn(SheetMapping.Role.DELIVERY, column), selection);
    }

    /**
     * Answers the questions of the refusals so far, each with the number of a reading, from 1. Unlike a mapping, this
     * keeps the guess's warnings.
     */
    public OrderReader reading(int... answers) {
        return new OrderReader(source.withReading(answers), selection);
    }

    /**
     * Raises every cell of the order by a share, rounding up: 0.03 for a planned extra of 3%. See
     * {@link ProblemFile#withExtra}.
     */
    public OrderReader extra(double share) {
        return new OrderReader(
                source, new Selection(selection.style(), selection.fabric(), selection.sizes(), Extra.checked(share)));
    }

    /** Reads only the rows of this style. */
    public OrderReader style(String name) {
        return new OrderReader(source, new Selection(name, selection.fabric(), selection.sizes(), selection.extra()));
    }

    /** Reads only the rows of this fabric. */
    public OrderReader fabric(String name) {
        return new OrderReader(source, new Selection(selection.style(), name, selection.sizes(), selection.extra()));
    }

    /** Takes the columns with these headings, and no others, as the sizes. A mapping names its own. */
    public OrderReader sizes(List<String> headings) {
        return new OrderReader(
                source, new Selection(selection.style(), selection.fabric(), List.copyOf(headings), selection.extra()));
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
