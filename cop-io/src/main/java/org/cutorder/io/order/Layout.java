package org.cutorder.io.order;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Quantities;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Remarks;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.jspecify.annotations.Nullable;

/** A block's columns by their roles, and the garments that they give for a row. */
public final class Layout {

    /** A share of units is worked out to one part in so many of a garment, so that 16.6667% of 1,200 is 200. */
    private static final int FINEST = 1_000;

    public final Block block;
    final List<Column> quantities;
    final List<Integer> values;
    final List<Column> totals;
    final List<Column> filters;
    final List<Column> variants;

    /** The columns whose text holds for the rows below, until the next. */
    final List<Column> carried;

    /** The column that names each row's colour, or −1. */
    final int color;

    final @Nullable Column size;

    /** The columns before this one say what a row is. */
    final int labels;

    private final @Nullable Cartons cartons;
    private final @Nullable Column units;

    Layout(Block block) {
        this.block = block;
        Table table = block.table();
        quantities = table.all(Role.QUANTITY).stream()
                .map(column -> named(column, block))
                .toList();
        values = quantities.stream().map(Column::index).toList();
        totals = table.all(Role.TOTAL);
        filters = table.columns().stream().filter(Column::filters).toList();
        variants = table.all(Role.VARIANT);
        carried = Stream.of(Role.STYLE, Role.FABRIC, Role.DELIVERY, Role.COLOR)
                .map(table::first)
                .flatMap(Optional::stream)
                .toList();
        color = table.first(Role.COLOR).map(Column::index).orElse(-1);
        size = table.first(Role.SIZE).orElse(null);
        cartons = table.first(Role.CARTONS)
                .map(any -> Cartons.of(
                        block.area(),
                        table.all(Role.CARTONS).stream().map(Column::index).toList()))
                .orElse(null);
        units = table.first(Role.UNITS).orElse(null);
        labels = Math.max(Math.max(color, size == null ? -1 : size.index()) + 1, values.isEmpty() ? 0 : values.get(0));
    }

    /** Where nothing else gives a column's size, its heading does; likewise its colour, beside columns of colours. */
    private static Column named(Column column, Block block) {
        Table table = block.table();
        String heading = block.area().heading().name(column.index());
        if (table.first(Role.SIZE).isEmpty()) {
            return column.details().containsKey(Detail.SIZE) ? column : column.with(Detail.SIZE, heading);
        }
        boolean colors = table.all(Role.QUANTITY).stream()
                .anyMatch(other -> other.details().containsKey(Detail.COLOR));
        return colors && !column.details().containsKey(Detail.COLOR) ? column.with(Detail.COLOR, heading) : column;
    }

    /** The column that names a row: its size, else its colour; or −1. */
    int name() {
        return size == null ? color : size.index();
    }

    /** The columns that state a row's garments in all sizes. */
    Stream<Column> sums() {
        return Stream.concat(totals.stream(), Stream.ofNullable(units));
    }

    /** The figures in a row's quantity columns as they are written, with 0 for what is not a count. */
    long[] written(Row row) {
        long[] counts = new long[values.size()];
        for (int v = 0; v < counts.length; v++) {
            counts[v] = Math.max(0, row.cell(values.get(v)).count());
        }
        return counts;
    }

    /**
     * The garments in each quantity column of a row.
     *
     * @param ratio the row whose figures share out the units of one that has none of its own
     */
    long[] garments(Row row, @Nullable Row ratio, Remarks remarks) {
        if (units != null) {
            Row source = ratio != null
                            && quantities.stream()
                                    .allMatch(column -> row.cell(column.index()).count() == 0)
                    ? ratio
                    : row;
            return shared(
                    row,
                    figure(row, units),
                    Faults.each(quantities, column -> weight(source, column)).stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray(),
                    remarks);
        }
        long[] garments = Faults.each(quantities, column -> figure(row, column)).stream()
                .mapToLong(Long::longValue)
                .toArray();
        if (values.stream().anyMatch(k -> row.cell(k).isInDozens())) {
            remarks.add("dozens-counted", "Quantities that say that they are dozens were counted as 12 garments each.");
        }
        long times = cartons == null || Arrays.stream(garments).sum() == 0 ? 1 : cartons.require(row);
        return times == 1
                ? garments
                : Arrays.stream(garments).map(count -> count * times).toArray();
    }

    private static String heading(Column column) {
        return Objects.requireNonNullElse(column.heading(), column.detail(Detail.SIZE));
    }

    private static long figure(Row row, Column column) {
        String times = column.detail(Detail.TIMES);
        if (times.isEmpty() || row.cell(column.index()).isInDozens()) {
            return Quantities.require(row, column.index(), heading(column));
        }
        Cell cell = row.cell(column.index());
        BigDecimal written = cell.text().matches("\\d{1,7}[.,]\\d\\d?")
                ? new BigDecimal(cell.text().replace(',', '.'))
                : BigDecimal.valueOf(Quantities.require(row, column.index(), heading(column)));
        BigDecimal garments = written.multiply(new BigDecimal(times)).stripTrailingZeros();
        if (garments.scale() > 0) {
            throw BadInput.of(
                    "garments-not-whole",
                    "{place}: {text:q} times {times} is not a whole number of garments; correct it",
                    row.place(column.index()),
                    cell.text(),
                    times);
        }
        return garments.min(BigDecimal.valueOf(Integer.MAX_VALUE)).longValue();
    }

    /** A size's part of a ratio, which may be a fraction or a percentage. */
    private static double weight(Row row, Column column) {
        String text = row.text(column.index());
        return text.matches("\\d{1,3}([.,]\\d{1,20})? ?%?")
                        && row.cell(column.index()).count() < 0
                ? Double.parseDouble(text.replace(',', '.').replaceAll("[ %]", ""))
                : (double) Quantities.require(row, column.index(), heading(column));
    }

    /** Shares units out by a ratio. Garments that are left over go to the sizes with the largest remainders. */
    private static long[] shared(Row row, long units, double[] ratio, Remarks remarks) {
        double parts = Arrays.stream(ratio).sum();
        if (parts == 0 && units > 0) {
            throw BadInput.of(
                    "ratio-missing",
                    "row {row} has {units} units, and no ratio to share them out by; fill in its sizes",
                    row.number(),
                    units);
        }
        double[] exact = Arrays.stream(ratio)
                .map(part -> parts == 0 ? 0 : Math.rint(FINEST * (double) units * part / parts) / FINEST)
                .toArray();
        long[] garments = Arrays.stream(exact).mapToLong(share -> (long) share).toArray();
        long over = units - Arrays.stream(garments).sum();
        if (over > 0) {
            remarks.add(
                    "units-rounded",
                    "The units of row {row} do not divide evenly by its ratio, and were rounded.",
                    row.number());
            IntStream.range(0, ratio.length)
                    .boxed()
                    .sorted(Comparator.comparingLong(v -> -Math.round(FINEST * (exact[v] % 1))))
                    .limit(over)
                    .forEach(v -> garments[v]++);
        }
        return garments;
    }
}
