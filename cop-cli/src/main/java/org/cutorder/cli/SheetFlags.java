package org.cutorder.cli;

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

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "Read the sheet as this file says, and guess nothing.")
    @Nullable
    Path mapping;

    @Option(names = "--reading", paramLabel = "N", description = "Of the readings that a refusal names, take this one.")
    @Nullable
    Integer reading;

    boolean isEmpty() {
        return Stream.of(sheet, style, fabric, encoding, mapping, reading).allMatch(Objects::isNull) && sizes.isEmpty();
    }

    OrderReader reader(@Nullable SheetMapping given) {
        OrderReader reader = OrderReader.create().sizes(sizes);
        reader = given == null ? reader : reader.mapping(given);
        reader = sheet == null ? reader : reader.sheet(sheet);
        reader = style == null ? reader : reader.style(style);
        reader = fabric == null ? reader : reader.fabric(fabric);
        return encoding == null ? reader : reader.encoding(encoding);
    }
}
