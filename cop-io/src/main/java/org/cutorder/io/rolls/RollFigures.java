package org.cutorder.io.rolls;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.UnitNames;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Place;
import org.cutorder.json.input.Unit;
import org.jspecify.annotations.Nullable;

/** Reads the lengths or the widths of a list, and keeps them in one unit. */
final class RollFigures {
    private static final Pattern SPAN = Pattern.compile("(\\d{1,3})\"? ?[-/–~] ?\\d{1,3}(\\D{0,8})");

    private final String kind;
    private final @Nullable Unit wanted;
    private final Remarks remarks;

    /** The marks that the list's figures show to be decimal marks. */
    private final Set<Character> decimalMarks = new HashSet<>();

    /** Each unit that was met, with its first place. */
    private final Map<Unit, Place> units = new LinkedHashMap<>();

    /**
     * Looks at how a list writes its figures.
     *
     * @param kind "length" or "width"
     * @param wanted the unit to convert to
     */
    RollFigures(String kind, @Nullable Unit wanted, List<RollRow> rolls, Remarks remarks) {
        this.kind = kind;
        this.wanted = wanted;
        this.remarks = remarks;
        rolls.stream()
                .flatMap(roll -> Stream.of(roll.measure(), roll.slot().cell(roll.row(), Role.WIDTH)))
                .flatMap(cell -> Measure.of(cell).stream())
                // No roll is 10,000 long, so the mark in 47,250 is a decimal mark.
                .filter(measure -> measure.mark() != ' '
                        && (!measure.hasThreePlaces() || measure.digits().length() > "1,000".length()))
                .forEach(measure -> decimalMarks.add(measure.mark()));
    }

    /** The figure in a cell as it is written, or null if there is none. */
    @Nullable
    BigDecimal written(Row row, Column column) {
        Measure measure = measure(row, column);
        return measure == null ? null : measure.value(isThousands(measure, row, column));
    }

    private @Nullable Measure measure(Row row, Column column) {
        Cell cell = row.cell(column.index());
        Matcher span = SPAN.matcher(cell.text());
        if (column.role() == Role.WIDTH && span.matches()) {
            remarks.add("width-range", "A width such as {text:q} was read as its first figure.", cell.text());
            cell = Cell.of(span.group(1) + span.group(2));
        }
        Optional<Measure> measure = Measure.of(cell)
                .filter(found -> found.suffix().isEmpty()
                        || UnitNames.in(found.suffix()).isPresent()
                        || Words.of(found.suffix()).has(Term.WEIGHT));
        if (measure.isEmpty() && cell.kind() != Cell.Kind.NOTHING) {
            throw BadInput.of(
                    kind + "-wrong",
                    "{place}: {text:q} is not a {kind}; write one number above 0",
                    row.place(column.index()),
                    cell.text(),
                    kind);
        }
        return measure.orElse(null);
    }

    private boolean isThousands(Measure measure, Row row, Column column) {
        if (!measure.hasThreePlaces() || decimalMarks.contains(measure.mark())) {
            return false;
        }
        if (column.role() == Role.WIDTH || !decimalMarks.isEmpty()) {
            return column.role() != Role.WIDTH || column.detail(Detail.UNIT).equals(Unit.MILLIMETRE.symbol());
        }
        throw BadInput.of(
                "thousands-unclear",
                "{place}: {text:q} could have a thousands mark or three decimals; write it without either",
                row.place(column.index()),
                measure.digits());
    }

    /**
     * The figure in a cell in the unit that is wanted, or null if there is none.
     *
     * @param rowUnit what a column of units says in this row
     */
    @Nullable
    BigDecimal read(Row row, Column column, String rowUnit) {
        Measure measure = measure(row, column);
        if (measure == null) {
            return null;
        }
        BigDecimal figure = measure.value(isThousands(measure, row, column))
                .multiply(new BigDecimal(column.details().getOrDefault(Detail.TIMES, "1")));
        Optional<Unit> unit = Stream.of(measure.suffix(), rowUnit, column.detail(Detail.UNIT))
                .flatMap(text -> UnitNames.in(text).stream())
                .findFirst();
        unit.ifPresent(named -> units.putIfAbsent(named, row.place(column.index())));
        return wanted == null || unit.isEmpty() ? figure : unit.get().convert(figure, wanted);
    }

    /**
     * The unit of the figures that were read, if that is known. Two in one list are refused, unless they were
     * converted.
     */
    Optional<Unit> unit() {
        if (wanted != null && units.isEmpty()) {
            remarks.add(
                    kind + "-unit-assumed",
                    "The list does not name the unit of its " + kind + "s, so they were taken to be in {unit}.",
                    wanted.plural());
        }
        if (wanted == null && units.size() > 1) {
            throw BadInput.of(
                    kind + "-units-mixed",
                    "the {kind}s are in {units}; name the unit to convert them to",
                    kind,
                    units.entrySet().stream()
                            .map(unit -> unit.getKey().plural() + " (" + unit.getValue() + ")")
                            .collect(Collectors.joining(" and ")));
        }
        return Optional.ofNullable(wanted).or(() -> units.keySet().stream().findFirst());
    }

    /** The figure in a cell in metres, if its unit is stated. */
    Optional<BigDecimal> inMetres(Row row, Column column) {
        Measure measure = measure(row, column);
        return measure == null
                ? Optional.empty()
                : UnitNames.in(measure.suffix())
                        .or(() -> UnitNames.in(column.detail(Detail.UNIT)))
                        .map(unit ->
                                measure.value(isThousands(measure, row, column)).multiply(unit.metres()));
    }

    /** The unit for a figure that is worked out for a place: the one that is wanted, or else metres. */
    Unit madeIn(Place place) {
        Unit unit = Objects.requireNonNullElse(wanted, Unit.METRE);
        units.putIfAbsent(unit, place);
        return unit;
    }
}
