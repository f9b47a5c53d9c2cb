package org.cutorder.io.table;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutorder.api.Limits;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/**
 * What holds for a row without being written in it: what the titles above it say, and what the last row said in a
 * column that it leaves blank.
 */
public final class Context {
    private static final int FORM_ROWS = 30;
    private static final Pattern DITTO = Pattern.compile("(?i)[\"”〃]|''|,,|-?do-?|ditto|同上");
    private static final Pattern STYLE_AND_COLOR = Pattern.compile("(\\p{L}+-?\\d\\S*) [-–—/|] (.+)");

    private final Map<Role, String> titled = new EnumMap<>(Role.class);
    private final Map<Role, String> carried = new EnumMap<>(Role.class);
    private final Map<String, Pattern> patterns = new HashMap<>();
    private boolean styleNamed;

    /** Whether a title has named a known colour since the last line, which a mere note must not replace. */
    private boolean freshHue;

    /** Starts a table, whose rows inherit nothing from the last one's. */
    public void start(Block block) {
        carried.clear();
        if (titled.isEmpty()) {
            colorOfForm(block.area()).ifPresent(color -> set(Role.COLOR, color));
        }
        block.area().above().forEach(row -> title(row, block.table()));
        if (!block.table().color().isEmpty()) {
            titled.put(Role.COLOR, block.table().color());
        }
    }

    /** A form's header names the colour, even if a box of ratios or the like stands between it and the table. */
    public static Optional<String> colorOfForm(Area area) {
        return area.grid().rows().subList(0, Math.min(FORM_ROWS, area.heading().index())).stream()
                .map(row ->
                        Title.of(row.within(area.left(), area.right())).named().getOrDefault(Role.COLOR, ""))
                .filter(color -> !color.isEmpty() && !SizeNames.isSize(color))
                .reduce((earlier, later) -> later);
    }

    /** Takes a row that is not a line. */
    public void title(Row row, Table table) {
        Title title = Title.of(row);
        title.named().forEach(this::set);
        styleNamed |= title.named().containsKey(Role.STYLE);
        if (!styleNamed && !title.article().isEmpty()) {
            set(Role.STYLE, title.article());
        }
        Role role = table.titles();
        String text = title.rest();
        boolean hue = Words.of(text).has(Term.HUE);
        if (role == null
                || text.isEmpty()
                || title.named().containsKey(role)
                || (role == Role.COLOR && !hue && (freshHue || Words.of(text).isLabel()))) {
            return;
        }
        Matcher both = STYLE_AND_COLOR.matcher(text);
        if (role == Role.COLOR && both.matches()) {
            set(Role.STYLE, both.group(1));
            text = both.group(2);
        }
        set(role, text);
        freshHue = hue;
    }

    /** Names the colour, style or the like of the rows that follow. */
    public void set(Role role, String value) {
        titled.put(role, value);
        carried.remove(role);
    }

    /** Ends what a column has carried down. */
    public void forget(Role role) {
        carried.remove(role);
    }

    /** Remembers a row's text in a column, if it has one. */
    public void carry(Row row, Column column) {
        String text = text(row, column);
        if (!text.isEmpty() && !isDitto(text)) {
            carried.put(column.role(), text);
        }
    }

    /** Notes that a line has used the titles above it. */
    public void endTitles() {
        freshHue = false;
    }

    public static boolean isDitto(String text) {
        return text.length() <= 5 && DITTO.matcher(text).matches();
    }

    /** The colour, style or the like of the current row; may be empty. */
    public String get(Role role) {
        return carried.getOrDefault(role, titled.getOrDefault(role, ""));
    }

    /** A cell's text, or the part of it that its column's pattern picks; all of it if the pattern does not match. */
    public String text(Row row, Column column) {
        String text = row.text(column.index());
        String pattern = column.detail(Detail.PATTERN);
        if (pattern.isEmpty()) {
            return text;
        }
        Matcher part = patterns.computeIfAbsent(pattern, Pattern::compile).matcher(text);
        return text.length() <= Limits.MAX_NAME_LENGTH && part.matches() && part.group(1) != null
                ? part.group(1).strip()
                : text;
    }
}
