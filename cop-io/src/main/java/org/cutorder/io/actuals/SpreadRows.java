package org.cutorder.io.actuals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.sheet.Quantities;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.view.LaySheetLabels;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.json.input.Place;
import org.cutorder.style.JobMarker;
import org.cutorder.style.RollReport;
import org.cutorder.style.log.Entry;
import org.cutorder.style.log.FabricFacts;

/**
 * Reads the rows of a lay sheet that say which rolls or colours gave how many plies. A row that is left empty gave
 * none.
 */
final class SpreadRows {
    /** A lay whose empty rows leave out over this share of its plies may not be finished. */
    private static final double MOST_MISSING = 0.2;

    private final JobReading job;
    private final JobMarker marker;
    private final Grid grid;
    private final Row heading;
    private final List<Row> body;
    private final List<String> colors;

    /** As they were stated, with those that the job has used up. */
    private final Map<String, Roll> rolls;

    private final Set<String> onRolls;
    private final long[] plies;
    private final List<RollReport> reports = new ArrayList<>();

    /** The row of each report. */
    private final List<Row> reported = new ArrayList<>();

    /** Whether any of its rows has been entered. */
    boolean begun;

    private boolean confirmed;

    SpreadRows(JobReading job, JobMarker marker, Grid grid, Row heading, List<Row> body) {
        this.job = job;
        this.marker = marker;
        this.grid = grid;
        this.heading = heading;
        this.body = body;
        FabricFacts facts = job.facts(marker.fabric());
        colors = facts.order.colors();
        plies = new long[colors.size()];
        rolls = new HashMap<>(facts.rolls.stated);
        onRolls = facts.rolls.colors();
        confirmed = job.confirmed;
    }

    private int column(String label) {
        return FilledSheet.column(heading, label);
    }

    static boolean isFilled(Row heading, Row row) {
        return Stream.of(LaySheetLabels.PLIES, LaySheetLabels.END_BIT, LaySheetLabels.REJECTED, LaySheetLabels.CUT_OUT)
                .anyMatch(label -> row.cell(FilledSheet.column(heading, label)).kind() != Cell.Kind.NOTHING);
    }

    /** The plies that the sheet was printed with. */
    long planned() {
        return body.stream()
                .mapToLong(row ->
                        Math.max(0, row.cell(column(LaySheetLabels.PLANNED)).count()))
                .sum();
    }

    /**
     * Enters the rows that are filled in, and says whether the lay is finished.
     *
     * @param number the cell of the lay's number
     */
    boolean read(int lay, boolean onTable, Place number) {
        List<Row> filled =
                Faults.each(body.stream().filter(row -> isFilled(heading, row)).toList(), this::enter);
        if (filled.isEmpty()) {
            return false;
        }
        boolean finished = isFinished(lay, onTable);
        begun = true;
        List<Integer> counts = Arrays.stream(plies)
                .mapToObj(count -> (int) Math.min(Integer.MAX_VALUE, count))
                .toList();
        Entry.Spread spread = new Entry.Spread(
                lay, Optional.of(counts), Optional.of(List.copyOf(reports)).filter(any -> !reports.isEmpty()));
        job.actuals
                .confirmed(confirmed)
                .placedBy(fault -> JobReading.at(
                                grid, fault.path().equals("/lay") ? number : cell(fault, filled.get(0)))
                        .apply(fault))
                .add(
                        finished ? "spread" : "issued",
                        finished ? spread : new Entry.Issued(lay, false, Optional.of(spread)));
        return finished;
    }

    private boolean isFinished(int lay, boolean onTable) {
        long given = Arrays.stream(plies).sum();
        Optional<Row> empty = body.stream()
                .filter(row -> row.cell(column(LaySheetLabels.PLANNED)).count() > 0 && !isFilled(heading, row))
                .findFirst();
        if (empty.isEmpty() || given >= planned()) {
            return true;
        }
        String name = lay + (marker.fabric().isEmpty() ? "" : " of the " + marker.fabric());
        if (onTable && job.facts(marker.fabric()).spread.containsKey(lay)) {
            return false;
        }
        if (onTable) {
            job.remarks.add(
                    "lay-unfinished",
                    "Lay {lay} has {plies:,} of its {planned:,} plies, and stays on the table. Its next sheet has the figures so far. Hand that in once it is finished, with 0 in any row that gave nothing.",
                    name,
                    given,
                    planned());
        } else if (given < (1 - MOST_MISSING) * planned() && !confirmed) {
            throw BadInput.of(
                    "sheet-partly-filled",
                    "{place} is empty, and lay {lay} has only {plies:,} of its {planned:,} plies; if it is finished, write 0 in the rows that gave nothing. If not, write yes beside {label:q}",
                    empty.get().place(column(LaySheetLabels.PLIES)),
                    name,
                    given,
                    planned(),
                    LaySheetLabels.ISSUED);
        } else {
            job.remarks.add(
                    "sheet-partly-filled",
                    "Lay {lay} is taken to be finished with {plies:,} of its {planned:,} plies. Some rows of its sheet are empty: if it is not finished, report it again when it is.",
                    name,
                    given,
                    planned());
        }
        return !onTable;
    }

