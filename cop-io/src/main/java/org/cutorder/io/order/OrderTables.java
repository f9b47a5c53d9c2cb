package org.cutorder.io.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Quantities;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.Names;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.json.input.Messages;
import org.cutorder.json.input.Place;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;
import org.jspecify.annotations.Nullable;

/** Reads an order's tables: keeps the chosen style and fabric, checks the totals, and adds the lines up. */
public final class OrderTables {
    private static final Set<Role> ROLES = EnumSet.of(
            Role.COLOR,
            Role.SIZE,
            Role.VARIANT,
            Role.QUANTITY,
            Role.TOTAL,
            Role.CARTONS,
            Role.UNITS,
            Role.STYLE,
            Role.FABRIC,
            Role.DELIVERY,
            Role.DATE,
            Role.IGNORE);

    private OrderTables() {}

    public static Style read(List<Block> blocks, Mapping mapping, Selection selection, Remarks remarks) {
        blocks.forEach(OrderTables::checkRoles);
        Lines sorted = new Lines(blocks, remarks);
        List<Line> kept = sorted.lines.stream().filter(Line::kept).toList();
        if (kept.isEmpty()) {
            throw BadInput.of(
                    sorted.lines.isEmpty() ? "no-quantities" : "no-rows-kept",
                    sorted.lines.isEmpty()
                            ? "there are no quantities under the heading in row {row}; add a row for each color"
                            : "the mapping keeps none of the rows under the heading in row {row}; correct its \"keep\" and \"skip\"",
                    blocks.get(0).area().top());
        }
        List<Line> chosen = choose(
                choose(kept, "style", Line::style, selection.style()), "fabric", Line::fabric, selection.fabric());
        checkThousands(chosen);
        PurchaseOrders purchases = new PurchaseOrders();
        Tally tally = new Tally(mapping.renamer(), purchases);
        List<long @Nullable []> garments = new ArrayList<>();
        Faults faults = new Faults();
        int next = 0;
        for (Line line : sorted.lines) {
            if (next < chosen.size() && chosen.get(next).equals(line)) {
                faults.attempt(() -> {
                    long[] counts = line.layout().garments(line.row(), line.ratio(), remarks);
                    garments.add(counts);
                    tally.add(line, counts);
                });
                next++;
            } else {
                garments.add(null);
                if (line.kept()) {
                    tally.addOfAnotherStyle(line);
                }
            }
        }
        // A total cannot be checked against a figure that was not read.
        if (faults.isEmpty()) {
            faults.attempt(new Totals(sorted, garments, remarks)::check);
        }
        faults.attempt(() -> checkRepeats(chosen, remarks));
        faults.refuseAny();
        Order order = tally.order(remarks);
        checkColors(chosen, order, remarks);
        checkTitles(
                blocks,
                order,
                kept.stream()
                        .flatMapToLong(line -> Arrays.stream(line.written()))
                        .sum(),
                remarks);
        Line first = chosen.get(0);
        List<Delivery> deliveries = purchases.deliveries(order, remarks);
        // One purchase order that only a title names is the order's name, and not a part of it.
        boolean titled = deliveries.size() == 1
                && first.layout().block.table().first(Role.DELIVERY).isEmpty();
        Extra.note(blocks, selection.extra(), remarks);
        return Extra.addTo(
                Style.of(order, Constraints.builder().build())
                        .withDeliveries(titled ? List.of() : deliveries)
                        .withName(titled ? (first.style() + " " + first.delivery()).strip() : first.style()),
                selection.extra());
    }

    private static void checkColors(List<Line> chosen, Order order, Remarks remarks) {
        List<Line> unnamed = chosen.stream()
                .filter(line -> line.color().isEmpty()
                        && line.layout().quantities.get(0).detail(Detail.COLOR).isEmpty())
                .toList();
        if (!unnamed.isEmpty()
                && (order.colors().size() > 1
                        || unnamed.stream().map(Line::key).distinct().count() < unnamed.size())) {
            remarks.add(
                    "color-missing",
                    "Row {row} has no color, and was given the color {color:q}.",
                    unnamed.get(0).row().number(),
                    "Default");
        }
    }

    private static void checkRoles(Block block) {
        Table table = block.table();
        table.columns().stream()
                .filter(column -> !ROLES.contains(column.role()))
                .findFirst()
                .ifPresent(column -> {
                    throw BadInput.of(
                            "role-of-rolls",
                            "the mapping gives {place} the role \"{role}\", which is for rolls; use a mapping of an order",
                            column.place(),
                            Column.key(column.role()));
                });
        if (table.first(Role.QUANTITY).isEmpty()) {
            throw BadInput.of(
                    "role-missing",
                    "the mapping has no column with the role {role:q} under row {row}; give it to each that holds garments",
                    "quantity",
                    block.area().top());
        }
        for (Role role : List.of(Role.COLOR, Role.SIZE, Role.STYLE, Role.FABRIC, Role.DELIVERY, Role.UNITS)) {
            if (table.all(role).size() > 1) {
                throw BadInput.of(
                        "role-repeated",
                        "the mapping gives the role \"{role}\" to {columns:list}; keep it for one",
                        Column.key(role),
                        table.all(role).stream().map(Column::quoted).toList());
            }
        }
    }

