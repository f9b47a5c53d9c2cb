package org.cutorder.io.rolls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Roll;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.UnitNames;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.json.input.Messages;
import org.cutorder.json.input.Units;
import org.jspecify.annotations.Nullable;

/** Reads the rolls in a list's tables, and checks their lengths against its totals. */
final class RollList {
    /** The name of the colour of a list that names none, as of an order. */
    static final String UNNAMED = "Default";

    private static final Set<Role> OF_ORDERS = EnumSet.of(
            Role.SIZE,
            Role.VARIANT,
            Role.QUANTITY,
            Role.TOTAL,
            Role.CARTONS,
            Role.UNITS,
            Role.STYLE,
            Role.DELIVERY,
            Role.DATE);
    private static final int MOST_SPANNED = 200;
    private static final Pattern TUBE = Pattern.compile("(?i)\\b(tube|tubular|tubolare|tubulaire|schlauch)");
    private static final BigDecimal GRAMS = BigDecimal.valueOf(1_000);

    /** In kilograms. A weight beyond these is in some other unit. */
    private static final double LIGHTEST = 0.001;

    private static final double HEAVIEST = 5_000;

    private final RollOptions options;
    private final Remarks remarks;

    RollList(RollOptions options, Remarks remarks) {
        this.options = options;
        this.remarks = remarks;
    }

    ListedRolls read(List<Block> blocks, Mapping mapping) {
        blocks.forEach(RollList::checkRoles);
        ListRows rows = new ListRows(blocks, remarks);
        RollFigures lengths = new RollFigures("length", options.lengthUnit(), rows.rolls, remarks);
        RollFigures widths = new RollFigures("width", options.widthUnit(), rows.rolls, remarks);
        UnaryOperator<String> renamer = mapping.renamer();
        Map<String, RollRow> seen = new HashMap<>();
        List<Roll> rolls = new ArrayList<>();
        Faults.each(chosen(rows), row -> {
            String color = renamer.apply(row.color().isEmpty() ? UNNAMED : row.color());
            Roll roll = color.isEmpty() ? null : roll(row, color, lengths, widths);
            RollRow earlier = roll == null ? null : seen.put(row.id(), row);
            if (earlier != null) {
                throw BadInput.of(
                        "roll-id-repeated",
                        "the roll {id:q} is in rows {earlierRow} and {row}; remove one, or give each roll a number of its own",
                        row.id(),
                        earlier.row().number(),
                        row.row().number());
            }
            return roll != null && rolls.add(roll);
        });
        boolean shelf = blocks.get(0).table().first(Role.MEASURED).isPresent();
        if (rolls.isEmpty() && !shelf && rows.rolls.stream().noneMatch(Rejection::marks)) {
            throw BadInput.of(
                    "no-rolls",
                    "there are no rolls with a length under the heading in row {row}; add a row for each",
                    blocks.get(0).area().top());
        }
        checkTotals(rows);
        if (seen.values().stream().anyMatch(row -> row.color().isEmpty())) {
            remarks.add("color-missing", "Rolls without a color were given the color {color:q}.", UNNAMED);
        }
        boolean wide = rolls.stream().anyMatch(roll -> roll.width().isPresent());
        return new ListedRolls(rolls, new Units(lengths.unit(), wide ? widths.unit() : Optional.empty()));
    }

    private static void checkRoles(Block block) {
        block.table().columns().stream()
                .filter(column -> OF_ORDERS.contains(column.role()))
                .findFirst()
                .ifPresent(column -> {
                    throw BadInput.of(
                            "role-of-orders",
                            "the mapping gives {place} the role \"{role}\", which is for orders; use a mapping of rolls",
                            column.place(),
                            Column.key(column.role()));
                });
        if (RollRow.Slot.of(block.table()).isEmpty()) {
            throw BadInput.of(
                    "role-missing",
                    "the mapping has no column with the role {role:q} under row {row}; give it to one",
                    "length",
                    block.area().top());
        }
    }

    private List<RollRow> chosen(ListRows rows) {
        return ofFabric(
                IntStream.range(0, rows.rolls.size())
                        .filter(i -> !rows.unread.get(i))
                        .mapToObj(rows.rolls::get)
                        .toList(),
                RollRow::fabric,
                options);
    }

    /** The rolls of the fabric that is wanted, or else of the only one. */
    static <T> List<T> ofFabric(List<T> rolls, Function<T, String> fabricOf, RollOptions options) {
        Map<String, List<T>> fabrics = rolls.stream()
                .collect(Collectors.groupingBy(
                        roll -> Names.key(fabricOf.apply(roll).strip()), LinkedHashMap::new, Collectors.toList()));
        List<String> found = fabrics.values().stream()
                .map(same -> fabricOf.apply(same.get(0)))
                .toList();
        String wanted = options.wanted(found);
        if (wanted == null && fabrics.size() > 1) {
            throw BadInput.of(
                    "several-fabrics", "the list has more than one fabric: {choices:qlist}; choose one", found);
        }
        if (wanted != null && !fabrics.containsKey(Names.key(wanted.strip()))) {
            throw BadInput.of(
                    "fabric-not-found",
                    "no roll is of the fabric {name:q}; "
                            + (fabrics.containsKey("")
                                    ? "the list names none, so ask for none{choices:qlist}"
                                    : "choose one of {choices:qlist}"),
                    wanted,
                    fabrics.containsKey("") ? List.of() : found);
        }
        return wanted == null
                ? fabrics.values().stream().flatMap(List::stream).toList()
                : fabrics.getOrDefault(Names.key(wanted.strip()), List.of());
    }

