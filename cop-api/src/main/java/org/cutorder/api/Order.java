package org.cutorder.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How many garments of each colour and size to cut.
 *
 * <pre>{@code
 * Order order = Order.builder().sizes("S", "M", "L").color("Navy", 120, 260, 140).build();
 * }</pre>
 */
public final class Order {
    private final List<String> colors;
    private final List<String> sizes;
    private final int[][] quantities;
    private final int total;

    private Order(List<String> colors, List<String> sizes, int[][] quantities) {
        this.colors = names(colors, "color", Limits.MAX_COLORS);
        this.sizes = names(sizes, "size", Limits.MAX_SIZES);
        Require.that(
                quantities.length == colors.size(),
                "quantities has %d rows for %d colors; give one row a color",
                quantities.length,
                colors.size());
        this.quantities = Require.copy(quantities);
        long sum = 0;
        for (int c = 0; c < colors.size(); c++) {
            int[] row = this.quantities[c];
            Require.that(
                    row.length == sizes.size(),
                    "color \"%s\" has %d quantities for %d sizes; give one a size, 0 where none is ordered",
                    colors.get(c),
                    row.length,
                    sizes.size());
            for (int s = 0; s < row.length; s++) {
                Require.that(
                        row[s] >= 0,
                        "the quantity of color \"%s\", size \"%s\" is %d; it must not be negative",
                        colors.get(c),
                        sizes.get(s),
                        row[s]);
                sum += row[s];
            }
        }
        Require.withinLimit(sum, Limits.MAX_GARMENTS, "garments in an order");
        this.total = (int) sum;
    }

    private static List<String> names(List<String> names, String kind, int limit) {
        Require.that(!names.isEmpty(), "the order has no %ss; name at least one", kind);
        Require.withinLimit(names.size(), limit, kind + "s in an order");
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            Require.that(name != null && !name.isBlank(), "%s %d has no name; give it one", kind, seen.size() + 1);
            Require.withinLimit(name.length(), Limits.MAX_NAME_LENGTH, "characters in the name of a " + kind);
            Require.that(seen.add(name), "%s \"%s\" is named twice; add its quantities up or rename one", kind, name);
        }
        return List.copyOf(names);
    }

    /** An order from a table with a row a colour and a column a size. */
    public static Order of(List<String> colors, List<String> sizes, int[][] quantities) {
        return new Order(colors, sizes, quantities);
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

    /** Garments ordered of one colour and size. */
    public int quantity(int color, int size) {
        return quantities[color][size];
    }

    /** A copy of the table, with a row a colour. */
    public int[][] quantities() {
        return Require.copy(quantities);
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
            return new Order(colors, sizes, rows.toArray(int[][]::new));
        }
    }
}
