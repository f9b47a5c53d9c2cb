package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.input.FileInput;
import org.cutorder.io.input.Messages;
import org.cutorder.io.input.TextDecoding;
import org.cutorder.io.sheet.DelimitedText;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Workbooks;
import org.cutorder.io.table.Header;
import org.cutorder.io.table.OrderSheet;
import org.cutorder.io.table.SheetChoices;
import org.jspecify.annotations.Nullable;

/**
 * Reads an order from CSV, TSV or Excel, in the shapes that people save them in.
 *
 * <pre>{@code
 * ProblemFile file = OrderReader.create().sheet("PO 2291").read(Path.of("order.xlsx"));
 * file.warnings().forEach(System.err::println);
 * Order order = file.order();
 * }</pre>
 *
 * <p>It finds the table among titles and notes, checks any totals, and adds purchase orders up. What it leaves out is
 * listed in the warnings, and what it cannot be sure of is refused with an {@link InputException}. Immutable: each
 * choice returns a new reader.
 */
public final class OrderReader {
    private static final int MOST_MEGABYTES = 8;

    private final @Nullable String sheet;
    private final @Nullable Charset encoding;
    private final SheetChoices selection;

    private OrderReader(@Nullable String sheet, @Nullable Charset encoding, SheetChoices selection) {
        this.sheet = sheet;
        this.encoding = encoding;
        this.selection = selection;
    }

    /** A reader that works everything out from the file. */
    public static OrderReader create() {
        return new OrderReader(null, null, new SheetChoices(null, null, List.of()));
    }

    /** Reads this sheet of a workbook that has orders on several. */
    public OrderReader sheet(String name) {
        return new OrderReader(name, encoding, selection);
    }

    /** Reads text that has no byte-order mark in this encoding. */
    public OrderReader encoding(Charset charset) {
        return new OrderReader(sheet, charset, selection);
    }

    /** Reads only the rows of this style. */
    public OrderReader style(String name) {
        return new OrderReader(sheet, encoding, new SheetChoices(name, selection.fabric(), selection.sizes()));
    }

    /** Reads only the rows of this fabric. */
    public OrderReader fabric(String name) {
        return new OrderReader(sheet, encoding, new SheetChoices(selection.style(), name, selection.sizes()));
    }

    /** Takes the columns with these headings, and no others, as the sizes. */
    public OrderReader sizes(List<String> headings) {
        return new OrderReader(
                sheet, encoding, new SheetChoices(selection.style(), selection.fabric(), List.copyOf(headings)));
    }

    /** Reads a file. Its content, not its name, says whether it is a workbook. */
    public ProblemFile read(Path file) throws IOException {
        return Boundary.cross(() -> FileInput.read(file, this::parse));
    }

    /** Reads a stream, such as an upload, and leaves it open. */
    public ProblemFile read(InputStream in) throws IOException {
        return Boundary.cross(() -> parse(in));
    }

    private ProblemFile parse(InputStream in) throws IOException {
        byte[] bytes = FileInput.bytes(in, MOST_MEGABYTES);
        List<String> warnings = new ArrayList<>();
        boolean workbook = bytes.length > 4
                && ((bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ' && bytes[3] < ' ')
                        || ByteBuffer.wrap(bytes).getInt() == 0xD0CF11E0);
        if (!workbook && sheet != null) {
            throw BadInput.of("sheet %s was asked for, but this is a text file; drop --sheet", Messages.quote(sheet));
        }
        Grid grid = workbook
                ? choose(Workbooks.read(bytes), warnings)
                : DelimitedText.read(TextDecoding.decode(bytes, encoding, warnings));
        warnings.addAll(grid.warnings());
        try {
            return new ProblemFile(
                    OrderSheet.read(grid, selection, warnings),
                    Constraints.builder().build(),
                    null,
                    warnings);
        } catch (IllegalArgumentException e) {
            throw new BadInput((workbook ? "sheet " + Messages.quote(grid.name()) + ", " : "") + e.getMessage(), e);
        }
    }

    private Grid choose(List<Grid> grids, List<String> warnings) {
        String wanted = sheet;
        if (wanted != null) {
            return grids.stream()
                    .filter(grid -> grid.name().strip().equalsIgnoreCase(wanted.strip()))
                    .findFirst()
                    .orElseThrow(() -> BadInput.of(
                            "there is no sheet %s; choose one of %s (--sheet)", Messages.quote(wanted), names(grids)));
        }
        List<Grid> filled =
                grids.stream().filter(grid -> !grid.rows().isEmpty()).toList();
        List<Grid> orders = filled.stream()
                .filter(grid -> !grid.hidden() && Header.find(grid, selection).isPresent())
                .toList();
        List<Grid> clear = orders.stream()
                .filter(grid -> Header.find(grid, selection).orElseThrow().isClear())
                .toList();
        List<Grid> candidates = clear.isEmpty() ? orders : clear;
        if (candidates.size() > 1) {
            throw BadInput.of("the sheets %s each look like an order; choose one (--sheet)", names(candidates));
        }
        Grid chosen = Stream.of(candidates, filled)
                .flatMap(List::stream)
                .findFirst()
                .orElseThrow(() -> BadInput.of("the workbook is empty; it should hold a table of colors and sizes"));
        if (filled.size() > 1) {
            warnings.add("Sheet " + Messages.quote(chosen.name()) + " was read. Left out: "
                    + names(filled.stream()
                            .filter(grid -> !grid.name().equals(chosen.name()))
                            .toList()) + ".");
        }
        return chosen;
    }

    private static String names(List<Grid> grids) {
        return grids.stream().map(grid -> Messages.quote(grid.name())).collect(Collectors.joining(", "));
    }
}
