package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.load.Input;
import org.cutorder.io.order.Extra;
import org.cutorder.io.order.OrderSheets;
import org.cutorder.io.order.Selection;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.table.Pointers;
import org.cutorder.io.table.Reading;
import org.cutorder.io.table.SheetReading;
import org.cutorder.json.input.FileInput;
import org.cutorder.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * Reads an order from a buyer's sheet, as CSV, TSV or Excel.
 *
 * <pre>{@code
 * ProblemFile file = OrderReader.create().style("A100").read(Path.of("order.xlsx"));
 * file.warnings().forEach(System.err::println);
 * }</pre>
 *
 * <p>A column's role comes from its heading, from one of these methods, or from a {@link SheetMapping}. A sheet that
 * contradicts itself, or can be read in two ways, is refused with an {@link InputException} that offers mappings.
 * Immutable: each choice returns a new reader.
 */
public final class OrderReader {
    private final Pointers pointers;
    private final @Nullable Charset encoding;
    private final Selection selection;

    private OrderReader(Pointers pointers, @Nullable Charset encoding, Selection selection) {
        this.pointers = pointers;
        this.encoding = encoding;
        this.selection = selection;
    }

    /** A reader that goes by the file's headings. */
    public static OrderReader create() {
        return new OrderReader(Pointers.NONE, null, new Selection(null, null, List.of(), BigDecimal.ZERO));
    }

    private OrderReader with(Pointers others) {
        return new OrderReader(others, encoding, selection);
    }

    private OrderReader with(Selection other) {
        return new OrderReader(pointers, encoding, other);
    }

    /** Reads this sheet of a workbook that has orders on several. */
    public OrderReader sheet(String name) {
        return with(pointers.withSheet(name));
    }

    /** Reads text in this encoding. */
    public OrderReader encoding(Charset charset) {
        return new OrderReader(pointers, charset, selection);
    }

    /** Reads by this mapping. */
    public OrderReader mapping(SheetMapping mapping) {
        return with(pointers.with(mapping.mapping));
    }

    /** Reads only these cells, from the heading down: "A2:F40", or "A2:F" to the sheet's end. */
    public OrderReader range(String cells) {
        return with(pointers.with(Boundary.cross(() -> Range.of(cells))));
    }

    /**
     * Takes the colours from the column with these letters or this heading. "none" says that there is no such column.
     */
    public OrderReader colorColumn(String column) {
        return with(pointers.with(Role.COLOR, column));
    }

    /** The same for the sizes. */
    public OrderReader sizeColumn(String column) {
        return with(pointers.with(Role.SIZE, column));
    }

    /** The same for the garments. Where each size has a column, name them all, as in "C:F" or "C,E". */
    public OrderReader quantityColumn(String column) {
        return with(pointers.with(Role.QUANTITY, column));
    }

    /** The same for the styles. */
    public OrderReader styleColumn(String column) {
        return with(pointers.with(Role.STYLE, column));
    }

    /** The same for the purchase orders. */
    public OrderReader deliveryColumn(String column) {
        return with(pointers.with(Role.DELIVERY, column));
    }

    /** Answers the questions of the refusals so far, each with the number of a reading, from 1. */
    public OrderReader reading(int... answers) {
        return with(pointers.withReadings(answers));
    }

    /** Raises every cell by a planned extra, rounding up: 0.03 for 3%. */
    public OrderReader extra(double share) {
        return with(new Selection(selection.style(), selection.fabric(), selection.sizes(), Extra.checked(share)));
    }

    /** Reads only the rows of this style. */
    public OrderReader style(String name) {
        return with(new Selection(name, selection.fabric(), selection.sizes(), selection.extra()));
    }

    /** Reads only the rows of this fabric. */
    public OrderReader fabric(String name) {
        return with(new Selection(selection.style(), name, selection.sizes(), selection.extra()));
    }

    /** Takes the columns with these headings, and no others, as the sizes. A mapping names its own. */
    public OrderReader sizes(List<String> headings) {
        return with(new Selection(selection.style(), selection.fabric(), List.copyOf(headings), selection.extra()));
    }

    /** Reads a file. Its content, not its name, says whether it is a workbook. */
    public ProblemFile read(Path file) throws IOException {
        return Boundary.cross(() -> FileInput.read(file, this::read));
    }

    /** Reads a stream, such as an upload, and leaves it open. */
    public ProblemFile read(InputStream in) throws IOException {
        return Boundary.cross(() -> {
            Input input = input(in);
            Reading<Style> reading = read(input.sheets());
            return new ProblemFile(reading.value(), input.warningsAnd(reading.warnings()), reading);
        });
    }

    Input input(InputStream in) throws IOException {
        return Input.of(in, encoding);
    }

    Reading<Style> read(List<Grid> sheets) {
        return new SheetReading<>(sheets, new OrderSheets(selection), pointers, Map.of()).read();
    }
}