    private static List<Line> choose(
            List<Line> lines, String kind, Function<Line, String> tag, @Nullable String wanted) {
        Map<String, List<Line>> groups = lines.stream()
                .collect(Collectors.groupingBy(tag.andThen(Names::key), LinkedHashMap::new, Collectors.toList()));
        List<String> found = groups.values().stream()
                .map(group -> Messages.quote(tag.apply(group.get(0))) + " (row "
                        + group.get(0).row().number() + ")")
                .toList();
        if (wanted == null && groups.size() > 1) {
            Place column = lines.get(0)
                    .layout()
                    .block
                    .table()
                    .first(Role.valueOf(kind.toUpperCase(Locale.ROOT)))
                    .map(Column::place)
                    .orElse(null);
            throw BadInput.of(
                    "several-" + kind + "s",
                    "the table has more than one " + kind + (column == null ? "" : " in {place}")
                            + ": {choices:list}; each is cut on its own, so choose one",
                    column == null ? new Object[] {found} : new Object[] {column, found});
        }
        List<Line> chosen = wanted == null ? lines : groups.get(Names.key(wanted.strip()));
        if (chosen == null) {
            throw BadInput.of(
                    kind + "-not-found",
                    "no row has the " + kind + " {name:q}; "
                            + (groups.keySet().equals(Set.of(""))
                                    ? "the table names none, so ask for none{choices:list}"
                                    : "choose one of {choices:list}"),
                    String.valueOf(wanted),
                    groups.keySet().equals(Set.of("")) ? List.of() : found);
        }
        return chosen;
    }

    /** Beside ordinary numbers 1.000 is a thousand; where every number ends so, it may as well be one. */
    private static void checkThousands(List<Line> lines) {
        Place first = null;
        String text = "";
        for (Line line : lines) {
            for (int k : line.layout().values) {
                Cell cell = line.row().cell(k);
                if (cell.count() > 0
                        && !Quantities.isAmbiguous(
                                cell, line.layout().block.area().grid())) {
                    return;
                }
                if (first == null && cell.count() > 0) {
                    first = line.row().place(k);
                    text = cell.text();
                }
            }
        }
        if (first != null) {
            throw BadInput.of(
                    "thousands-unclear",
                    "{place}: {text:q} could have a thousands mark or three decimals; save the quantities without either",
                    first,
                    text);
        }
    }

    /**
     * Rows that something tells apart add up. A whole row that is repeated for no stated reason is more likely a slip.
     */
    private static void checkRepeats(List<Line> lines, Remarks remarks) {
        Map<List<String>, Line> seen = new HashMap<>();
        for (Line line : lines) {
            Line earlier = seen.put(line.key(), line);
            if (earlier == null || !line.layout().equals(earlier.layout()) || isToldApart(line, earlier)) {
                continue;
            }
            if (line.layout().values.size() > 1
                    && Arrays.stream(line.written()).sum() > 0
                    && line.row().texts().equals(earlier.row().texts())) {
                throw BadInput.of(
                        "row-repeated",
                        "row {row} repeats row {earlierRow} ({text:q}); remove one, or tell them apart with a PO column if both are ordered",
                        line.row().number(),
                        earlier.row().number(),
                        String.join(" ", line.row().texts()));
            }
            remarks.add(
                    "rows-added-up",
                    "Rows {earlierRow} and {row} are both {name:q}, and were added up.",
                    earlier.row().number(),
                    line.row().number(),
                    (line.color() + " " + line.size()).strip());
        }
    }

    private static boolean isToldApart(Line line, Line earlier) {
        return line.layout().block.table().columns().stream()
                .filter(column ->
                        column.role() == Role.CARTONS || column.role() == Role.DATE || column.role() == Role.IGNORE)
                .filter(column -> !line.row().cell(column.index()).isNumber()
                        || Meaning.of(column).isAny(Meaning.PLACE, Meaning.CARTONS))
                .anyMatch(column ->
                        !line.row().text(column.index()).equals(earlier.row().text(column.index())));
    }

    /** A title's "Order qty: 900" may be of more than this sheet, so it is only warned of. */
    private static void checkTitles(List<Block> blocks, Order order, long ofAllStyles, Remarks remarks) {
        Map<Long, String> stated = new LinkedHashMap<>();
        for (Row row : blocks.size() == 1 ? blocks.get(0).area().above() : List.<Row>of()) {
            row.filled()
                    .filter(k -> row.cell(k + 1).count() > 0
                            && !row.cell(k + 2).isNumber()
                            && Meaning.ofLabel(row.text(k)).isAny(Meaning.QUANTITY, Meaning.TOTAL))
                    .forEach(k -> stated.put(row.cell(k + 1).count(), row.quoted()));
        }
        if (!stated.isEmpty() && !stated.containsKey((long) order.total()) && !stated.containsKey(ofAllStyles)) {
            remarks.add(
                    "title-total-differs",
                    "The quantities add up to {sum}, unlike {title}.",
                    order.total(),
                    stated.values().iterator().next());
        }
    }
}
