package org.cutorder.io.order;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.Names;
import org.cutorder.json.input.BadInput;

/** Adds lines up to an order. Colours and sizes keep the order and the spelling in which they first appear. */
final class Tally {
    /** The name of the colour of an order that names none. */
    private static final String UNNAMED = "Default";

    private final UnaryOperator<String> renamer;
    private final PurchaseOrders purchases;
    private final Map<String, String> colors = new LinkedHashMap<>();
    private final Map<String, String> sizes = new LinkedHashMap<>();
    private final Map<List<String>, Long> quantities = new HashMap<>();

    /** The sizes and colours that head a column in which a style that is not read has garments. */
    private final Set<String> elsewhere = new HashSet<>();

    Tally(UnaryOperator<String> renamer, PurchaseOrders purchases) {
        this.purchases = purchases;
        this.renamer = renamer;
    }

    void add(Line line, long[] garments) {
        for (int v = 0; v < garments.length; v++) {
            Column column = line.layout().quantities.get(v);
            String written = Stream.of(column.detail(Detail.COLOR), line.color(), UNNAMED)
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElseThrow();
            String color = renamer.apply(written);
            String size = size(line, column);
            if (!color.isEmpty()) {
                colors.putIfAbsent(Names.key(color), color);
                if (sizes.putIfAbsent(Names.key(size), size) == null) {
                    checkSize(line, column);
                }
                List<String> cell = List.of(Names.key(color), Names.key(size));
                quantities.merge(cell, garments[v], Long::sum);
                purchases.add(column.details().getOrDefault(Detail.DELIVERY, line.delivery()), line, cell, garments[v]);
            }
            if (colors.size() > Limits.MAX_COLORS || sizes.size() > Limits.MAX_SIZES) {
                throw BadInput.of(
                        "order-too-large",
                        "row {row}: the order is over the limit of {colors} colors or {sizes} sizes; split it",
                        line.row().number(),
                        Limits.MAX_COLORS,
                        Limits.MAX_SIZES);
            }
        }
    }

    void addOfAnotherStyle(Line line) {
        for (Column column : line.layout().quantities) {
            if (line.row().cell(column.index()).count() > 0) {
                column.details().values().forEach(elsewhere::add);
            }
        }
    }

    private static String size(Line line, Column column) {
        String across = column.detail(Detail.SIZE);
        String size = line.size().isEmpty() || across.isEmpty() ? line.size() + across : line.size() + "/" + across;
        return line.variant().isEmpty() ? size : size + "/" + line.variant();
    }

    private static void checkSize(Line line, Column column) {
        Column down = line.layout().size;
        String across = column.detail(Detail.SIZE);
        if (line.size().isEmpty() && across.isEmpty()) {
            throw down == null
                    ? BadInput.of(
                            "size-not-mapped",
                            "the mapping gives no size for {place}; give it a \"size\", or give another column the role \"size\"",
                            column.place())
                    : BadInput.of(
                            "size-missing",
                            "{place}: the size is missing; fill it in, or label the row Total",
                            line.row().place(down.index()));
        }
        boolean dateDown = down != null && Cell.of(line.size()).kind() == Cell.Kind.DATE;
        if (dateDown || Cell.of(across).kind() == Cell.Kind.DATE) {
            throw BadInput.of(
                    "size-is-date",
                    "{place}: the size {text:q} is a date, as Excel makes of a size such as 3-4; format the cell as text and type the size again",
                    down != null && dateDown
                            ? line.row().place(down.index())
                            : line.layout().block.area().heading().place(column.index()),
                    dateDown ? line.size() : across);
        }
    }

    Order order(Remarks remarks) {
        Set<String> others = elsewhere.stream().map(Names::key).collect(Collectors.toSet());
        List<String> colorKeys = used(colors.keySet(), others, 0);
        List<String> sizeKeys = used(sizes.keySet(), others, 1);
        int[][] table = colorKeys.stream()
                .map(color -> sizeKeys.stream()
                        .mapToInt(size ->
                                (int) Math.min(Integer.MAX_VALUE, quantities.getOrDefault(List.of(color, size), 0L)))
                        .toArray())
                .toArray(int[][]::new);
        Order order = Order.of(
                colorKeys.stream().map(key -> colors.getOrDefault(key, key)).toList(),
                sizeKeys.stream().map(key -> sizes.getOrDefault(key, key)).toList(),
                table);
        warnOfTwins(order.colors(), "colors", Names::nearlyMatch, remarks);
        warnOfTwins(order.sizes(), "sizes", (first, second) -> undotted(first).equals(undotted(second)), remarks);
        return order;
    }

    /** Leaves out the columns that are there for other styles alone. */
    private List<String> used(Set<String> keys, Set<String> others, int side) {
        Set<String> ordered = quantities.entrySet().stream()
                .filter(cell -> cell.getValue() > 0)
                .map(cell -> cell.getKey().get(side))
                .collect(Collectors.toSet());
        return keys.stream()
                .filter(key -> ordered.isEmpty() || ordered.contains(key) || !others.contains(key))
                .toList();
    }

    /** Marks between digits tell sizes apart, as in 1.5 and 15; others do not. */
    private static String undotted(String size) {
        return Names.bare(size.replaceAll("(?<=\\d)\\W+(?=\\d)", "x"))
                .replace("2xl", "xxl")
                .replace("3xl", "xxxl");
    }

    private static void warnOfTwins(
            List<String> names, String kind, BiPredicate<String, String> alike, Remarks remarks) {
        for (int i = 0; i < names.size(); i++) {
            for (String earlier : names.subList(0, i)) {
                if (alike.test(earlier, names.get(i))) {
                    remarks.add(
                            "names-alike",
                            "{first:q} and {second:q} were read as two {kind}. If they are one, spell them alike.",
                            earlier,
                            names.get(i),
                            kind);
                }
            }
        }
    }
}
