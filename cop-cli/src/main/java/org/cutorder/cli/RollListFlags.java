package org.cutorder.cli;

import static org.cutorder.cli.Overrides.set;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Fabric;
import org.cutorder.io.InputException;
import org.cutorder.io.RollFile;
import org.cutorder.io.RollReader;
import org.cutorder.io.SheetMapping;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a list of rolls. The names differ from those for the order's sheet, since a command may read both. */
final class RollListFlags {

    @Option(
            names = "--roll-color",
            paramLabel = "THEIRS=YOURS",
            description = "Your name for a color of the list, or none to leave it out; may be repeated.")
    @Nullable
    Map<String, String> colors;

    @Option(
            names = "--length-unit",
            paramLabel = "UNIT",
            description = "The unit of the job's lengths: m, yd or the like. A list's are converted to it.")
    @Nullable
    String lengthUnit;

    @Option(names = "--width-unit", paramLabel = "UNIT", description = "The same for widths: cm, in or the like.")
    @Nullable
    String widthUnit;

    @Option(
            names = "--length-per-weight",
            paramLabel = "LENGTH",
            description = "Length of a kilogram, for a list of weights.")
    @Nullable
    BigDecimal lengthPerWeight;

    @Option(names = "--roll-fabric", paramLabel = "NAME", description = "Read only the rolls of this fabric.")
    @Nullable
    String fabric;

    @Option(names = "--roll-sheet", paramLabel = "NAME", description = "The workbook's sheet to read.")
    @Nullable
    String sheet;

    @Option(names = "--roll-encoding", paramLabel = "NAME", description = "The text's encoding.")
    @Nullable
    Charset encoding;

    @Option(names = "--roll-mapping", paramLabel = "FILE", description = "Read the list as this file says.")
    @Nullable
    Path mapping;

    @Option(
            names = "--roll-reading",
            paramLabel = "N",
            split = ",",
            description = "Of the readings that a refusal names, take this one.")
    List<Integer> reading = new ArrayList<>();

    @Option(
            names = "--roll-range",
            paramLabel = "CELLS",
            description = "The list's cells from its heading down, such as A2:F40.")
    @Nullable
    String range;

    @Option(
            names = "--roll-id-column",
            paramLabel = "COLUMN",
            description = "The column of the rolls' numbers, by its letters or its heading.")
    @Nullable
    String idColumn;

    @Option(names = "--roll-length-column", paramLabel = "COLUMN", description = "The column of lengths.")
    @Nullable
    String lengthColumn;

    @Option(names = "--roll-color-column", paramLabel = "COLUMN", description = "The column of colors.")
    @Nullable
    String colorColumn;

    @Option(names = "--roll-shade-column", paramLabel = "COLUMN", description = "The column of shades.")
    @Nullable
    String shadeColumn;

    /** A pipe can be read only once, and each fabric of a style reads the list. */
    private byte @Nullable [] piped;

    boolean isEmpty() {
        return Stream.of(
                                colors,
                                lengthPerWeight,
                                fabric,
                                sheet,
                                encoding,
                                mapping,
                                range,
                                idColumn,
                                lengthColumn,
                                colorColumn,
                                shadeColumn)
                        .allMatch(Objects::isNull)
                && reading.isEmpty();
    }

    /** A fabric in the units that the flags name. */
    Fabric inUnits(Fabric base) {
        Fabric.Builder fabric = base.toBuilder();
        set(lengthUnit, unit -> fabric.lengthUnit(RollReader.unitSymbol(unit)));
        set(widthUnit, unit -> fabric.widthUnit(RollReader.unitSymbol(unit)));
        return fabric.build();
    }

    /** The same, unless it states units of its own. */
    Fabric withUnits(Fabric base) {
        Fabric.Builder fabric = inUnits(base).toBuilder();
        base.lengthUnit().ifPresent(fabric::lengthUnit);
        base.widthUnit().ifPresent(fabric::widthUnit);
        return fabric.build();
    }

    RollFile read(Path file, RollReader base, Console console) throws IOException {
        return read(file, base, UnaryOperator.identity(), console);
    }

    /** The rolls of a fabric, if the list names it. */
    Optional<RollFile> readIfNamed(Path file, RollReader base, String name, Console console) throws IOException {
        try {
            return Optional.of(read(file, base, reader -> reader.fabric(name), console));
        } catch (BadInputException refusal) {
            if (refusal.notices().get(0).code().equals("fabric-not-found")) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private RollFile read(Path file, RollReader base, UnaryOperator<RollReader> last, Console console)
            throws IOException {
        RollReader reader = last.apply(
                configured(mapping == null ? base : base.mapping(Pipes.read(mapping, console, SheetMapping::read))));
        piped = piped == null ? Pipes.content(file, console) : piped;
        try {
            RollFile list = piped == null ? reader.read(file) : reader.read(new ByteArrayInputStream(piped));
            list.roles().ifPresent(roles -> console.say(Pipes.name(file) + ": read " + roles + "."));
            console.warn(
                    file, list.notices().stream().map(Failures::withRollFlag).toList());
            return list;
        } catch (InputException e) {
            throw new SheetAdvice.OfRolls(e);
        }
    }

    private RollReader configured(RollReader base) {
        RollReader reader =
                base.reading(reading.stream().mapToInt(Integer::intValue).toArray());
        reader = range == null ? reader : reader.range(range);
        reader = idColumn == null ? reader : reader.idColumn(idColumn);
        reader = lengthColumn == null ? reader : reader.lengthColumn(lengthColumn);
        reader = colorColumn == null ? reader : reader.colorColumn(colorColumn);
        reader = shadeColumn == null ? reader : reader.shadeColumn(shadeColumn);
        for (Map.Entry<String, String> color :
                Objects.requireNonNullElse(colors, Map.<String, String>of()).entrySet()) {
            reader = reader.color(color.getKey(), color.getValue().strip());
        }

        reader = lengthPerWeight == null ? reader : reader.lengthPerWeight(lengthPerWeight);
        reader = fabric == null ? reader : reader.fabric(fabric);
        reader = sheet == null ? reader : reader.sheet(sheet);
        return encoding == null ? reader : reader.encoding(encoding);
    }
}