    /**
     * The cell that a fault is about. Where a roll's length is unlikely, that is its end bit, unless its plies alone
     * are too many.
     */
    private Place cell(Notice fault, Row first) {
        Row row = JobReading.item(fault, reported).orElse(first);
        boolean byEndBit = JobReading.item(fault, reports)
                .filter(report ->
                        (report.left().isPresent() || report.leftWeight().isPresent())
                                && report.plies() * marker.marker().length().doubleValue()
                                        <= Objects.requireNonNull(rolls.get(report.id()))
                                                .length()
                                                .doubleValue())
                .isPresent();
        String key = fault.path().replaceFirst(".*/", "");
        return row.place(column(
                switch (key) {
                    case "left", "leftWeight" -> LaySheetLabels.END_BIT;
                    case "cutOut" -> LaySheetLabels.CUT_OUT;
                    default -> byEndBit && !key.equals("plies") ? LaySheetLabels.END_BIT : LaySheetLabels.PLIES;
                }));
    }

    private Row enter(Row row) {
        boolean rejected = FilledSheet.says(row, column(LaySheetLabels.REJECTED));
        int counts = column(LaySheetLabels.PLIES);
        if (row.cell(counts).isBlank() && !rejected) {
            throw BadInput.of(
                    "quantity-wrong",
                    "{place} is empty, and the rest of its row is filled in; write the plies, or 0",
                    row.place(counts));
        }
        if (column(LaySheetLabels.END_BIT) < 0 && row.cell(counts + 1).isNumber()) {
            throw BadInput.of(
                    "heading-missing",
                    "{place}: {text:q} has no heading; write the plies as one whole number",
                    row.place(counts + 1),
                    row.text(counts + 1));
        }
        int count = (int) Quantities.require(row, counts, LaySheetLabels.PLIES);
        int ids = column(LaySheetLabels.ROLL);
        Optional<Roll> roll = row.cell(ids).isBlank() ? Optional.empty() : Optional.of(roll(row, ids));
        String color = roll.map(Roll::color).orElseGet(() -> color(row));
        if (roll.isEmpty() && onRolls.contains(color)) {
            throw BadInput.of(
                    "roll-id-missing",
                    "{place} is empty, and {color} is cut from rolls; write the roll's number",
                    row.place(Math.max(0, ids)),
                    color);
        }
        plies[colors.indexOf(color)] += count;
        boolean sure = FilledSheet.says(row, column(LaySheetLabels.CONFIRMED));
        confirmed |= sure && roll.isEmpty();
        roll.ifPresent(own -> {
            Optional<BigDecimal> weight = kilograms(row);
            reports.add(new RollReport(
                    own.id(),
                    count,
                    weight.isPresent() ? Optional.empty() : length(row, LaySheetLabels.END_BIT),
                    weight,
                    length(row, LaySheetLabels.CUT_OUT).orElse(BigDecimal.ZERO),
                    rejected,
                    sure));
            reported.add(row);
        });
        return row;
    }

    private String color(Row row) {
        return FilledSheet.name(row, column(LaySheetLabels.COLOR), colors, "color-unknown");
    }

    private Optional<BigDecimal> length(Row row, String label) {
        int column = column(label);
        return JobReading.length(row, column, heading, UnitNames.in(heading.text(column)))
                .map(length -> job.length(length, marker.fabric(), row.place(column)));
    }

    /** The end bit, if it was weighed. */
    private Optional<BigDecimal> kilograms(Row row) {
        return Measure.of(row.cell(column(LaySheetLabels.END_BIT)))
                .flatMap(measure -> UnitNames.kilograms(measure.suffix()).map(measure.value(false)::multiply));
    }

    /** A roll that the job does not know is added, if its row has a length. It suits the lay's marker. */
    private Roll roll(Row row, int ids) {
        Optional<Roll> known = Optional.ofNullable(rolls.get(row.text(ids)))
                .or(() -> JobReading.spelt(row.text(ids), rolls.keySet()).map(rolls::get));
        if (known.isPresent()) {
            return known.get();
        }
        BigDecimal length = length(row, LaySheetLabels.ROLL_LENGTH)
                .filter(figure -> figure.signum() > 0)
                .orElseThrow(() -> BadInput.of(
                        "roll-unknown",
                        "{place}: the job has no roll {id:q}; correct the number, or if it is a further roll, fill in its color and its length under {heading:q}",
                        row.place(ids),
                        row.text(ids),
                        LaySheetLabels.ROLL_LENGTH));
        Roll roll = Roll.of(row.text(ids), color(row), length);
        Cell shade = row.cell(column(LaySheetLabels.SHADE));
        roll = shade.kind() == Cell.Kind.NOTHING ? roll : roll.withShade(shade.text());
        roll = marker.marker().width().map(roll::withWidth).orElse(roll);
        roll = marker.marker().group().map(roll::withGroup).orElse(roll);
        rolls.put(roll.id(), roll);
        job.actuals.placedBy(JobReading.at(grid, row.place(ids))).roll(roll);
        job.remarks.add(
                "roll-added",
                "The roll {id:q} of {color} is new to the job, and was added to it.",
                roll.id(),
                roll.color());
        return roll;
    }
}
