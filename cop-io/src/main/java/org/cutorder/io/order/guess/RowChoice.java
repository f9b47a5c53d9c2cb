package org.cutorder.io.order.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.order.Line;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.order.Selection;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Messages;

/** Finds the rows of a table that must not be added to the others: the same garments again, or a total in disguise. */
final class RowChoice {
    private static final int MOST_SUMMED = 60;
    private static final int MOST_KINDS = 12;

    private final Doubts doubts;
    private final Remarks remarks;
    private final Selection selection;
    private final LineCache cache;
    private Block block;

    private RowChoice(Block block, LineCache cache, Selection selection, Doubts doubts, Remarks remarks) {
        this.block = block;
        this.cache = cache;
        this.selection = selection;
        this.doubts = doubts;
        this.remarks = remarks;
    }

    static Block guess(Block block, LineCache cache, Selection selection, Doubts doubts, Remarks remarks) {
        RowChoice rows = new RowChoice(block, cache, selection, doubts, remarks);
        List<Line> lines = rows.lines();
        // Several styles are refused anyway, and a doubt about the others' rows would only be in the way.
        if (lines.stream().map(Line::style).distinct().limit(2).count() < 2) {
            rows.settleTail(lines);
            rows.settleCancelled(rows.lines());
            rows.settleRepeats(rows.lines());
            rows.settleSums(rows.lines());
        }
        return rows.block;
    }

    private List<Line> lines() {
        return cache.of(block).stream()
                .filter(line -> line.kept()
                        && (selection.style() == null
                                || line.style()
                                        .equalsIgnoreCase(selection.style().strip())))
                .toList();
    }

    private static List<String> values(Column column, List<Line> lines) {
        return lines.stream()
                .map(line -> line.row().text(column.index()))
                .distinct()
                .toList();
    }

    private static String listed(List<String> values) {
        return Messages.listed(values.stream().map(Messages::quote).toList());
    }

    /** What stands below the total of all the lines above it is seldom more of the order. */
    private void settleTail(List<Line> lines) {
        int end = cache.sorted(block).end();
        List<Line> above =
                lines.stream().filter(line -> line.row().number() < end).toList();
        List<Line> tail = lines.subList(above.size(), lines.size());
        if (above.isEmpty()
                || tail.isEmpty()
                || !tail.get(0).delivery().equals(above.get(above.size() - 1).delivery())) {
            return;
        }
        boolean alike = tail.stream()
                        .allMatch(
                                line -> isNamed(line) && !Words.of(name(line)).has(Term.MARKER, Term.STAGE, Term.RATIO))
                || above.stream().noneMatch(this::isNamed);
        if (!alike
                || (!cache.sorted(block).endsInTotal()
                        && doubts.first(
                                tail.get(0).row().quoted() + " stands below the total",
                                "leave out what is below it",
                                "read that too"))) {
            block = block.with(block.table()
                    .skipping(block.area().body().stream()
                            .map(Row::number)
                            .filter(row -> row > end)
                            .toList()));
        }
    }

    private void settleCancelled(List<Line> lines) {
        for (Column column : block.table().all(Role.IGNORE)) {
            List<Line> marked = lines.stream()
                    .filter(line -> line.row().cell(column.index()).kind() == Cell.Kind.TEXT
                            && Words.of(line.row().text(column.index())).only(Term.VOID))
                    .toList();
            List<String> voids = values(column, marked);
            if (!voids.isEmpty()
                    && (marked.stream()
                                    .allMatch(line ->
                                            Arrays.stream(line.written()).sum() == 0)
                            || doubts.first(
                                    column.quoted() + " marks rows as " + listed(voids),
                                    "leave those rows out",
                                    "read them like the others"))) {
                block = block.with(column.skipping(voids));
            }
        }
    }

    private static List<List<Line>> repeats(List<Line> lines, Function<Line, Object> key) {
        return lines.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();
    }

    private List<Column> differing(List<List<Line>> groups) {
        return block.table().all(Role.IGNORE).stream()
                .filter(column ->
                        groups.stream().anyMatch(group -> values(column, group).size() > 1))
                .toList();
    }

