package org.cutorder.io.rolls;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Area;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Pointers;
import org.cutorder.io.table.Profile;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.UnitNames;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Unit;

/** Guesses the columns of one list of rolls. */
final class RollColumns {
    /** A column of far smaller figures than another holds a difference or a count, and not lengths. */
    private static final double LEAST_SHARE = 0.15;

    /** The headings of a shelf that cop wrote. */
    private static final Map<String, Role> OF_SHELF = Map.of(
            "Roll",
            Role.ROLL,
            "Fabric",
            Role.FABRIC,
            "Color",
            Role.COLOR,
            "Shade",
            Role.SHADE,
            "Shrinkage group",
            Role.GROUP,
            ShelfLabels.SOURCE,
            Role.MEASURED,
            "Location",
            Role.LOCATION);

    private final Area area;
    private final Profile profile;
    private final Doubts doubts;
    private final RollOptions options;
    private final Map<Integer, Column> columns = new TreeMap<>();

    private RollColumns(Area area, RollOptions options, Doubts doubts) {
        this.area = area;
        profile = new Profile(area);
        this.options = options;
        this.doubts = doubts;
        area.columns()
                .filter(k -> area.body().stream().anyMatch(row -> row.cell(k).isOwn()) || !text(k).isEmpty())
                .forEach(k -> set(k, Role.IGNORE));
    }

    static Block guess(Area area, Pointers pointers, RollOptions options, Doubts doubts) {
        RollColumns list = new RollColumns(area, options, doubts);
        pointers.columns()
                .keySet()
                .forEach(role -> pointers.of(role, area)
                        .forEach(k -> list.set(
                                k, role == Role.LENGTH && list.words(k).has(Term.WEIGHT) ? Role.WEIGHT : role)));
        list.findNames();
        if (!list.has(Role.LENGTH) && !list.has(Role.WEIGHT)) {
            list.findLengths();
        }
        if (!list.has(Role.ROLL)) {
            list.findIds();
        }
        return new Block(area, area.table(List.copyOf(list.columns.values())));
    }

    private String text(int column) {
        return RollHeadings.text(area.heading(), column);
    }

    private Words words(int column) {
        return Words.of(text(column));
    }

    private void set(int column, Role role) {
        Column own = Column.of(column, area.heading().text(column), role);
        boolean measure = role == Role.LENGTH || role == Role.TICKET || role == Role.WIDTH;
        Optional<Unit> unit =
                UnitNames.in(text(column)).or(() -> role == Role.WIDTH ? Optional.empty() : unitOfTitles());
        columns.put(
                column,
                measure
                        ? unit.map(named -> own.with(Detail.UNIT, named.symbol()))
                                .orElse(own)
                        : own);
    }

    /** "Unit: yards", or "All lengths in metres". */
    private Optional<Unit> unitOfTitles() {
        return area.above().stream()
                .map(row -> String.join(" ", row.texts()))
                .filter(text -> Words.of(text).has(Term.UNIT, Term.LENGTH, Term.QUANTITY)
                        && !Words.of(text).has(Term.WIDTH, Term.WEIGHT))
                .flatMap(text -> UnitNames.in(text).stream())
                .findFirst();
    }

    private List<Integer> free(IntPredicate test) {
        return columns.values().stream()
                .filter(column -> column.role() == Role.IGNORE && !profile.isEmpty(column.index()))
                .map(Column::index)
                .filter(test::test)
                .toList();
    }

    private List<Integer> headed(Role role) {
        return free(k -> RollHeadings.role(text(k)) == role);
    }

    /** Gives a role to a column, and to any others with the very same heading, which are further blocks of the list. */
    private void take(Optional<Integer> column, Role role) {
        column.filter(any -> !has(role))
                .ifPresent(first -> free(k -> k == first || (text(k).equals(text(first)) && !text(k).isEmpty()))
                        .forEach(k -> set(k, role)));
    }

    private boolean has(Role role) {
        return columns.values().stream().anyMatch(column -> column.role() == role);
    }

