package org.cutorder.io.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Limits;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Context;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.table.Title;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.jspecify.annotations.Nullable;

/** Sorts the rows of an order's tables into lines, totals and notes. It refuses nothing. */
public final class Lines {
    /**
     * A row of totals.
     *
     * @param position how many lines came before it
     * @param start how many came before its table
     */
    record Stated(Layout layout, Row row, int position, int start, boolean labelled) {}

    private static final Pattern SUBTOTAL = Pattern.compile("(?i)sub|sous|zwischen|ara |小[计計]|소계");

    public final List<Line> lines = new ArrayList<>();
    final List<Stated> totals = new ArrayList<>();

    private final Context context = new Context();
    private final Remarks remarks;

    /** The first colours of the current table. */
    private final Set<String> colors = new HashSet<>();

    private @Nullable Row ratio;
    private String variant = "";
    private RowKind last = RowKind.NOTE;
    private int start;

    public Lines(List<Block> blocks, Remarks remarks) {
        this.remarks = remarks;
        blocks.forEach(block -> read(new Layout(block)));
    }

    /** Whether no line follows the last total. */
    public boolean endsInTotal() {
        return !totals.isEmpty() && totals.get(totals.size() - 1).position == lines.size();
    }

    /**
     * The number of the last row that calls itself the total and is that of all the lines above it; or else a number
     * above all rows.
     */
    public int end() {
        long[] before = new long[lines.size() + 1];
        IntStream.range(0, lines.size())
                .forEach(i -> before[i + 1] =
                        before[i] + Arrays.stream(lines.get(i).written()).sum());
        return totals.stream()
                .filter(total -> total.labelled
                        && total.position > 0
                        && total.row.texts().stream()
                                .anyMatch(text -> Words.of(text).only(Term.TOTAL, Term.QUANTITY, Term.ORDER)
                                        && !SUBTOTAL.matcher(text).find()))
                .filter(total -> isSum(total, before[total.position]))
                .mapToInt(total -> total.row.number())
                .max()
                .orElse(Integer.MAX_VALUE);
    }

    private static boolean isSum(Stated total, long sum) {
        return sum > 0
                && (Arrays.stream(total.layout.written(total.row)).sum() == sum
                        || total.layout
                                .sums()
                                .anyMatch(
                                        column -> total.row.cell(column.index()).count() == sum));
    }

    private void read(Layout layout) {
        Block block = layout.block;
        context.start(block);
        start = lines.size();
        variant = "";
        colors.clear();
        List<Row> above = block.area().above();
        if (start == 0 && !above.isEmpty() && isTotalAbove(above.get(above.size() - 1), layout)) {
            totals.add(new Stated(layout, above.get(above.size() - 1), start, start, true));
        }
        int stated = totals.size();

        for (Row row : block.area().body()) {
            if (block.table().skips(row)) {
                remarks.leftOut(row.quoted());
                // A spreadsheet's sum counts a row that is hidden or struck through.
                if (block.area().grid().isMarked(row) && RowKind.of(row, layout, colors) == RowKind.LINE) {
                    add(row, layout);
                }
            } else {
                read(row, layout);
            }
        }
        // An order of one colour may be nothing but a row of totals.
        if (lines.size() == start && totals.size() > stated) {
            Row row = totals.remove(stated).row();
            add(row, layout);
            totals.subList(stated, totals.size())
                    .replaceAll(total -> new Stated(layout, total.row(), start + 1, start, total.labelled()));
        }
    }

    private static boolean isTotalAbove(Row row, Layout layout) {
        return RowKind.of(row, layout, Set.of()) == RowKind.TOTAL
                && row.texts().stream().noneMatch(text -> text.endsWith(":"))
                && layout.values.stream().allMatch(k -> row.cell(k).isNumber());
    }

    private void read(Row row, Layout layout) {
        RowKind kind = RowKind.of(row, layout, colors);
        switch (kind) {
            case LINE -> add(row, layout);
            case TOTAL, UNNAMED, PARENT -> {
                if (kind == RowKind.PARENT) {
                    context.set(Role.COLOR, row.text(layout.name()));
                } else {
                    carry(row, layout);
                }
                // A total right under the extras may count them too.
                if (last != RowKind.STAGE || kind != RowKind.TOTAL) {
                    totals.add(new Stated(layout, row, lines.size(), start, kind == RowKind.TOTAL));
                }
            }
            case RATIO -> {
                ratio = row;
                carry(row, layout);
            }
            case STAGE -> {
                remarks.leftOut(row.quoted());
                carry(row, layout);
            }
            case NOTE -> {
                if (Title.of(row).named().isEmpty() && row.texts().stream().noneMatch(text -> text.contains(":"))) {
                    carry(row, layout);
                }
                context.title(row, layout.block.table());
            }
        }
        last = kind;
    }

    /** Remembers the names in a row, but not a label such as "Order qty" or "Navy total" that stands in their place. */
    private void carry(Row row, Layout layout) {
        for (Column column : layout.carried) {
            String text = row.text(column.index());
            Words words = Words.of(
                    column.role() == Role.COLOR || !row.cell(column.index()).isNumber() ? text : "");
            boolean label = words.has(Term.TOTAL, Term.RATIO)
                    || (words.isLabel() && !words.has(Term.NUMBER) && text.length() > 3)
                    || words.has(Term.PERCENT);
            if (!label) {
                context.carry(row, column);
            }
        }
    }

    private void add(Row row, Layout layout) {
        for (Column column : layout.carried) {
            Words words = Words.of(column.role() == Role.COLOR ? row.text(column.index()) : "");
            if (!words.only(Term.QUANTITY, Term.TOTAL, Term.WANTED, Term.ORDER)) {
                context.carry(row, column);
            }
        }
        context.endTitles();
        if (colors.size() < Limits.MAX_COLORS && !context.get(Role.COLOR).isEmpty()) {
            colors.add(context.get(Role.COLOR));
        }
        String own = layout.variants.stream()
                .map(column -> context.text(row, column))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("/"));
        variant = own.isEmpty() ? variant : own;
        lines.add(new Line(
                layout,
                row,
                context.get(Role.COLOR),
                layout.size == null ? "" : context.text(row, layout.size),
                variant,
                context.get(Role.STYLE),
                context.get(Role.FABRIC),
                context.get(Role.DELIVERY),
                !layout.block.table().skips(row)
                        && layout.filters.stream().allMatch(column -> column.lets(row.text(column.index()))),
                ratio));
    }
}
