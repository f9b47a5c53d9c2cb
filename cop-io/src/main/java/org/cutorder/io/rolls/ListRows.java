package org.cutorder.io.rolls;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Context;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.table.Title;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/** Sorts the rows of a list into rolls, totals and notes. It refuses nothing. */
final class ListRows {
    /** A subtotal without a label is of at most so many rolls. */
    private static final int MOST_SUMMED = 200;

    /** Lengths that are shown rounded add up to within this. */
    private static final double SLACK = 0.051;

    /**
     * A total of lengths.
     *
     * @param position how many rolls came before it
     * @param start how many came before its block
     */
    record Stated(Row row, RollRow.Slot slot, int position, int start, boolean labelled) {}

    final List<RollRow> rolls = new ArrayList<>();
    final List<Stated> totals = new ArrayList<>();

    /** The places of the rolls that the mapping does not let be read. They count towards totals all the same. */
    final BitSet unread = new BitSet();

    /** The lengths in the rows that were left out, which a spreadsheet's sum still counts. */
    double leftOut;

    private final Context context = new Context();
    private boolean rejected;

    ListRows(List<Block> blocks, Remarks remarks) {
        for (Block block : blocks) {
            for (RollRow.Slot slot : RollRow.Slot.of(block.table())) {
                context.start(block);
                rejected = block.area().titles().stream().anyMatch(ListRows::headsRejected);
                int start = rolls.size();
                Set<Role> sparse = Stream.of(Role.LOT, Role.SHADE)
                        .filter(role -> isWrittenOnce(block, slot, role))
                        .collect(Collectors.toSet());
                Set<Integer> sums = subtotals(block, slot);
                for (Row row : block.area().body()) {
                    if (block.table().skips(row)) {
                        remarks.leftOut(row.quoted());
                        leftOut += Measure.of(row.cell(slot.measure().index()))
                                .map(measure -> measure.value(false).doubleValue())
                                .orElse(0.0);
                    } else if (slot.isLiteral(row)) {
                        Function<Role, String> text =
                                role -> slot.cell(row, role).raw();
                        keep(new RollRow(
                                row,
                                slot,
                                text.apply(Role.ROLL),
                                text.apply(Role.COLOR),
                                text.apply(Role.SHADE),
                                "",
                                text.apply(Role.GROUP),
                                text.apply(Role.FABRIC),
                                false));
                    } else if (sums.contains(row.number())) {
                        remarks.leftOut(row.quoted() + ", which is the sum of the rolls beside it");
                        slot.column(Role.COLOR).ifPresent(column -> context.carry(row, column));
                    } else {
                        read(row, slot, start, sparse, remarks);
                    }
                }
            }
        }
    }

    private static boolean headsRejected(Row row) {
        return row.filled().count() == 1 && Rejection.isVoid(row.texts().get(0));
    }

    /** "3 rolls", in any language. */
    private static boolean isCount(String id) {
        return !id.isEmpty()
                && Character.isDigit(id.charAt(0))
                && Words.of(id).only(Term.NUMBER, Term.ROLL, Term.QUANTITY)
                && Words.of(id).has(Term.ROLL, Term.QUANTITY);
    }

    /** The rows with a number unlike their neighbours', and the length of several of those together. */
    private static Set<Integer> subtotals(Block block, RollRow.Slot slot) {
        List<Row> rows = block.area().body().stream()
                .filter(row -> Measure.of(row.cell(slot.measure().index())).isPresent()
                        && !slot.cell(row, Role.ROLL).isBlank()
                        && !isCount(slot.cell(row, Role.ROLL).text())
                        && row.texts().stream().noneMatch(text -> Words.of(text).has(Term.TOTAL)))
                .toList();
        double[] lengths = rows.stream()
                .mapToDouble(row -> Measure.of(row.cell(slot.measure().index()))
                        .orElseThrow()
                        .value(false)
                        .doubleValue())
                .toArray();
        List<String> shapes = rows.stream()
                .map(row ->
                        slot.cell(row, Role.ROLL).text().replaceAll("\\d+", "9").replaceAll("\\p{L}+", "a"))
                .toList();
        IntPredicate isSum = i -> IntStream.of(-1, 1).anyMatch(step -> {
            double rest = lengths[i];
            int count = 0;
            for (int k = i + step;
                    k >= 0
                            && k < lengths.length
                            && count < MOST_SUMMED
                            && rest > SLACK
                            && !shapes.get(k).equals(shapes.get(i));
                    k += step) {
                rest -= lengths[k];
                count++;
            }
            return count > 1 && Math.abs(rest) < SLACK;
        });
        return IntStream.range(0, lengths.length)
                .filter(isSum)
                .mapToObj(i -> rows.get(i).number())
                .collect(Collectors.toSet());
    }

    /**
     * Whether a lot or shade stands only at the first of its rolls. Where it is repeated, a blank means that there is
     * none.
     */
    private static boolean isWrittenOnce(Block block, RollRow.Slot slot, Role role) {
        List<String> texts = block.area().body().stream()
                .filter(row -> Measure.of(row.cell(slot.measure().index())).isPresent())
                .map(row -> slot.cell(row, role).text())
                .toList();
        return IntStream.range(1, texts.size())
                        .noneMatch(i -> !texts.get(i).isEmpty() && texts.get(i).equals(texts.get(i - 1)))
                && (role == Role.LOT
                        || 2 * texts.stream().filter(String::isEmpty).count() >= texts.size());
    }

