package org.cutorder.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cutorder.io.OrderReader;
import org.cutorder.io.SheetMapping;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a spreadsheet. */
final class SheetFlags {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet to read.")
    @Nullable
    String sheet;

    @Option(names = "--style", paramLabel = "NAME", description = "Read only the rows of this style.")
    @Nullable
    String style;

    @Option(names = "--fabric", paramLabel = "NAME", description = "Read only the rows of this fabric.")
    @Nullable
    String fabric;

    @Option(names = "--sizes", paramLabel = "HEADING", split = ",", description = "The columns that are sizes.")
    List<String> sizes = new ArrayList<>();

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, such as windows-1251.")
    @Nullable
    Charset encoding;

    @Option(names = "--mapping", paramLabel = "FILE", description = "Read the sheet as this file says.")
    @Nullable
    Path mapping;

    @Option(
            names = "--reading",
            paramLabel = "N",
            split = ",",
            description = "Of the readings that a refusal names, take this one; 2,1 answers a second question too.")
    List<Integer> reading = new ArrayList<>();

    @Option(
            names = "--range",
            paramLabel = "CELLS",
            description = "The table's cells from its heading down, such as A2:F40.")
    @Nullable
    String range;

    @Option(
            names = "--color-column",
            paramLabel = "COLUMN",
            description = "The column of colors, by its letters or its heading; none if there is none.")
    @Nullable
    String colorColumn;

    @Option(names = "--size-column", paramLabel = "COLUMN", description = "The column of sizes.")
    @Nullable
    String sizeColumn;

    @Option(
            names = "--quantity-column",
            paramLabel = "COLUMN",
            description = "The column of garments, or those of each size: C:F.")
    @Nullable
    String quantityColumn;

    @Option(names = "--style-column", paramLabel = "COLUMN", description = "The column of styles.")
    @Nullable
    String styleColumn;

    @Option(names = "--delivery-column", paramLabel = "COLUMN", description = "The column of purchase orders.")
    @Nullable
    String deliveryColumn;

    @Option(
            names = "--extra",
            paramLabel = "SHARE",
            converter = Values.Rate.class,
            description = "Raise every cell of the order by a planned extra, such as 3%%, rounding up.")
    BigDecimal extra = BigDecimal.ZERO;

    boolean isEmpty() {
        return Stream.of(
                                sheet,
                                style,
                                fabric,
                                encoding,
                                mapping,
                                range,
                                colorColumn,
                                sizeColumn,
                                quantityColumn,
                                styleColumn,
                                deliveryColumn)
                        .allMatch(Objects::isNull)
                && sizes.isEmpty()
                && reading.isEmpty();
    }

    OrderReader reader(Console console) throws IOException {
        OrderReader reader = OrderReader.create()
                .extra(extra.doubleValue())
                .sizes(sizes)
                .reading(reading.stream().mapToInt(Integer::intValue).toArray());
        reader = mapping == null ? reader : reader.mapping(Pipes.read(mapping, console, SheetMapping::read));
        reader = range == null ? reader : reader.range(range);
        reader = colorColumn == null ? reader : reader.colorColumn(colorColumn);
        reader = sizeColumn == null ? reader : reader.sizeColumn(sizeColumn);
        reader = quantityColumn == null ? reader : reader.quantityColumn(quantityColumn);
        reader = styleColumn == null ? reader : reader.styleColumn(styleColumn);
        reader = deliveryColumn == null ? reader : reader.deliveryColumn(deliveryColumn);

        reader = sheet == null ? reader : reader.sheet(sheet);
        reader = style == null ? reader : reader.style(style);
        reader = fabric == null ? reader : reader.fabric(fabric);
        return encoding == null ? reader : reader.encoding(encoding);
    }
}