    private void findNames() {
        if (area.columns().anyMatch(k -> text(k).equals(ShelfLabels.SOURCE))) {
            area.columns()
                    .forEach(k -> Optional.ofNullable(OF_SHELF.get(text(k)))
                            .filter(role -> !has(role))
                            .ifPresent(role -> set(k, role)));
        }
        take(
                free(k -> words(k).has(Term.LOCATION)
                                && RollHeadings.role(text(k)) != Role.LENGTH
                                && !words(k).has(Term.TOTAL, Term.DATE, Term.QUANTITY, Term.WEIGHT, Term.COLOR))
                        .stream()
                        .findFirst(),
                Role.LOCATION);
        take(
                headed(Role.COLOR).stream()
                        .min(Comparator.<Integer, Boolean>comparing(k -> profile.share(k, Term.HUE) == 0)
                                .thenComparing(k -> words(k).has(Term.CODE))),
                Role.COLOR);
        if (!has(Role.COLOR)) {
            // Some mills call a colour a shade.
            take(
                    free(k -> profile.share(k, text -> Words.of(text).has(Term.HUE) && !text.matches(".*\\d{3}.*"))
                                            >= 0.5
                                    && !words(k).has(Term.OTHER))
                            .stream()
                            .findFirst(),
                    Role.COLOR);
        }
        take(headed(Role.SHADE).stream().findFirst(), Role.SHADE);
        take(headed(Role.LOT).stream().min(Comparator.comparing(this::isUnique)), Role.LOT);
        take(headed(Role.GROUP).stream().findFirst(), Role.GROUP);
        take(
                free(k -> profile.isText(k)
                                && (words(k).only(Term.UNIT)
                                        || profile.share(
                                                        k,
                                                        text -> Words.of(text)
                                                                        .only(
                                                                                Term.METRE,
                                                                                Term.YARD,
                                                                                Term.FOOT,
                                                                                Term.WEIGHT)
                                                                && (text.length() > 1 || words(k).has(Term.UNIT)))
                                                == 1))
                        .stream()
                        .findFirst(),
                Role.UNIT);
        List<Integer> widths = headed(Role.WIDTH).stream()
                .filter(k -> !words(k).has(Term.STAGE))
                .toList();
        take(
                widths.stream()
                        .max(Comparator.<Integer>comparingInt(k ->
                                        text(k).matches("(?i).*(us[e]?able|cuttable|nutz|[uú]til).*") ? 9 : rank(k))
                                .thenComparing(k -> UnitNames.in(text(k))
                                        .equals(Optional.of(
                                                Objects.requireNonNullElse(options.widthUnit(), Unit.CENTIMETRE))))),
                Role.WIDTH);
    }

    /** What is left of a roll wins over what was measured, and that over the ticket. */
    private int rank(int column) {
        Words words = words(column);
        if (words.has(Term.REMAINING, Term.ACTUAL)) {
            return words.has(Term.REMAINING) ? 6 : 5;
        }
        if (words.has(Term.TOTAL, Term.TICKET, Term.STAGE, Term.ORDER, Term.WANTED)) {
            return words.has(Term.TOTAL, Term.ORDER, Term.WANTED) ? 0 : words.has(Term.TICKET) ? 1 : 2;
        }
        return words.has(Term.QUANTITY) && UnitNames.in(text(column)).isEmpty() ? 3 : 4;
    }

    private double mean(int column) {
        return profile.rows().stream()
                .limit(500)
                .flatMap(row -> Measure.of(row.cell(column)).stream())
                .mapToDouble(measure -> measure.value(false).doubleValue())
                .average()
                .orElse(0);
    }

    private void findLengths() {
        List<Integer> headed = headed(Role.LENGTH).stream()
                .filter(k -> mean(k) > 0 || profile.isUncalculated(k) || words(k).has(Term.LENGTH))
                .toList();
        double largest = headed.stream()
                .filter(k -> rank(k) > 0)
                .mapToDouble(this::mean)
                .max()
                .orElse(0);
        List<Integer> lengths = headed.stream()
                .filter(k -> (mean(k) >= LEAST_SHARE * largest || profile.isUncalculated(k))
                        && !profile.values(k).equals(List.of("1")))
                .toList();
        if (lengths.isEmpty()) {
            List<Integer> hues = free(k -> words(k).has(Term.HUE) && mean(k) > 0);
            hues.forEach(k -> set(k, Role.LENGTH));
            hues.forEach(k -> columns.computeIfPresent(
                    k,
                    (index, column) -> column.with(Detail.COLOR, area.heading().name(k))));
            take(
                    headed(Role.WEIGHT).stream()
                            .filter(k -> hues.isEmpty())
                            .max(Comparator.comparing(
                                    k -> words(k).has(Term.ACTUAL) || text(k).matches("(?i)n\\W*w.*"))),
                    Role.WEIGHT);
            free(k -> !has(Role.LENGTH) && !has(Role.WEIGHT) && mean(k) > 0 && words(k).has(Term.UNKNOWN))
                    .forEach(k -> set(k, Role.UNDECIDED));
            return;
        }
        int best = lengths.stream().mapToInt(this::rank).max().orElseThrow();
        int length = choose(lengths.stream().filter(k -> rank(k) == best).toList());
        boolean left = words(length).has(Term.REMAINING);
        take(Optional.of(length), Role.LENGTH);
        take(
                lengths.stream()
                        .filter(k -> rank(k) < best
                                && rank(k) > 0
                                && !left
                                && words(length).has(Term.ACTUAL))
                        .findFirst(),
                Role.TICKET);
    }