    private void read(Row row, RollRow.Slot slot, int start, Set<Role> sparse, Remarks remarks) {
        String id = slot.slots() > 1
                ? slot.cell(row, Role.ROLL).text()
                : slot.table().all(Role.ROLL).stream()
                        .map(column -> context.text(row, column))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("/"));
        Cell measure = row.cell(slot.measure().index());
        boolean figure = Stream.of(measure, slot.cell(row, Role.TICKET))
                .anyMatch(
                        cell -> cell.text().matches("(?s)[=#].*|\\D?\\p{Nd}.{0,19}") && cell.kind() != Cell.Kind.DATE);
        boolean numbered = id.matches("[^:]*\\d[^:]*") && id.length() <= 30 && !isCount(id);
        boolean labelled = row.filled()
                .filter(k -> k < slot.measure().index() && row.cell(k).kind() == Cell.Kind.TEXT)
                .mapToObj(row::text)
                .anyMatch(text -> Words.of(text).has(Term.TOTAL)
                        && (text.equals(id)
                                ? !numbered || id.contains(" ")
                                : !numbered || Words.of(text).isLabel()));
        boolean keyed = row.filled()
                .anyMatch(k -> k < slot.measure().index() && row.text(k).endsWith(":"));
        boolean bare = !numbered
                || row.filled().count() == 1
                || !Title.of(row).named().isEmpty()
                || slot.slots() > 1
                || (Words.of(row.texts().get(0)).isLabel()
                        && !Words.of(row.texts().get(0)).has(Term.NUMBER))
                || row.filled()
                        .allMatch(k -> row.cell(k).isNumber() && row.text(k).equals(id));
        if (labelled || (figure && !keyed && isUnnamed(row, slot, id, start))) {
            totals.add(new Stated(row, slot, rolls.size(), start, labelled));
        } else if (figure ? keyed || (!id.isEmpty() && !numbered && Words.of(id).isLabel() && id.length() > 3) : bare) {
            if (figure && !keyed) {
                remarks.leftOut(row.quoted());
            }
            context.title(row, slot.table());
            rejected |= headsRejected(row);
            if (row.filled().count() == 1 && Title.of(row).named().isEmpty()) {
                slot.column(Role.COLOR).ifPresent(column -> context.carry(row, column));
            }
        } else {
            add(row, slot, id, sparse);
        }
    }

    /**
     * A row without a roll's number can only be a total. In a list without numbers, one is if it has no colour and adds
     * up.
     */
    private boolean isUnnamed(Row row, RollRow.Slot slot, String id, int start) {
        if (slot.column(Role.ROLL).isPresent()) {
            return id.isEmpty() || isCount(id);
        }
        double figure = Measure.of(row.cell(slot.measure().index()))
                .map(measure -> measure.value(false).doubleValue())
                .orElse(0.0);
        int last = totals.isEmpty()
                ? start
                : Math.max(start, totals.get(totals.size() - 1).position());
        return slot.cell(row, Role.COLOR).isBlank()
                && Stream.of(last, start)
                        .anyMatch(from -> rolls.size() - from > 1 && Math.abs(sum(from, figure) - figure) < SLACK);
    }

    /** The lengths of the rolls from one on, as far as is needed to pass a figure. */
    private double sum(int from, double figure) {
        double sum = 0;
        for (int i = from; i < rolls.size() && sum <= figure + 1; i++) {
            sum += Measure.of(rolls.get(i).measure())
                    .map(measure -> measure.value(false).doubleValue())
                    .orElse(0.0);
        }
        return sum;
    }

    private void add(Row row, RollRow.Slot slot, String id, Set<Role> sparse) {
        String before = context.get(Role.COLOR);
        Stream.of(Role.COLOR, Role.FABRIC)
                .map(slot::column)
                .flatMap(Optional::stream)
                .forEach(column -> context.carry(row, column));
        for (Role role : List.of(Role.LOT, Role.SHADE, Role.GROUP)) {
            if (!Context.isDitto(slot.cell(row, role).text())
                    && (!sparse.contains(role) || !before.equals(context.get(Role.COLOR)))) {
                context.forget(role);
            }
            slot.column(role)
                    .filter(column -> row.cell(column.index()).kind() != Cell.Kind.NOTHING)
                    .ifPresent(column -> context.carry(row, column));
        }
        context.endTitles();
        String color = slot.measure().details().getOrDefault(Detail.COLOR, context.get(Role.COLOR));
        String lot = context.get(Role.LOT);
        boolean shaded =
                slot.column(Role.SHADE).isPresent() || !context.get(Role.SHADE).isEmpty();
        String prefix = slot.column(Role.ROLL)
                .map(column -> column.detail(Detail.PREFIX))
                .orElse("")
                .replace("{color}", color)
                .replace("{lot}", lot)
                .replace("//", "/");
        String place = Row.letters(slot.measure().index()) + row.number();
        boolean shared = slot.slots() > 1 && slot.table().all(Role.ROLL).size() == 1;
        keep(new RollRow(
                row,
                slot,
                id.isEmpty()
                        ? place
                        : prefix
                                + (shared && prefix.isEmpty() ? color + "/" : "")
                                + id.replaceFirst("^(\\d+)\\.0$", "$1"),
                color,
                shaded ? context.get(Role.SHADE) : lot,
                lot,
                context.get(Role.GROUP),
                slot.column(Role.FABRIC).isPresent()
                                || slot.table().titles() == Role.FABRIC
                                || Words.of(context.get(Role.FABRIC)).has(Term.LAYER)
                        ? context.get(Role.FABRIC)
                        : "",
                rejected));
    }

    private void keep(RollRow roll) {
        unread.set(
                rolls.size(),
                !roll.slot().table().columns().stream()
                        .allMatch(column ->
                                !column.filters() || column.lets(roll.row().text(column.index()))));
        rolls.add(roll);
    }
}
