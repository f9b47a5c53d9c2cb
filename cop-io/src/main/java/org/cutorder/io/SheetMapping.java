package org.cutorder.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cutorder.io.load.LegacyEncodings;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.MappingJson;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.sheet.Row;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.JsonTree;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.FileInput;
import org.jspecify.annotations.Nullable;

/**
 * A way to read a sheet: its tables, the role of each column, and the rows to keep.
 *
 * <p>A reader guesses one. You can look at it, correct it, save it for that buyer or mill, and pass it next time:
 *
 * <pre>{@code
 * SheetMapping guessed = OrderReader.create().read(first).mapping().orElseThrow();
 * Files.writeString(saved, guessed.withRole("F", SheetMapping.Role.IGNORE).toJson());
 * ProblemFile next = OrderReader.create().mapping(SheetMapping.read(saved)).read(second);
 * }</pre>
 *
 * <p>A refusal offers {@linkplain InputException#mappings mappings} to start from. The methods here show the first
 * table and correct every table; the JSON form, which the manual describes, can say more. Immutable.
 */
public final class SheetMapping {
    /** What a column holds. */
    public enum Role {
        /** The colour of a row's garments or roll. */
        COLOR,
        /** The size of a row's garments. */
        SIZE,
        /** A second dimension of their size, such as an inseam. */
        VARIANT,
        /** Garments. All such columns are added up. */
        QUANTITY,
        /** The sum of a row's garments, which is checked. */
        TOTAL,
        /** How many cartons there are of a row's quantities; or, in two columns, the first and the last. */
        CARTONS,
        /** A row's garments in all sizes, for which its quantities are only a ratio. */
        UNITS,
        /** The style, of which one is read at a time. */
        STYLE,
        /** The fabric, of which one is read at a time. */
        FABRIC,
        /** The purchase order. */
        DELIVERY,
        /** When the purchase order is due, which puts the deliveries in order. */
        DATE,
        /** A roll's number. */
        ROLL,
        /** A roll's length. */
        LENGTH,
        /** The length to take where a roll has no other. */
        TICKET,
        /** A roll's weight, in a list without lengths. */
        WEIGHT,
        /** A roll's usable width. */
        WIDTH,
        /** A roll's shade. */
        SHADE,
        /** A roll's dye lot, which is its shade in a list without shades. */
        LOT,
        /** A roll's shrinkage group. */
        GROUP,
        /** The unit of a roll's length. */
        UNIT,
        /** Nothing that is read. */
        IGNORE,
        /** Yours to say: a mapping with such a column is refused. */
        UNDECIDED,
        /** A roll's place in the store. */
        LOCATION,
        /** Whether a roll's length is "measured" or "stated", in a shelf that cop wrote. */
        MEASURED
    }

    final Mapping mapping;

    SheetMapping(Mapping mapping) {
        this.mapping = mapping;
    }

    /** Reads a saved mapping. */
    public static SheetMapping read(Path file) throws IOException {
        return Boundary.cross(() -> FileInput.read(
                file,
                in -> new SheetMapping(
                        MappingJson.read(JsonTree.read(in, LegacyEncodings.noting(new ArrayList<>()))))));
    }

    /** Reads the text of a saved mapping. */
    public static SheetMapping parse(String json) {
        return Boundary.cross(() -> new SheetMapping(MappingJson.read(JsonTree.parse(json))));
    }

    /** The text to save. */
    public String toJson() {
        return Boundary.cross(() -> JsonText.of(MappingJson.write(mapping)));
    }

    /** What sets this reading apart from the others that a refusal offers, and what the guess was unsure of. */
    public List<String> notes() {
        return mapping.notes();
    }

    private Table first() {
        return mapping.tables().get(0);
    }

    /** The sheet's name; a text file has none. */
    public Optional<String> sheet() {
        return Optional.ofNullable(first().sheet());
    }

    /** The cells from the heading on, as in {@code A4:F9}; or {@code A4:F} for all down to the table's end. */
    public String range() {
        return first().range().toString();
    }

    /** Each column's role, by its letters. */
    public Map<String, Role> roles() {
        return byLetters(column -> column.role());
    }

    /** Each column's heading, by its letters. */
    public Map<String, String> headings() {
        return byLetters(column -> Objects.requireNonNullElse(column.heading(), ""));
    }

    private <T> Map<String, T> byLetters(Function<Column, T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        first().columns().forEach(column -> values.putIfAbsent(Row.letters(column.index()), value.apply(column)));
        return Collections.unmodifiableMap(values);
    }

    /** This mapping for the first table alone, in another range. */
    public SheetMapping withRange(String range) {
        Range cells = Range.of(range);
        return new SheetMapping(new Mapping(mapping.notes(), List.of(first().withRange(cells)), mapping.colors()));
    }

    /**
     * This mapping with another role for a column. A new column of quantities is of the size or colour that heads it.
     */
    public SheetMapping withRole(String column, Role role) {
        return changed(column, own -> own.as(role));
    }

    /** This mapping for only the rows that have one of these texts in a column. */
    public SheetMapping keeping(String column, String... texts) {
        return changed(column, own -> own.keeping(List.of(texts)));
    }

    /** This mapping without the rows that have one of these texts in a column. */
    public SheetMapping skipping(String column, String... texts) {
        return changed(column, own -> own.skipping(List.of(texts)));
    }

    /** This mapping with your name for one of the sheet's colours. An empty name leaves the colour out. */
    public SheetMapping withColor(String theirs, String yours) {
        return new SheetMapping(mapping.withColors(Map.of(theirs, yours)));
    }

    private SheetMapping changed(String letters, UnaryOperator<Column> change) {
        if (!letters.matches("[A-Za-z]{1,3}")) {
            throw BadInput.of("column-wrong", "{letters:q} is not a column; give its letters, such as C", letters);
        }
        int index = Row.column(letters.toUpperCase(Locale.ROOT));
        return new SheetMapping(mapping.withTables(table -> table.with(change.apply(table.at(index)))));
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof SheetMapping that && mapping.equals(that.mapping);
    }

    @Override
    public int hashCode() {
        return mapping.hashCode();
    }

    @Override
    public String toString() {
        return toJson();
    }
}
