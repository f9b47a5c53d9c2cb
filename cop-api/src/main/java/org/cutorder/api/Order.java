package org.cutorder.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Values;
import org.jspecify.annotations.Nullable;

/**
 * How many garments of each colour and size to cut.
 *
 * <pre>{@code
 * Order order = Order.builder().sizes("S", "M", "L").color("Navy", 120, 260, 140).build();
 * }</pre>
 */
public final class Order {
    private static final String QUANTITIES = "/order/quantities";

    private final List<String> colors;
    private final List<String> sizes;
    private final int[][] quantities;
    private final int total;

    private Order(List<String> colors, List<String> sizes, int[][] quantities, int mostGarments) {
        Faults faults = new Faults();
        checkNames(faults, colors, "color", Limits.MAX_COLORS);
        checkNames(faults, sizes, "size", Limits.MAX_SIZES);
        faults.unless(
                quantities.length == colors.size(),
                QUANTITIES,
                "not-one-a-color",
                "quantities has {rows} rows for {colors} colors; give one row a color",
                quantities.length,
                colors.size());
        this.quantities = Values.copy(quantities);
        for (int c = 0; c < colors.size() && quantities.length == colors.size(); c++) {
            checkRow(faults, this.quantities[c], c, colors.get(c), sizes);
        }
        faults.refuseAny();
        this.colors = List.copyOf(colors);
        this.sizes = List.copyOf(sizes);
        total = new Field(QUANTITIES, "garments in an order")
                .sum(Arrays.stream(this.quantities).flatMapToInt(Arrays::stream).toArray(), mostGarments);
    }

    private static void checkRow(Faults faults, int[] row, int index, String color, List<String> sizes) {
        faults.unless(
                row.length == sizes.size(),
                QUANTITIES + "/" + index,
                "not-one-a-size",
                "color \"{color}\" has {entries} quantities for {sizes} sizes; give one for each size, 0 where none is ordered",
                color,
                row.length,
                sizes.size());
        for (int s = 0; s < row.length && row.length == sizes.size(); s++) {
            if (row[s] < 0) {
                faults.add(Notice.of(
                                "value-negative",
                                "the quantity of color \"{color}\", size \"{size}\" is {value}; it must not be negative",
                                color,
                                sizes.get(s),
                                row[s])
                        .at(QUANTITIES + "/" + index + "/" + s));
            }
        }
    }

    private static void checkNames(Faults faults, List<String> names, String kind, int limit) {
        String path = "/order/" + kind + "s";
        faults.unless(!names.isEmpty(), path, "order-empty", "the order has no " + kind + "s; name at least one");
        new Field(path, kind + "s in an order").withinLimit(names.size(), limit);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String name = Objects.requireNonNullElse(names.get(i), "");
            String place = path + "/" + i;
            faults.unless(!name.isBlank(), place, "name-blank", kind + " {number} has no name; give it one", i + 1);
            faults.attempt(() -> new Field(place, "characters in the name of a " + kind)
                    .withinLimit(name.length(), Limits.MAX_NAME_LENGTH));
            faults.unless(
                    name.isBlank() || seen.add(name),
                    place,
                    "name-repeated",
                    kind + " \"{name}\" is named twice; add its quantities up or rename one",
                    name);
        }
    }

    /** An order from a table with a row a colour and a column a size. */
    public static Order of(List<String> colors, List<String> sizes, int[][] quantities) {
        return new Order(colors, sizes, quantities, Limits.MAX_GARMENTS);
    }

    /**
     * The order for what a plan cuts, as a lining has to follow its shell. A plan may cut more than was ordered, so
     * this one may have twice as many garments as {@link Limits#MAX_GARMENTS}.
     */
    public static Order ofCut(List<String> colors, List<String> sizes, int[][] garments) {
        return new Order(colors, sizes, garments, 2 * Limits.MAX_GARMENTS);
    }

    /** Starts an order: name the sizes, then add the colours. */
    public static Builder builder() {
        return new Builder();
    }

    /** The colours' names. */
    public List<String> colors() {
        return colors;
    }

    /** The sizes' names. */
    public List<String> sizes() {
        return sizes;
    }

    /** Garments ordered of one colour and size, each by its index from 0. */
    public int quantity(int color, int size) {
        return quantities[color][size];
    }

    /** A copy of the table, with a row a colour. */
    public int[][] quantities() {
        return Values.copy(quantities);
    }

    /** Garments ordered in all. */
    public int total() {
        return total;
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Order that
                && colors.equals(that.colors)
                && sizes.equals(that.sizes)
                && Arrays.deepEquals(quantities, that.quantities);
    }

    @Override
    public int hashCode() {
        return Objects.hash(colors, sizes, Arrays.deepHashCode(quantities));
    }

    @Override
    public String toString() {
        return "Order" + colors + " x " + sizes + " = " + Arrays.deepToString(quantities);
    }

    /** Collects an order colour by colour. */
    public static final class Builder {
        private final List<String> colors = new ArrayList<>();
        private final List<int[]> rows = new ArrayList<>();
        private List<String> sizes = List.of();

        private Builder() {}

        /** Names the sizes. */
        public Builder sizes(String... names) {
            sizes = Arrays.asList(names.clone());
            return this;
        }

        /** Adds a colour, with one quantity a size. */
        public Builder color(String name, int... quantities) {
            colors.add(name);
            rows.add(quantities.clone());
            return this;
        }

        /** Checks and returns the order. */
        public Order build() {
            return of(colors, sizes, rows.toArray(int[][]::new));
        }
    }
}
