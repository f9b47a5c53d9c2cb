package org.cutorder.io.order;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Remarks;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.json.input.Place;
import org.jspecify.annotations.Nullable;

/**
 * Checks the totals beside, above and below an order's lines.
 *
 * <p>A row of totals does not say which lines it is of. It passes if it agrees with all of them, with those back to an
 * earlier total or the start of its table, with those up to a later total, or with those of a colour or size that it
 * names.
 */
final class Totals {
    private static final int MOST_SPANNED = Limits.MAX_COLORS;

    private final Remarks remarks;
    private final List<Line> lines;
    private final List<Lines.Stated> stated;

    /** The garments of each line; null for one that is not read. */
    private final List<long @Nullable []> garments;

    /** The sheet's columns of quantities, each with its place in an array of sums. */
    private final Map<Integer, Integer> places = new HashMap<>();

    /**
     * The sums of the lines before each total and each table: of the garments that are read, then of all figures as
     * written.
     */
    private final NavigableMap<Integer, long[][]> before = new TreeMap<>();

    /** How many of the lines before each position are not read. */
    private final int[] unread;

    Totals(Lines sorted, List<long @Nullable []> garments, Remarks remarks) {
        this.remarks = remarks;
        lines = sorted.lines;
        stated = sorted.totals;
        this.garments = garments;
        unread = new int[lines.size() + 1];
        Set<Integer> marks = new HashSet<>(List.of(0, lines.size()));
        stated.forEach(total -> marks.addAll(List.of(total.position(), total.start())));
        Stream.concat(lines.stream().map(Line::layout), stated.stream().map(Lines.Stated::layout))
                .distinct()
                .forEach(layout -> layout.values.forEach(k -> places.putIfAbsent(k, places.size())));
        long[][] sums = new long[2][places.size()];
        for (int i = 0; i <= lines.size(); i++) {
            if (marks.contains(i)) {
                before.put(i, new long[][] {sums[0].clone(), sums[1].clone()});
            }
            if (i < lines.size()) {
                add(i, sums);
                unread[i + 1] = unread[i] + (garments.get(i) == null ? 1 : 0);
            }
        }
    }

    private int place(int column) {
        return places.getOrDefault(column, 0);
    }

    private void add(int line, long[][] sums) {
        long[] read = garments.get(line);
        long[] written = lines.get(line).written();
        for (int v = 0; v < written.length; v++) {
            int place = place(lines.get(line).layout().values.get(v));
            sums[0][place] += read == null ? 0 : read[v];
            sums[1][place] += written[v];
        }
    }

    void check() {
        Faults faults = new Faults();
        IntStream.range(0, lines.size()).forEach(i -> {
            long[] read = garments.get(i);
            if (read != null) {
                faults.attempt(() -> checkBeside(i, read));
            }
        });
        // A wrong figure spoils its column's total too, and is one fault.
        faults.refuseAny();
        IntStream.range(0, stated.size()).forEach(i -> faults.attempt(() -> checkRow(i)));
        faults.refuseAny();
    }

    /** Of several total columns, one has to be the row's sum, or else each the sum of the block of sizes beside it. */
    private void checkBeside(int index, long[] read) {
        Line line = lines.get(index);
        Row row = line.row();
        long sum = Arrays.stream(read).sum();
        List<Column> filled = line.layout().totals.stream()
                .filter(column -> isFigure(row.cell(column.index())))
                .toList();
        List<Column> wrong =
                filled.stream().filter(column -> !agrees(column, index, read)).toList();
        if (wrong.isEmpty()
                || filled.stream().anyMatch(column -> row.cell(column.index()).count() == sum)) {
            return;
        }
        int k = wrong.get(0).index();
        throw BadInput.of(
                "".equals(wrong.get(0).heading()) ? "heading-missing" : "total-wrong",
                "".equals(wrong.get(0).heading())
                        ? "{place}: {text:q} has no heading, and is not the row's total of {sum}; give the column a heading, correct the total, or put a number with a comma in quotes"
                        : "{place}: the total is {text:q}, but the row adds up to {sum}; correct the total or the quantities",
                row.place(k),
                row.text(k),
                sum);
    }

    /** A total that is a formula without a value says nothing against the quantities. */
    private static boolean isFigure(Cell cell) {
        return cell.kind() != Cell.Kind.NOTHING
                && !cell.merged()
                && (cell.isNumber() || !cell.text().startsWith("="));
    }

    private boolean agrees(Column total, int index, long[] read) {
        Layout layout = lines.get(index).layout();
        long figure = lines.get(index).row().cell(total.index()).count();
        long[] beside = new long[2];
        for (int side = 0; side < 2; side++) {
            int step = 2 * side - 1;
            for (int k = total.index() + step; layout.values.contains(k); k += step) {
                beside[side] += read[layout.values.indexOf(k)];
            }
        }
        // A total that is merged down, or written once for several rows, is of those rows.
        long group = Arrays.stream(read).sum();
        int next = index + 1;
        while (group < figure
                && next < lines.size()
                && !lines.get(next).row().cell(total.index()).isOwn()) {
            group += Arrays.stream(lines.get(next++).written()).sum();
        }
        return figure == group
                || (figure > 0 && (figure == beside[0] || figure == beside[1]) && layout.totals.size() > 1)
                || (figure == 0 && layout.totals.size() > 1 && beside[0] == 0);
    }