    /** The roll in a row, or null if nothing is left of it. */
    private @Nullable Roll roll(RollRow source, String color, RollFigures lengths, RollFigures widths) {
        Row row = source.row();

        if (Rejection.marks(source)) {
            remarks.leftOut(
                    "the roll " + Messages.quote(source.id()) + ", which is marked as rejected or not to be cut");
            return null;
        }
        BigDecimal length = length(source, lengths, widths);
        if (length.signum() == 0) {
            remarks.leftOut("the roll " + Messages.quote(source.id()) + ", which has no length left");
            return null;
        }

        BigDecimal width = source.slot()
                .column(Role.WIDTH)
                .map(column -> widths.read(row, column, ""))
                .orElse(null);
        try {
            Roll roll = Roll.of(source.id(), color, length);
            roll = source.shade().isEmpty() ? roll : roll.withShade(source.shade());
            roll = source.group().isEmpty() ? roll : roll.withGroup(source.group());
            roll = kilograms(source).map(roll::withWeight).orElse(roll);
            Cell place = source.slot().cell(row, Role.LOCATION);
            if (source.slot().isLiteral(row)) {
                roll = place.isBlank() ? roll : roll.withLocation(place.raw());
                roll = source.slot().cell(row, Role.MEASURED).text().equalsIgnoreCase(ShelfLabels.MEASURED)
                        ? roll.asMeasured()
                        : roll;
            } else if (place.kind() != Cell.Kind.NOTHING) {
                roll = roll.withLocation(place.text());
            }
            return width == null || width.signum() == 0 ? roll : roll.withWidth(width);
        } catch (BadInputException e) {
            throw BadInput.of(e).inRow(row.number());
        }
    }

    /** A roll's net weight, if its unit is stated. */
    private static Optional<BigDecimal> kilograms(RollRow source) {
        return source.slot()
                .column(Role.WEIGHT)
                .filter(column -> RollHeadings.isNet(column.title()))
                .flatMap(column -> Measure.of(source.row().cell(column.index()))
                        .flatMap(measure -> UnitNames.kilograms(measure.suffix())
                                .or(() -> UnitNames.kilograms(column.title()))
                                .map(measure.value(false)::multiply)))
                .filter(weight -> weight.doubleValue() >= LIGHTEST && weight.doubleValue() < HEAVIEST);
    }

    /**
     * The length of a kilogram of a roll that states its grams a square metre and its width, which is the open one
     * unless the list speaks of a tube.
     */
    private @Nullable BigDecimal perKilogram(RollRow source, RollFigures lengths, RollFigures widths) {
        Optional<BigDecimal> grams = source.slot()
                .column(Role.GSM)
                .flatMap(column -> Measure.of(source.row().cell(column.index())))
                .map(measure -> measure.value(false));
        Optional<BigDecimal> metres =
                source.slot().column(Role.WIDTH).flatMap(column -> widths.inMetres(source.row(), column));
        if (grams.isEmpty()
                || metres.isEmpty()
                || grams.get().multiply(metres.get()).signum() == 0) {
            return null;
        }
        boolean tubular = Stream.concat(
                        source.row().texts().stream(),
                        source.slot().table().columns().stream().map(Column::title))
                .anyMatch(TUBE.asPredicate());
        if (tubular) {
            remarks.add("width-of-tube", "Tubular rolls were taken to have two layers of their stated width.");
        }
        return GRAMS.divide(
                        grams.get()
                                .multiply(BigDecimal.valueOf(tubular ? 2 : 1))
                                .multiply(metres.get())
                                .multiply(lengths.madeIn(source.row()
                                                .place(source.slot().measure().index()))
                                        .metres()),
                        MathContext.DECIMAL128)
                .round(MathContext.DECIMAL64);
    }