    /** Of one length in two units, takes that in the unit that is wanted, or in metres. */
    private int choose(List<Integer> lengths) {
        Unit wanted = Objects.requireNonNullElse(options.lengthUnit(), Unit.METRE);
        List<Integer> inUnit = lengths.stream()
                .filter(k -> UnitNames.in(text(k)).equals(Optional.of(wanted)))
                .toList();
        boolean converted = !inUnit.isEmpty()
                && lengths.stream()
                        .allMatch(k -> UnitNames.in(text(k))
                                        .filter(unit -> Math.abs(unit.convert(BigDecimal.valueOf(mean(k)), wanted)
                                                                        .doubleValue()
                                                                / mean(inUnit.get(0))
                                                        - 1)
                                                < 0.02)
                                        .isPresent()
                                || inUnit.contains(k));
        Map<String, Integer> distinct = new LinkedHashMap<>();
        (converted ? inUnit : lengths).forEach(k -> distinct.putIfAbsent(text(k), k));
        List<Integer> choice = List.copyOf(distinct.values());
        return choice.get(
                choice.size() == 1
                        ? 0
                        : doubts.choose(
                                "row " + area.top() + " has several columns of lengths",
                                choice.stream()
                                        .map(k -> "read "
                                                + Column.of(k, area.heading().text(k), Role.LENGTH)
                                                        .quoted())
                                        .toList()));
    }

    private boolean isUnique(int column) {
        // Notes under the list have no length.
        List<Row> rows = profile.rows().stream()
                .filter(row -> !has(Role.LENGTH)
                        || columns.values().stream()
                                .anyMatch(own -> own.role() == Role.LENGTH
                                        && !row.cell(own.index()).isBlank()))
                .toList();
        List<String> ids = rows.stream()
                .map(row -> row.text(column))
                .filter(id -> !id.isEmpty())
                .toList();
        return 10 * ids.stream().distinct().count() >= 9L * ids.size() && 2 * ids.size() > rows.size();
    }

    private void findIds() {
        List<Integer> counts = headed(Role.ROLL).stream()
                .filter(k -> (text(k).matches("(?i).*(rolls|bolts|pieces|qty|count|quantity).*") && !isUnique(k))
                        || text(k).matches("(?i).*(no\\.? of|number of|total) .*"))
                .toList();
        counts.stream()
                .filter(k -> profile.counts(k).anyMatch(count -> count > 1))
                .forEach(k -> set(k, Role.UNDECIDED));
        List<Integer> rolls =
                headed(Role.ROLL).stream().filter(k -> !counts.contains(k)).toList();
        List<Integer> codes = free(k -> isUnique(k)
                && !profile.isDates(k)
                && profile.share(k, text -> text.matches("\\S*\\d\\S*") && !text.matches("\\d+[.,]\\d+")) > 0.9
                && (k <= area.left() + 2 || words(k).has(Term.CODE) || text(k).matches("(?i).*barcode.*"))
                && !words(k).has(Term.WEIGHT, Term.LENGTH, Term.WIDTH, Term.MONEY, Term.METRE, Term.YARD));
        Optional<Integer> named = rolls.stream()
                .min(Comparator.<Integer, Boolean>comparing(k -> !isUnique(k))
                        .thenComparing(k -> !words(k).only(Term.ROLL)));
        take(named.or(() -> codes.stream().min(Comparator.comparing(profile::isSerial))), Role.ROLL);
    }
}
