package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.io.load.Input;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.rolls.ListedRolls;
import org.cutorder.io.rolls.RollListJson;
import org.cutorder.io.rolls.RollMatching;
import org.cutorder.io.rolls.RollOptions;
import org.cutorder.io.rolls.RollSheets;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.table.Pointers;
import org.cutorder.io.table.Reading;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.table.SheetReading;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.Schema;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;
import org.cutorder.json.input.Unit;
import org.cutorder.json.input.Units;
import org.jspecify.annotations.Nullable;

/**
 * Reads rolls from a mill's packing list, a stock export or an inspection report, as CSV, TSV, Excel or JSON.
 *
 * <pre>{@code
 * RollFile list = RollReader.create().order(order).lengthUnit("m").color("NVY 19-3920", "Navy").read(Path.of("packing.xlsx"));
 * list.warnings().forEach(System.err::println);
 * Fabric fabric = Fabric.builder().sizeLengths(1.1, 1.2).rolls(list.rolls()).build();
 * }</pre>
 *
 * <p>It goes by headings and refuses as an {@link OrderReader} does. A list that names a unit is refused until the unit
 * to convert it to is named too. Immutable: each choice returns a new reader.
 */
public final class RollReader {
    private final Pointers source;
    private final @Nullable Charset encoding;
    private final RollOptions options;
    private final Map<String, String> colors;
    private final @Nullable Order order;
    private final @Nullable BigDecimal fabricWidth;
    private final boolean keepsUnits;

    private RollReader(
            Pointers source,
            @Nullable Charset encoding,
            RollOptions options,
            Map<String, String> colors,
            @Nullable Order order,
            @Nullable BigDecimal fabricWidth,
            boolean keepsUnits) {
        this.keepsUnits = keepsUnits;
        this.source = source;
        this.encoding = encoding;
        this.options = options;
        this.colors = colors;
        this.order = order;
        this.fabricWidth = fabricWidth;
    }

    /** A reader that goes by the file's headings. */
    public static RollReader create() {
        return new RollReader(
                Pointers.NONE, null, new RollOptions(null, "", null, null, null), Map.of(), null, null, false);
    }

    private RollReader with(Pointers other) {
        return new RollReader(other, encoding, options, colors, order, fabricWidth, keepsUnits);
    }

    private RollReader with(RollOptions others) {
        return new RollReader(source, encoding, others, colors, order, fabricWidth, keepsUnits);
    }

    /** Reads this sheet of a workbook that has rolls on several. */
    public RollReader sheet(String name) {
        return with(source.withSheet(name));
    }

    /** Reads text in this encoding. */
    public RollReader encoding(Charset charset) {
        return new RollReader(source, charset, options, colors, order, fabricWidth, keepsUnits);
    }

    /** Reads by this mapping. */
    public RollReader mapping(SheetMapping mapping) {
        return with(source.with(mapping.mapping));
    }

    /** Reads only these cells, from the heading down: "A2:F40", or "A2:F" to the sheet's end. */
    public RollReader range(String cells) {
        return with(source.with(Boundary.cross(() -> Range.of(cells))));
    }

    /** Takes the rolls' numbers from the column with these letters or this heading. */
    public RollReader idColumn(String column) {
        return with(source.with(SheetMapping.Role.ROLL, column));
    }

    /** The same for their lengths. */
    public RollReader lengthColumn(String column) {
        return with(source.with(SheetMapping.Role.LENGTH, column));
    }

    /** The same for their colours. */
    public RollReader colorColumn(String column) {
        return with(source.with(SheetMapping.Role.COLOR, column));
    }

    /** The same for their shades. */
    public RollReader shadeColumn(String column) {
        return with(source.with(SheetMapping.Role.SHADE, column));
    }

    /** Answers the questions of the refusals so far, each with the number of a reading, from 1. */
    public RollReader reading(int... answers) {
        return with(source.withReadings(answers));
    }

    /** Reads only the rolls of this fabric. */
    public RollReader fabric(String name) {
        return with(new RollOptions(
                name, options.own(), options.lengthUnit(), options.widthUnit(), options.lengthPerWeight()));
    }

    /** Converts lengths from the unit that the list names to this one: m, cm, mm, yd, ft or in. */
    public RollReader lengthUnit(String unit) {
        return with(new RollOptions(
                options.fabric(), options.own(), unit(unit), options.widthUnit(), options.lengthPerWeight()));
    }

