package org.cutorder.io.mapping;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.sheet.Row;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.codec.ProblemJson;
import org.cutorder.json.codec.Schema;

/** A sheet's mapping, both ways. */
public final class MappingJson {

    private static final Role[] TITLE_ROLES = {Role.COLOR, Role.STYLE, Role.FABRIC, Role.DELIVERY};

    private MappingJson() {}

    public static Mapping read(JsonField json) {
        return Schema.MAPPING.read(json, () -> mapping(json));
    }

    private static Mapping mapping(JsonField json) {
        Map<String, String> colors = new LinkedHashMap<>();
        json.find("colors")
                .ifPresent(names -> names.keys()
                        .forEach(name -> colors.put(
                                name, names.find(name).map(JsonField::label).orElse(""))));
        List<Table> tables = json.get("tables").list(MappingJson::table);

        return new Mapping(texts(json, "notes"), tables, colors);
    }

    private static List<String> texts(JsonField json, String key) {
        return json.find(key).map(list -> list.list(JsonField::label)).orElse(List.of());
    }

    private static Table table(JsonField json) {
        Optional<Range> range = Range.find(json.get("range").text());
        json.get("range")
                .expect(range.isPresent(), "a range such as A4:F9, or A4:F for one that goes down to the table's end");

        return new Table(
                json.find("sheet").map(JsonField::label).orElse(null),
                range.orElseThrow(),
                json.find("headingRows").map(JsonField::integer).orElse(1),
                json.find("titles")
                        .map(role -> role.oneOf(TITLE_ROLES, Column::key))
                        .orElse(null),
                json.find("color").map(JsonField::label).orElse(""),
                json.get("columns").list(MappingJson::column),
                new LinkedHashSet<>(texts(json, "skipRows")),
                new LinkedHashSet<>(texts(json, "takeRows")));
    }

    private static Column column(JsonField json) {
        String letters = json.get("column").text().strip().toUpperCase(Locale.ROOT);
        json.get("column").expect(letters.matches("[A-Z]{1,3}"), "a column's letters, such as C");
        Column column = Column.of(
                        Row.column(letters),
                        json.find("heading").map(JsonField::label).orElse(null),
                        json.get("role").oneOf(Role.values(), Column::key))
                .keeping(texts(json, "keep"))
                .skipping(texts(json, "skip"));
        for (Detail detail : Detail.values()) {
            Optional<JsonField> value = json.find(detail.key());
            if (value.isPresent()) {
                column = column.with(detail, checked(detail, value.get()));
            }
        }
        return column;
    }

    private static String checked(Detail detail, JsonField json) {
        json.expect(
                detail != Detail.PATTERN || hasGroup(json.text()), "a regular expression with the part to read in ( )");
        return json.label();
    }

    private static boolean hasGroup(String pattern) {
        try {
            return Pattern.compile(pattern).matcher("").groupCount() > 0;
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    public static ObjectNode write(Mapping mapping) {
        ObjectNode json = JsonText.object().put("formatVersion", ProblemJson.FORMAT_VERSION);
        put(json, "notes", mapping.notes());
        json.set("tables", JsonText.array(mapping.tables(), MappingJson::write));
        if (!mapping.colors().isEmpty()) {
            ObjectNode colors = json.putObject("colors");
            mapping.colors().forEach(colors::put);
        }
        return json;
    }

    private static ObjectNode write(Table table) {
        ObjectNode json = JsonText.object();
        Optional.ofNullable(table.sheet()).ifPresent(sheet -> json.put("sheet", sheet));
        json.put("range", table.range().toString());
        if (table.headingRows() != 1) {
            json.put("headingRows", table.headingRows());
        }
        Optional.ofNullable(table.titles()).ifPresent(role -> json.put("titles", Column.key(role)));
        if (!table.color().isEmpty()) {
            json.put("color", table.color());
        }
        if (!table.skipRows().isEmpty()) {
            json.set("skipRows", JsonText.texts(List.copyOf(table.skipRows())));
        }
        if (!table.takeRows().isEmpty()) {
            json.set("takeRows", JsonText.texts(List.copyOf(table.takeRows())));
        }
        return json.set("columns", JsonText.array(table.columns(), MappingJson::write));
    }

    private static ObjectNode write(Column column) {
        ObjectNode json = JsonText.object().put("column", Row.letters(column.index()));
        Optional.ofNullable(column.heading()).ifPresent(heading -> json.put("heading", heading));
        json.put("role", Column.key(column.role()));
        column.details()
                .forEach((detail, value) -> json.set(
                        detail.key(),
                        detail == Detail.TIMES ? json.numberNode(new BigDecimal(value)) : json.textNode(value)));
        put(json, "keep", column.keep());
        put(json, "skip", column.skip());
        return json;
    }

    private static void put(ObjectNode json, String key, List<String> texts) {
        if (!texts.isEmpty()) {
            json.set(key, JsonText.texts(texts));
        }
    }
}