    /** Where lines order the same garments, some column should say why. */
    private void settleRepeats(List<Line> lines) {
        List<List<Line>> groups = repeats(lines, Line::key);
        List<Column> columns = differing(groups);
        for (Column column : columns) {
            List<String> values = values(column, lines);
            if (values.size() <= MOST_KINDS && keepOrdered(column, values)) {
                return;
            }
        }
        for (Column column : columns) {
            List<String> values = values(column, lines);
            if (Meaning.of(column) == Meaning.PANEL
                    || values.stream()
                                    .filter(value -> Words.of(value).has(Term.PIECE))
                                    .count()
                            > 1) {
                keepOnePanel(column, values, groups);
                return;
            }
        }
        // Where titles give the colours, the rows' own names can only be those among whom each is shared out.
        boolean titled = columns.size() == 1
                && !isSame(groups)
                && block.table().first(Role.COLOR).isEmpty()
                && lines.stream().noneMatch(line -> line.color().isEmpty());
        List<Column> shares = columns.stream()
                .filter(column -> titled || isShare(column, values(column, lines)))
                .toList();
        List<List<Line>> unexplained = repeats(
                lines,
                line -> List.of(
                        line.key(),
                        shares.stream()
                                .map(column -> line.row().text(column.index()))
                                .toList()));
        differing(unexplained).stream()
                .filter(column -> !Meaning.of(column)
                                .isAny(Meaning.OTHER, Meaning.MONEY, Meaning.STAGE, Meaning.TOTAL, Meaning.QUANTITY)
                        || (column.words().only(Term.OTHER) && isSame(unexplained)))
                .filter(column -> values(column, lines).size() < lines.size()
                        || lines.stream()
                                .noneMatch(
                                        line -> line.row().cell(column.index()).isNumber()))
                .findFirst()
                .ifPresent(
                        column -> ask(column, values(column, lines), " tells rows of the same color and size apart"));
    }

    private static boolean isShare(Column column, List<String> values) {
        return Meaning.of(column).isAny(Meaning.PLACE, Meaning.DELIVERY, Meaning.CARTONS)
                || column.words().has(Term.DATE)
                || 2 * values.stream().filter(ColumnDraft::isShare).count() > values.size();
    }

    /** Keeps "Order qty" from among "Cutting qty", "Ratio" and the like. */
    private boolean keepOrdered(Column column, List<String> values) {
        Predicate<String> aside = value ->
                Meaning.of(value).isAny(Meaning.STAGE, Meaning.RATIO, Meaning.MONEY, Meaning.MARKER, Meaning.CARTONS)
                        ? !Words.of(value).has(Term.PIECE)
                        : Words.of(value).only(Term.ACTUAL);
        List<String> others = values.stream().filter(aside.negate()).toList();
        if (others.size() == values.size() || Meaning.of(column) == Meaning.CARTONS) {
            return false;
        }
        if (others.size() == 1
                && (others.get(0).isEmpty() || Meaning.of(others.get(0)).isAny(Meaning.QUANTITY, Meaning.DELIVERY))) {
            block = block.with(column.keeping(others));
            values.stream()
                    .filter(value -> Meaning.of(value) == Meaning.STAGE)
                    .forEach(value -> remarks.leftOut("the rows of " + Messages.quote(value)));
        } else {
            ask(column, values, " gives several kinds of figures for the same color and size");
        }
        return true;
    }

    private static boolean isSame(List<List<Line>> groups) {
        return groups.stream()
                .allMatch(group -> group.stream()
                        .allMatch(line ->
                                Arrays.equals(line.written(), group.get(0).written())));
    }

    /** A garment has one front, so any panel that is always there as often as the others counts the garments. */
    private void keepOnePanel(Column column, List<String> values, List<List<Line>> groups) {
        boolean complete = groups.stream()
                        .allMatch(group -> group.size() == values.size()
                                && values(column, group).size() == values.size())
                && groups.size() * values.size() == lines().size();
        if (complete && isSame(groups)) {
            block = block.with(column.keeping(values.subList(0, 1)));
            remarks.add(
                    "panels-counted-once",
                    "Each panel in {place} has the same quantities, so they were counted once.",
                    column.place());
        } else {
            ask(column, values, " repeats the garments for each panel");
        }
    }

    private void ask(Column column, List<String> values, String doubt) {
        List<String> kept = doubts.oneOrAll(
                column.quoted() + doubt + ": " + listed(values),
                values,
                value -> "the rows of " + Messages.quote(value));
        block = kept.size() < values.size() ? block.with(column.keeping(kept)) : block;
    }

