package org.cutorder.io.order.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.table.Area;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Heading;
import org.cutorder.io.table.Pointers;
import org.cutorder.io.table.Profile;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Messages;
import org.cutorder.json.input.Place;

/** One table's columns while their roles are being guessed. Those that get none are ignored. */
final class ColumnDraft {
    final Area area;
    final Heading heading;
    final Profile profile;
    final Doubts doubts;
    final Remarks remarks;
    /** The columns that the user says are quantities. */
    final List<Integer> pointed;

    private final List<Column> assigned = new ArrayList<>();

    ColumnDraft(Area area, Pointers pointers, Doubts doubts, Remarks remarks) {
        this.area = area;
        heading = area.heading();
        profile = new Profile(area);
        this.doubts = doubts;
        this.remarks = remarks;
        pointed = pointers.of(Role.QUANTITY, area);
        Stream.of(Role.COLOR, Role.SIZE, Role.STYLE, Role.DELIVERY)
                .forEach(role -> pointers.of(role, area).forEach(k -> set(k, role)));
    }

    /** The size that stands over a column, in either row of its heading; empty if none does. */
    static String sizeOf(Heading heading, int column) {
        String group = heading.group(column);
        String name = heading.name(column);
        boolean above = SizeNames.isSize(group)
                && (SizeNames.isSize(name)
                        ? heading.group(column + 1).isEmpty()
                                || !heading.group(column + 1).equals(group)
                        : !Words.of(name).has(Term.TOTAL));
        if (above
                && (!SizeNames.isSize(name)
                        || heading.rows().get(0).cell(column).isOwn())) {
            return group;
        }
        return SizeNames.isSize(name)
                ? name
                : qualified(name).map(parts -> parts.get(0)).orElse("");
    }

    /** The size and the rest of a heading such as "Europe S" or "XL (cut)". */
    private static Optional<List<String>> qualified(String name) {
        String[] words = name.split("[ _/()-]+", 0);
        return IntStream.of(words.length - 1, 0)
                .filter(at ->
                        words.length > 1 && words[at].matches("\\d?[XSML]{1,4}") && SizeNames.isLettered(words[at]))
                .mapToObj(at -> List.of(
                        words[at],
                        String.join(" ", Arrays.asList(words).subList(at == 0 ? 1 : 0, at == 0 ? words.length : at))))
                .filter(parts -> Words.of(parts.get(1))
                                .only(
                                        Term.REGION,
                                        Term.PLACE,
                                        Term.ORDER,
                                        Term.WANTED,
                                        Term.STAGE,
                                        Term.QUANTITY,
                                        Term.RATIO,
                                        Term.HUE,
                                        Term.NUMBER)
                        && !Words.of(parts.get(1)).only(Term.NUMBER))
                .findFirst();
    }

    /** What a column's heading says besides its size. */
    String qualifier(int column) {
        Optional<List<String>> parts = qualified(heading.name(column));
        if (parts.isPresent()) {
            return parts.get().get(1);
        }
        return sizeOf(heading, column).equals(heading.group(column)) ? heading.name(column) : heading.group(column);
    }

    Meaning meaning(int column) {
        Meaning own = Meaning.of(heading.name(column));
        Meaning group = Meaning.of(heading.group(column));
        boolean overruled = group.isAny(Meaning.STAGE, Meaning.MONEY, Meaning.RATIO, Meaning.CARTONS)
                && profile.isNumbers(column)
                && !own.isAny(Meaning.SIZE, Meaning.COLOR, Meaning.TOTAL);
        return overruled ? group : own;
    }

    Words words(int column) {
        return Words.of(heading.text(column));
    }

    /** Gives a role to the first column that passes a test, unless one has it. */
    void setFirst(Role role, IntPredicate test) {
        free(k -> first(role) < 0 && !pointed.contains(k) && test.test(k)).stream()
                .findFirst()
                .ifPresent(k -> set(k, role));
    }

    Column column(int index, Role role) {
        return Column.of(index, heading.text(index), role);
    }

    void set(Column column) {
        assigned.add(column);
    }

    void set(int column, Role role) {
        set(column(column, role));
    }