    private BigDecimal length(RollRow source, RollFigures lengths, RollFigures widths) {
        Row row = source.row();
        Column column = source.slot().measure();
        String unit = source.slot().cell(row, Role.UNIT).text();
        Words own = Words.of(
                unit + " " + Measure.of(source.measure()).map(Measure::suffix).orElse(""));
        Words heading = column.words();
        boolean said = heading.has(Term.LENGTH) || !column.detail(Detail.UNIT).isEmpty();
        boolean weight = column.role() == Role.WEIGHT || own.has(Term.WEIGHT);
        if (!weight
                && !said
                && source.slot().cell(row, Role.UNIT).kind() == Cell.Kind.TEXT
                && UnitNames.in(unit).isEmpty()) {
            throw BadInput.of(
                    "unit-unknown",
                    "{place}: {unit:q} is not a unit of length; write m, yd or kg, or point at a column of lengths",
                    row.place(source.slot().column(Role.UNIT).orElseThrow().index()),
                    unit);
        }
        BigDecimal length = weight ? lengths.written(row, column) : lengths.read(row, column, unit);
        Optional<Column> ticket = source.slot().column(Role.TICKET);
        if (length == null && ticket.isPresent()) {
            length = lengths.read(row, ticket.get(), unit);
            remarks.add(
                    "ticket-length-used",
                    "Rolls without a measured length were given that in {place}.",
                    ticket.get().place());
        }
        if (length == null) {
            throw BadInput.of(
                    "length-missing",
                    "{place}: the length of the roll {id:q} is missing; fill it in, or remove the row",
                    row.place(column.index()),
                    source.id());
        }
        BigDecimal perWeight = weight && options.lengthPerWeight() == null
                ? perKilogram(source, lengths, widths)
                : options.lengthPerWeight();
        if (weight && perWeight == null) {
            throw BadInput.of(
                    "weights-only",
                    "{place} gives weights, and the list has no length; add a column of lengths, or one of GSM and one of widths with their unit, or give the length of a kilogram. In metres that is 1000 ÷ (grams a square metre × open width in metres), so 3.086 for 180 g and 1.8 m",
                    column.place());
        }
        if (weight && (own.has(Term.WEIGHT) ? own : heading).has(Term.POUND)) {
            remarks.add(
                    "pounds-converted",
                    "The weights are in pounds, and were turned into kilograms before they were turned into lengths.");
            length = length.multiply(UnitNames.POUND);
        }
        return weight && perWeight != null
                ? length.multiply(perWeight).round(new MathContext(12)).setScale(2, RoundingMode.DOWN)
                : length;
    }

    private static double figure(Cell cell, boolean thousands) {
        return Measure.of(cell)
                .map(measure -> measure.value(thousands).doubleValue())
                .orElse(0.0);
    }

    /**
     * A total may be of the rolls back to an earlier total or its block's start, of those after it, of a colour, or of
     * all.
     */
    private static void checkTotals(ListRows rows) {
        double[] before = new double[rows.rolls.size() + 1];
        Map<String, Double> byName = new HashMap<>();
        for (int i = 0; i < rows.rolls.size(); i++) {
            RollRow roll = rows.rolls.get(i);
            double length = figure(
                    roll.measure(),
                    roll.measure().text().matches("\\d[.,]\\d{3}")
                            && roll.measure().count() > 0);
            before[i + 1] = before[i] + length;
            Stream.of(roll.color(), "\n" + roll.lot()).forEach(name -> byName.merge(name, length, Double::sum));
        }
        NavigableSet<Integer> marks = new TreeSet<>(List.of(0, rows.rolls.size()));
        rows.totals.forEach(total -> marks.addAll(List.of(total.position(), total.start())));
        for (ListRows.Stated total : rows.totals) {
            Cell cell = total.row().cell(total.slot().measure().index());
            int at = total.position();
            DoubleStream spans = Stream.of(
                            Stream.of(0, total.start()),
                            marks.headSet(at, false).descendingSet().stream().limit(MOST_SPANNED),
                            marks.tailSet(at, false).stream().limit(MOST_SPANNED))
                    .flatMap(Function.identity())
                    .mapToDouble(mark -> Math.abs(before[at] - before[mark]));
            DoubleStream others = DoubleStream.concat(
                    DoubleStream.of(before[rows.rolls.size()]),
                    byName.entrySet().stream().filter(sum -> total.labelled()).mapToDouble(Map.Entry::getValue));
            // RollFigures that a text file shows rounded add up to a little more or less.
            double slack = cell.text().matches(".*[.,]\\d\\d?\\D*") ? 0.26 : 0.51;
            if (Measure.of(cell).isPresent()
                    && DoubleStream.concat(spans, others)
                            .flatMap(sum -> DoubleStream.of(sum, sum + rows.leftOut))
                            .noneMatch(sum -> Math.abs(sum - figure(cell, true)) < slack
                                    || Math.abs(sum - figure(cell, false)) < slack)) {
                double sum = before[at] - before[Objects.requireNonNullElse(marks.lower(at), 0)];
                throw total.labelled()
                        ? BadInput.of(
                                "total-wrong",
                                "{place}: the total is {text:q}, but the rolls above it add up to {sum:2}; correct the total or the lengths",
                                total.row().place(total.slot().measure().index()),
                                cell.text(),
                                sum)
                        : BadInput.of(
                                "roll-id-missing",
                                "row {row} has a length and no roll's number, and is not the total of the rolls above it; give the roll its number",
                                total.row().number());
            }
        }
    }
}