    /**
     * Looks for lines that are the sum of those above or below them. In an order of ratios that happens by chance, so a
     * line counts only if its name is unlike those of its parts.
     */
    private void settleSums(List<Line> lines) {
        List<long[]> figures = lines.stream().map(Line::written).toList();
        List<Line> sure = new ArrayList<>();
        List<Line> doubtful = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            int below = summed(figures, i, 1);
            int above = summed(figures, i, -1);
            List<Line> parts = below > 0 ? lines.subList(i + 1, i + 1 + below) : lines.subList(i - above, i);
            if (parts.isEmpty()) {
                continue;
            }
            if (below > 1
                    && isNamed(line)
                    && parts.stream().allMatch(part -> ColumnDraft.isShare(name(part)) && !isNamed(part))) {
                sure.addAll(parts);
            } else if ((below > 0 || above > 1) && isParent(line, parts)) {
                sure.add(line);
            } else if (parts.size() > 1
                    && (isNamed(line)
                            ? below > 0 && parts.stream().noneMatch(this::isNamed)
                            : isUnlike(line, parts, i + 1 == lines.size() && above == i))) {
                doubtful.add(line);
            }
        }
        if (!doubtful.isEmpty()
                && doubts.first(
                        doubtful.get(0).row().quoted() + " is the sum of the rows beside it",
                        "leave it out as a total",
                        "read it as part of the order")) {
            sure.addAll(doubtful);
        }
        if (!sure.isEmpty()) {
            skip(Set.copyOf(sure), lines);
        }
    }

    /**
     * Whether a line that is the sum of others has no name where they have one, or stands for a range of their sizes.
     */
    private boolean isParent(Line line, List<Line> parts) {
        String name = name(line);
        if (name.isEmpty()) {
            return parts.stream().noneMatch(part -> name(part).isEmpty())
                    && line.row().texts().stream().noneMatch(ColumnDraft::isShare);
        }
        boolean spans = name.matches(Pattern.quote(parts.get(0).size()) + " ?(-|–|to) ?"
                + Pattern.quote(parts.get(parts.size() - 1).size()));
        return !line.size().isEmpty()
                && parts.size() > 1
                && (spans || !isNamed(line))
                && parts.stream().allMatch(part -> isNamed(part) && part.color().equals(line.color()));
    }

    /** Skips lines by their names where no other line has those, since row numbers will not serve the next file. */
    private void skip(Set<Line> skipped, List<Line> lines) {
        List<String> names = lines.stream()
                .filter(skipped::contains)
                .map(this::name)
                .distinct()
                .toList();
        Optional<Column> column = nameColumn()
                .filter(own -> !own.filters()
                        && own.details().isEmpty()
                        && !names.contains("")
                        && lines.stream().allMatch(line -> skipped.contains(line) || !names.contains(name(line))));
        column.ifPresent(
                own -> remarks.leftOut("the rows of " + listed(names) + ", which repeat the garments of others"));
        block = block.with(column.map(own -> block.table().with(own.skipping(names)))
                .orElseGet(() -> block.table()
                        .skipping(skipped.stream()
                                .map(line -> line.row().number())
                                .toList())));
    }

    private Optional<Column> nameColumn() {
        return block.table().first(Role.SIZE).or(() -> block.table().first(Role.COLOR));
    }

    /** The text that names a line in its own row. */
    private String name(Line line) {
        return nameColumn().map(column -> line.row().text(column.index())).orElse("?");
    }

    private boolean isNamed(Line line) {
        return line.size().isEmpty() ? Words.of(name(line)).has(Term.HUE) : SizeNames.isSize(line.size());
    }

    private boolean isUnlike(Line line, List<Line> parts, boolean sumOfAll) {
        boolean coded = name(line).matches(".*\\d.*")
                && parts.stream().allMatch(part -> name(part).matches(".*\\d.*"));
        return !coded
                && !name(line).isEmpty()
                && !name(line).equals("?")
                && ((sumOfAll && line.written().length > 1) || parts.stream().allMatch(this::isNamed));
    }

    /** How many lines next to one, in a direction, add up to it; 0 if none do. */
    private static int summed(List<long[]> figures, int index, int step) {
        long[] rest = figures.get(index).clone();
        int reach = index + 1 == figures.size() ? index : MOST_SUMMED;
        for (int count = 1;
                count <= reach && index + step * count >= 0 && index + step * count < figures.size();
                count++) {
            long[] part = figures.get(index + step * count);
            boolean zero = true;
            for (int v = 0; v < rest.length; v++) {
                rest[v] -= part[v];
                if (rest[v] < 0) {
                    return 0;
                }
                zero &= rest[v] == 0;
            }
            if (zero) {
                return Arrays.stream(figures.get(index)).sum() > 0 ? count : 0;
            }
        }
        return 0;
    }
}