    private void checkRow(int index) {
        Lines.Stated total = stated.get(index);
        int position = total.position();
        Stream<Integer> earlier = Stream.concat(
                Stream.of(0, total.start()),
                before.headMap(position, false).descendingKeySet().stream().limit(MOST_SPANNED));
        Stream<Integer> later =
                before.tailMap(position, false).keySet().stream().limit(MOST_SPANNED);
        if (agrees(total, sums(0, lines.size()))
                || earlier.anyMatch(from -> agrees(total, sums(from, position)))
                || later.anyMatch(to -> agrees(total, sums(position, to)))) {
            return;
        }
        int previous = Math.max(total.start(), index > 0 ? stated.get(index - 1).position() : 0);
        boolean leads = !total.labelled() && position < lines.size();
        int from = leads ? position : position > previous ? previous : 0;
        int to = leads
                ? Objects.requireNonNull(before.higherKey(position))
                : position > previous ? position : lines.size();
        if (agrees(total, sumsOfNamed(total.row()))) {
            return;
        }
        // The fault may be in another style, which is no reason to refuse this one.
        if (unread[to] > unread[from]) {
            if (unread[to] - unread[from] < to - from) {
                remarks.add(
                        "total-differs",
                        "The total in row {row} is not the sum of its rows, some of which were read. Check those.",
                        total.row().number());
            }
            return;
        }
        long[] sums = sums(from, to)[0];
        Notice fault = Objects.requireNonNullElseGet(
                columnFault(total, sums), () -> Objects.requireNonNull(cornerFault(total, sums)));
        Column size = total.layout().size;
        if (!total.labelled() && size != null && total.row().cell(size.index()).isBlank()) {
            throw BadInput.of(
                    "size-missing",
                    "{place}: the size is missing, and the row is not the total of those beside it; fill it in, or correct the total",
                    total.row().place(size.index()));
        }
        throw new BadInput(List.of(fault.and(
                total.labelled()
                        ? "; correct the total or the quantities"
                        : "; the row has no name, so name it, or correct it if it is a total")));
    }

    private long[][] sums(int from, int to) {
        long[][] start = Objects.requireNonNull(before.get(from));
        long[][] end = Objects.requireNonNull(before.get(to));
        long[][] sums = new long[2][places.size()];
        for (int way = 0; way < sums.length; way++) {
            for (int place = 0; place < places.size(); place++) {
                sums[way][place] = end[way][place] - start[way][place];
            }
        }
        return sums;
    }

    private long[][] sumsOfNamed(Row row) {
        String texts = " " + String.join(" ", row.texts()).replaceAll("[:()]", " ") + " ";
        long[][] sums = new long[2][places.size()];
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (Stream.of(line.color(), line.size(), line.delivery())
                    .anyMatch(name -> !name.isEmpty() && texts.contains(" " + name + " "))) {
                add(i, sums);
            }
        }
        return sums;
    }

    /** Under a packing list the sizes may be summed as written, and the corner in garments. */
    private boolean agrees(Lines.Stated total, long[][] sums) {
        return Arrays.stream(sums).anyMatch(way -> columnFault(total, way) == null)
                && Arrays.stream(sums).anyMatch(way -> cornerFault(total, way) == null);
    }

    /**
     * How a row differs from the sums of its columns, or null if it does not. One number alone may be the sum of all.
     */
    private @Nullable Notice columnFault(Lines.Stated total, long[] sums) {
        Row row = total.row();
        List<Integer> filled = total.layout().values.stream()
                .filter(k -> isFigure(row.cell(k))
                        && (row.cell(k).isNumber() || row.text(k).matches(".*\\d.*")))
                .toList();
        for (int k : filled) {
            long figure = row.cell(k).count();
            if (figure != sums[place(k)]
                    && !(filled.size() == 1 && figure == Arrays.stream(sums).sum())) {
                return Place.notice(
                        "total-wrong",
                        "{place}: the total is {text:q}, but the column adds up to {sum}",
                        row.place(k),
                        row.text(k),
                        sums[place(k)]);
            }
        }
        return null;
    }

    private @Nullable Notice cornerFault(Lines.Stated total, long[] sums) {
        Row row = total.row();
        long all = Arrays.stream(sums).sum();
        List<Integer> corners = total.layout()
                .sums()
                .map(Column::index)
                .filter(k -> isFigure(row.cell(k)))
                .toList();
        if (corners.isEmpty()
                || corners.stream().mapToLong(k -> row.cell(k).count()).sum() == all
                || corners.stream().anyMatch(k -> row.cell(k).count() == all)) {
            return null;
        }
        int k = corners.get(0);
        return Place.notice(
                "total-wrong",
                "{place}: the total is {text:q}, but the quantities add up to {sum}",
                row.place(k),
                row.text(k),
                all);
    }
}
