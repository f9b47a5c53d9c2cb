package org.cutorder.io.mapping;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Messages;
import org.cutorder.json.input.Place;
import org.jspecify.annotations.Nullable;

/**
 * How one column is read. A column that holds two things, as in "Navy / S", is in a table twice.
 *
 * @param index its place, counted from 0
 * @param heading by which it is found again in another file; null to go by its place alone
 * @param keep if there are any, only the rows that have one of these texts here are read
 * @param skip the rows that have one of these texts here are not read
 */
public record Column(
        int index,
        @Nullable String heading,
        Role role,
        Map<Detail, String> details,
        List<String> keep,
        List<String> skip) {

    public static Column of(int index, @Nullable String heading, Role role) {
        return new Column(index, heading, role, Map.of(), List.of(), List.of());
    }

    /** Its heading, or an empty text. */
    public String title() {
        return heading == null ? "" : heading;
    }

    public Words words() {
        return Words.of(title());
    }

    /** The detail, or an empty text. */
    public String detail(Detail detail) {
        return details.getOrDefault(detail, "");
    }

    /** This column in another role, without the details of its old one. */
    public Column as(Role other) {
        return new Column(index, heading, other, other == role ? details : Map.of(), keep, skip);
    }

    public Column with(Detail detail, String value) {
        Map<Detail, String> more = new EnumMap<>(Detail.class);
        more.putAll(details);
        more.put(detail, value);
        return new Column(index, heading, role, more, keep, skip);
    }

    public Column keeping(List<String> texts) {
        return new Column(index, heading, role, details, List.copyOf(texts), skip);
    }

    public Column skipping(List<String> texts) {
        return new Column(index, heading, role, details, keep, List.copyOf(texts));
    }

    public Column at(int place) {
        return new Column(place, heading, role, details, keep, skip);
    }

    public boolean filters() {
        return !keep.isEmpty() || !skip.isEmpty();
    }

    /** Whether a row with this text here is read. */
    public boolean lets(String text) {
        return (keep.isEmpty() || keep.stream().anyMatch(text::equalsIgnoreCase))
                && skip.stream().noneMatch(text::equalsIgnoreCase);
    }

    /** The column as a message names it. */
    public String quoted() {
        return "column " + Row.letters(index)
                + (heading == null || heading.isEmpty() ? "" : " " + Messages.quote(heading));
    }

    /** A role as a mapping's file names it. */
    public static String key(Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    /** The column as the place of a notice. */
    public Place place() {
        return new Place(quoted(), 0, Row.letters(index));
    }
}