    /** Converts widths from the unit that the list names to this one: m, cm, mm, yd, ft or in. */
    public RollReader widthUnit(String unit) {
        return with(new RollOptions(
                options.fabric(), options.own(), options.lengthUnit(), unit(unit), options.lengthPerWeight()));
    }

    /** Leaves figures in the list's own units where no other is named, to show the list and not to plan from it. */
    public RollReader keepUnits() {
        return new RollReader(source, encoding, options, colors, order, fabricWidth, true);
    }

    /** The symbol of a unit that a person has named: "yd" for "Yards". */
    public static String unitSymbol(String name) {
        return unit(name).symbol();
    }

    private static Unit unit(String name) {
        return Boundary.cross(() -> UnitNames.named(name));
    }

    /**
     * Turns weights into lengths, in a list that has no others: this is the length of a kilogram. Pounds are converted.
     */
    public RollReader lengthPerWeight(BigDecimal length) {
        if (length.signum() <= 0) {
            throw BadInput.of(
                    "length-per-weight-wrong",
                    "the length of a unit of weight is {length}; it must be above 0",
                    length);
        }
        return with(
                new RollOptions(options.fabric(), options.own(), options.lengthUnit(), options.widthUnit(), length));
    }

    /** Gives one of the list's colours your name. An empty name leaves its rolls out. */
    public RollReader color(String theirs, String yours) {
        Map<String, String> more = new LinkedHashMap<>(colors);
        more.put(theirs, yours);
        return new RollReader(source, encoding, options, more, order, fabricWidth, keepsUnits);
    }

    /** Spells colours as this order does, whatever their case and spacing, and refuses those that it does not have. */
    public RollReader order(Order target) {
        return new RollReader(source, encoding, options, colors, target, fabricWidth, keepsUnits);
    }

    /** Refuses widths that are so far from this one that they must be in another unit. */
    public RollReader fabricWidth(BigDecimal width) {
        return new RollReader(source, encoding, options, colors, order, width, keepsUnits);
    }

    /**
     * Reads for one of a job's fabrics: in its units, unless others are asked for, and near its width. Of a list of
     * several fabrics it takes the rolls of this name, which is empty for a plain order.
     */
    public RollReader forFabric(String name, Fabric fabric) {
        RollOptions own = new RollOptions(
                options.fabric(),
                name,
                options.lengthUnit() == null
                        ? fabric.lengthUnit().map(UnitNames::named).orElse(null)
                        : options.lengthUnit(),
                options.widthUnit() == null
                        ? fabric.widthUnit().map(UnitNames::named).orElse(null)
                        : options.widthUnit(),
                options.lengthPerWeight());
        return new RollReader(
                source, encoding, own, colors, order, fabric.width().orElse(fabricWidth), keepsUnits);
    }

    /** Reads a file. Its content, not its name, says what kind it is. */
    public RollFile read(Path file) throws IOException {
        return Boundary.cross(() -> FileInput.read(file, this::read));
    }

    /** Reads a stream, such as an upload, and leaves it open. */
    public RollFile read(InputStream in) throws IOException {
        return Boundary.cross(() -> parse(Input.of(in, encoding)));
    }

    private RollFile parse(Input input) throws IOException {
        if (input.isJson()) {
            Remarks remarks = new Remarks();
            JsonField root = input.json();
            ListedRolls listed = Schema.ROLLS.read(root, () -> RollListJson.read(root, options, remarks));
            List<Roll> rolls =
                    RollMatching.renamed(listed.rolls(), new Mapping(List.of(), List.of(), colors).renamer());
            return new RollFile(
                    fitted(rolls, listed.units()), listed.units(), input.warningsAnd(remarks.warnings()), null);
        }
        Reading<ListedRolls> reading =
                new SheetReading<>(input.sheets(), new RollSheets(options), source, colors).read();
        ListedRolls listed = reading.value();
        return new RollFile(
                fitted(order == null ? RollMatching.speltAlike(listed.rolls()) : listed.rolls(), listed.units()),
                listed.units(),
                input.warningsAnd(reading.warnings()),
                reading);
    }

    private List<Roll> fitted(List<Roll> listed, Units units) {
        List<Roll> rolls = keepsUnits ? listed : units.convert(listed, options.units());
        if (fabricWidth != null) {
            RollMatching.checkWidths(rolls, fabricWidth);
        }
        return order == null ? rolls : RollMatching.inColorsOf(order, rolls);
    }
}
