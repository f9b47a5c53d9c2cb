package org.cutorder.io.order;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.MarkedRows;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.Answers;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Messages;

/** Asks about the rows of an order that would count garments twice, or that are not ordered any more. */
record DoubtfulRows(Doubts doubts) {
    private static final int MOST_OFFERED = 4;

    Block settle(Block given) {
        Block block = withoutCancelled(withoutRowsBelowTotal(given));
        block = MarkedRows.ask(
                block,
                sums(lines(block))::contains,
                "the sum of other rows, a part of one or a scale of sizes, rather than a color",
                doubts);
        List<Line> lines = lines(block);
        Set<Row> unnamed = lines.stream()
                .filter(line -> line.color().isEmpty())
                .map(Line::row)
                .collect(Collectors.toSet());
        if (unnamed.size() < lines.size()) {
            block = MarkedRows.ask(block, unnamed::contains, "without a color", doubts);
            lines = unnamed.isEmpty() ? lines : lines(block);
        }
        for (Column column : block.table().all(Role.IGNORE)) {
            Block before = block;
            block = withOneKind(block, column, lines);
            lines = block.table().equals(before.table()) ? lines : lines(block);
        }
        return block;
    }

    /** A cancelled row without garments needs no question. */
    Block withoutCancelled(Block given) {
        List<Column> unread = given.table().all(Role.IGNORE);
        Map<Boolean, List<Row>> cancelled = lines(given).stream()
                .filter(line -> line.row().texts().stream()
                                .anyMatch(text -> Words.of(text).only(Term.VOID))
                        || unread.stream()
                                .anyMatch(column -> cancels(column, line.row().cell(column.index()))))
                .collect(Collectors.partitioningBy(
                        line -> Arrays.stream(line.written()).sum() > 0,
                        Collectors.mapping(Line::row, Collectors.toList())));
        Block block = given.with(given.table().skipping(cancelled.getOrDefault(false, List.of())));
        return MarkedRows.ask(
                block,
                Set.copyOf(cancelled.getOrDefault(true, List.of()))::contains,
                "marked as cancelled, wholly or in part",
                doubts);
    }

    /** "Dropped by buyer" as a remark, or a yes or a count under "Cancelled". */
    private static boolean cancels(Column column, Cell cell) {
        return Words.of(cell.text()).has(Term.VOID)
                || (column.words().only(Term.VOID, Term.QUANTITY)
                        && column.words().has(Term.VOID)
                        && (Answers.isYes(cell.text()) || cell.count() > 0));
    }

    private static List<Line> lines(Block block) {
        return new Lines(List.of(block), new Remarks())
                .lines.stream().filter(Line::kept).toList();
    }

    /** What follows the grand total after a gap is about something else. */
    private Block withoutRowsBelowTotal(Block block) {
        Lines sorted = new Lines(List.of(block), new Remarks());
        int end = sorted.end();
        List<Row> below = sorted.lines.stream()
                .map(Line::row)
                .filter(row -> row.number() > end)
                .toList();
        if (below.isEmpty() || sorted.endsInTotal()) {
            return block;
        }
        return block.area().body().stream().anyMatch(row -> row.number() == end + 1)
                ? MarkedRows.ask(block, Set.copyOf(below)::contains, "below the total", doubts)
                : block.with(block.table().skipping(below));
    }

    /**
     * A row that adds up all those above it under a name that is no colour's, and markets or sizes in the column of
     * colours.
     */
    private static Set<Row> sums(List<Line> lines) {
        Set<Row> rows = new HashSet<>();
        long[] sums = new long[lines.isEmpty() ? 0 : lines.get(0).written().length];
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            long[] own = line.written();
            Words name = Words.of(line.color());
            if (name.only(Term.REGION)
                    || (name.has(Term.SIZE) && !name.has(Term.HUE, Term.NUMBER))
                    || (i > 1
                            && own.length > 1
                            && Arrays.equals(own, sums)
                            && Arrays.stream(own).sum() > 0
                            && !name.has(Term.HUE))) {
                rows.add(line.row());
            }
            Arrays.setAll(sums, v -> sums[v] + own[v]);
        }
        return rows;
    }

    /** Rows of one colour and size add up across shops or dates. Across panels, versions or garments they must not. */
    private Block withOneKind(Block block, Column column, List<Line> all) {
        int k = column.index();
        boolean article = Meaning.of(column).isAny(Meaning.ARTICLE, Meaning.STYLE, Meaning.COLOR)
                || column.title().matches("(?i)(rev(ision)?|ver(sion)?)\\b.*");
        if (!(article || Meaning.of(column).isAny(Meaning.NONE, Meaning.PANEL, Meaning.DESCRIPTION, Meaning.QUANTITY))
                || block.table().first(Role.CARTONS).isPresent()) {
            return block;
        }
        List<Line> lines = all.stream()
                .filter(line -> article
                        ? line.row().cell(k).isOwn()
                        : line.row().cell(k).kind() == Cell.Kind.TEXT)
                .toList();
        List<Integer> places = block.table().all(Role.IGNORE).stream()
                .filter(other -> Meaning.of(other) == Meaning.PLACE)
                .map(Column::index)
                .toList();
        Map<Object, String> seen = new HashMap<>();
        if (lines.stream()
                .allMatch(line -> seen.computeIfAbsent(
                                List.of(
                                        line.key(),
                                        places.stream().map(line.row()::text).toList()),
                                any -> line.row().text(k))
                        .equals(line.row().text(k)))) {
            return block;
        }
        List<String> kinds =
                lines.stream().map(line -> line.row().text(k)).distinct().toList();
        Map<String, Block> options = new LinkedHashMap<>();
        kinds.stream()
                .limit(MOST_OFFERED)
                .forEach(kind -> options.put(
                        "read only the rows of " + Messages.quote(kind), block.with(column.keeping(List.of(kind)))));
        options.put("add them all up", block);
        return doubts.choose(
                "rows of one color and size differ only in " + column.quoted() + ", as panels, versions or shops do",
                options);
    }
}