    /** Ignores a column that could hold garments, and says so. */
    void leaveOut(int column) {
        set(column, Role.IGNORE);
        if (profile.counts(column).anyMatch(count -> count > 0)) {
            remarks.leftOut(quoted(column));
        }
    }

    /** The first column with a role, or −1. */
    int first(Role role) {
        return assigned.stream()
                .filter(column -> column.role() == role)
                .mapToInt(Column::index)
                .min()
                .orElse(-1);
    }

    /** The columns without a role that pass a test. */
    List<Integer> free(IntPredicate test) {
        Set<Integer> taken = assigned.stream().map(Column::index).collect(Collectors.toSet());
        return area.columns()
                .filter(k -> !taken.contains(k) && test.test(k))
                .boxed()
                .toList();
    }

    /** The columns without a role that are the sum of some others. */
    List<Integer> sums(List<Integer> parts) {
        return free(k -> !parts.contains(k) && profile.isCounts(k) && profile.isSum(k, parts));
    }

    /** Whether a column's numbers could be garments, going by themselves and not by its heading. */
    boolean couldCount(int column) {
        return profile.isCounts(column)
                && !profile.isCodes(column)
                && !(profile.isSerial(column)
                        && area.columns().filter(k -> k < column).allMatch(profile::isEmpty))
                && !words(column).only(Term.CODE);
    }

    /** Whether a column could hold garments, or would if it were calculated. */
    boolean isOpen(int column) {
        return couldCount(column) || profile.isUncalculated(column);
    }

    /** Whether a heading names one of those among whom an order is shared: a market, a purchase order, a date. */
    static boolean isShare(String text) {
        Words words = Words.of(text);
        return Cell.of(text).kind() == Cell.Kind.DATE
                || text.matches("[A-Z]{2}|\\d{7,}")
                || (words.has(Term.REGION, Term.DATE) && !words.has(Term.STAGE, Term.MONEY))
                || (words.has(Term.PLACE, Term.ORDER, Term.LOT)
                        && !words.has(Term.STAGE, Term.MONEY)
                        && (words.has(Term.NUMBER, Term.UNKNOWN) || words.only(Term.PLACE)));
    }

    /** Gives a column of quantities its role, with the purchase order that heads it and the factor that it names. */
    Column quantity(int index, String qualifier) {
        Column column = column(index, Role.QUANTITY);
        Words words = Words.of(qualifier);
        if ((words.has(Term.ORDER) && words.has(Term.NUMBER)) || qualifier.matches("\\d{7,}")) {
            column = column.with(Detail.DELIVERY, qualifier);
        }
        boolean dozens = words.has(Term.DOZEN)
                || !free(k -> words(k).has(Term.UNIT) && profile.share(k, Term.DOZEN) > 0)
                        .isEmpty();
        if (dozens
                && doubts.first(
                        "the quantities are in dozens, or some of them are",
                        "take each as 12 garments",
                        "take them as garments")) {
            column = column.with(Detail.TIMES, "12");
        }
        return column;
    }

    Place place(int column) {
        return column(column, Role.IGNORE).place();
    }

    String quoted(int column) {
        return place(column).text();
    }

    /** Asks about a column of counts whose heading may or may not be a colour or a size. */
    boolean isWanted(int column, String kind) {
        return doubts.first(
                quoted(column) + " has counts, but its heading may not be a " + kind,
                "read it as a " + kind,
                "leave it out");
    }

    /** Removes the items that pass a test and returns them, unless they all do. */
    static <T> List<T> drop(List<T> items, Predicate<T> test) {
        List<T> dropped =
                items.size() < 2 ? List.of() : items.stream().filter(test).toList();
        return dropped.size() < items.size() && items.removeAll(dropped) ? dropped : List.of();
    }

    String quoted(List<Integer> columns) {
        return Messages.listed(columns.stream().map(this::quoted).toList());
    }

    Block block() {
        free(k -> !profile.isEmpty(k)
                        || !heading.text(k).isEmpty()
                        || area.body().stream().anyMatch(row -> row.cell(k).isOwn()))
                .forEach(k -> set(k, Role.IGNORE));
        return new Block(area, area.table(assigned));
    }
}
