package org.cutorder.io.table;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.json.input.Messages;

/**
 * The roles of a table's columns while they are given out: first by the user's pointers, and then by their headings.
 */
public final class Roles {
    public final Area area;
    private final Pointers pointers;
    private final Map<Integer, Column> columns = new TreeMap<>();

    public Roles(Area area, Pointers pointers) {
        this.area = area;
        this.pointers = pointers;
        area.columns()
                .filter(k -> !area.heading().text(k).isEmpty() || !isEmpty(k))
                .forEach(k -> set(k, Role.IGNORE));
        pointers.columns().keySet().forEach(role -> pointers.of(role, area).forEach(k -> set(k, role)));
    }

    public void set(int column, Role role) {
        columns.put(column, Column.of(column, area.heading().text(column), role));
    }

    public void add(int column, Detail detail, String value) {
        columns.computeIfPresent(column, (k, own) -> own.with(detail, value));
    }

    /** Gives a role to the first of some columns, unless the user has said which has it. */
    public void give(Role role, List<Integer> bestFirst) {
        if (isOpen(role) && !bestFirst.isEmpty()) {
            set(bestFirst.get(0), role);
        }
    }

    /** Whether no column has a role yet, and the user has not said that none has. */
    public boolean isOpen(Role role) {
        return !pointers.columns().containsKey(role) && with(role).isEmpty();
    }

    public List<Integer> with(Role role) {
        return columns.values().stream()
                .filter(column -> column.role() == role)
                .map(Column::index)
                .toList();
    }

    /** The columns without a role that pass a test, from left to right. */
    public List<Integer> free(IntPredicate test) {
        return with(Role.IGNORE).stream().filter(test::test).toList();
    }

    public String name(int column) {
        return area.heading().name(column);
    }

    public boolean isEmpty(int column) {
        return area.body().stream().noneMatch(row -> row.cell(column).isOwn());
    }

    /** Whether leaving a column out could lose a figure. */
    public boolean hasFigures(int column) {
        return area.body().stream()
                .anyMatch(row -> row.cell(column).isNumber() && row.cell(column).count() != 0 && !Title.isOne(row));
    }

    /** Columns as a message names them. */
    public String quoted(List<Integer> some) {
        return Messages.listed(some.stream()
                .map(k -> Column.of(k, area.heading().text(k), Role.IGNORE).quoted())
                .toList());
    }

    public Block block() {
        return new Block(area, area.table(List.copyOf(columns.values())));
    }
}
