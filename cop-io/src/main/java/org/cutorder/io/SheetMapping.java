package org.cutorder.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.MappingJson;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Row;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.JsonTree;
import org.jspecify.annotations.Nullable;

/**
 * A way to read a sheet: its tables, the role of each column, and the rows to keep.
 *
 * <p>A reader makes one from the headings and from what it is told. Save it for that buyer or mill, and pass it next
 * time:
 *
 * <pre>{@code
 * Files.writeString(saved, OrderReader.create().reading(2).read(first).mapping().orElseThrow().toJson());
 * ProblemFile next = OrderReader.create().mapping(SheetMapping.read(saved)).read(second);
 * }</pre>
 *
 * <p>A refusal offers {@linkplain InputException#mappings mappings} to start from. The methods here show the first
 * table. Correct a mapping in its JSON form, which the manual describes. Immutable.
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
        /** A roll's weight. In a list without lengths, it gives those. */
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
        MEASURED,
        /** A roll's grams a square metre, which with its width turn its weight into a length. */
        GSM
    }

    final Mapping mapping;

    SheetMapping(Mapping mapping) {
        this.mapping = mapping;
    }

    /** Reads a saved mapping. */
    public static SheetMapping read(Path file) throws IOException {
        return new SheetMapping(JsonFiles.read(file, MappingJson::read));
    }

    /** Reads the text of a saved mapping. */
    public static SheetMapping parse(String json) {
        return Boundary.cross(() -> new SheetMapping(MappingJson.read(JsonTree.parse(json))));
    }

    /** The text to save. */
    public String toJson() {
        return Boundary.cross(() -> JsonText.of(MappingJson.write(mapping)));
    }

    private Table first() {
        return mapping.tables().get(0);
    }

    /** The cells from the heading on, as in {@code A4:F9}; or {@code A4:F} for all down to the table's end. */
    public String range() {
        return first().range().toString();
    }

    /** Each column's role, by its letters. */
    public Map<String, Role> roles() {
        Map<String, Role> roles = new LinkedHashMap<>();
        first().columns().forEach(column -> roles.putIfAbsent(Row.letters(column.index()), column.role()));
        return roles;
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
