package org.cutorder.io.actuals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Roll;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Quantities;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.view.LaySheetLabels;
import org.cutorder.io.view.Shelves;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.style.JobMarker;
import org.cutorder.style.RollReport;

/**
 * Reads the rows of a lay sheet that say which rolls or colours gave how many plies. A row that is left empty gave
 * none.
 */
final class SpreadRows {
    /** A roll that seems longer than stated by this factor has its end bit in another unit. */
    private static final double MOST_FACTOR = 1.25;

    private final Job job;
    private final JobMarker marker;
    private final Row heading;
    private final Fabric fabric;
    private final List<String> colors;

    /** As they were stated, with those that the job has used up. */
    private final Map<String, Roll> rolls;

    private final Set<String> onRolls;
    private final List<RollReport> reports = new ArrayList<>();
    private final long[] plies;

    SpreadRows(Job job, int index, JobMarker marker, Row heading) {
        this.job = job;
        this.marker = marker;
        this.heading = heading;
        CutPlan plan = job.plan.fabrics().get(index);
        fabric = plan.problem().constraints().fabric();
        colors = plan.problem().order().colors();
        plies = new long[colors.size()];
        rolls = Shelves.stated(job.plan, index);
        onRolls = rolls.values().stream().map(Roll::color).collect(Collectors.toSet());
    }

    private int column(String label) {
        return FilledSheet.column(heading, label);
    }

    static boolean isFilled(Row heading, Row row) {
        return Stream.of(LaySheetLabels.PLIES, LaySheetLabels.END_BIT, LaySheetLabels.REJECTED)
                .anyMatch(label -> row.cell(FilledSheet.column(heading, label)).kind() != Cell.Kind.NOTHING);
    }

    /** Enters the lay, and says whether any row was filled in. */
    boolean read(int lay, List<Row> body) {
        Predicate<Row> filled = row -> isFilled(heading, row);
        if (Faults.each(body.stream().filter(filled).toList(), this::enter).isEmpty()) {
            return false;
        }
        int[] counts = Arrays.stream(plies)
                .mapToInt(count -> (int) Math.min(Integer.MAX_VALUE, count))
                .toArray();
        if (reports.isEmpty()) {
            job.actuals.spread(lay, counts);
        } else {
            job.actuals.spread(lay, counts, reports);
        }
        int planned = column(LaySheetLabels.PLANNED);
        long wanted = body.stream()
                .mapToLong(row -> Math.max(0, row.cell(planned).count()))
                .sum();
        long given = Arrays.stream(plies).sum();
        if (given < wanted && body.stream().anyMatch(row -> row.cell(planned).count() > 0 && !filled.test(row))) {
            job.remarks.add(
                    "sheet-partly-filled",
                    "Lay {lay} is taken to be finished with {plies:,} of its {planned:,} plies. Some rows of its sheet are empty: if it is not finished, report it again when it is.",
                    lay + (marker.fabric().isEmpty() ? "" : " of the " + marker.fabric()),
                    given,
                    wanted);
        }
        return true;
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
        if (counts == heading.filled().max().orElse(0) && row.cell(counts + 1).isNumber()) {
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
        roll.ifPresent(own -> reports.add(new RollReport(own.id(), count, left(row, own, count), rejected)));
        return row;
    }

    private String color(Row row) {
        return FilledSheet.name(row, column(LaySheetLabels.COLOR), colors, "color-unknown");
    }

    private Optional<BigDecimal> length(Row row, String label) {
        int column = column(label);
        return Job.length(row, column, heading, UnitNames.in(heading.text(column)))
                .map(length -> job.length(length, marker.fabric(), row.place(column)));
    }

    /** A roll that the job does not know is added, if its row has a length. It suits the lay's marker. */
    private Roll roll(Row row, int ids) {
        Optional<Roll> known = Optional.ofNullable(rolls.get(row.text(ids)))
                .or(() -> Job.spelt(row.text(ids), rolls.keySet()).map(rolls::get));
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
        job.actuals.roll(roll);
        job.remarks.add(
                "roll-added",
                "The roll {id:q} of {color} is new to the job, and was added to it.",
                roll.id(),
                roll.color());
        return roll;
    }

    private Optional<BigDecimal> left(Row row, Roll roll, int count) {
        Optional<BigDecimal> left = length(row, LaySheetLabels.END_BIT);
        double ply = marker.marker().length().add(fabric.endLoss()).doubleValue();
        double most = MOST_FACTOR * roll.length().doubleValue();
        if (left.isPresent() && count * ply <= most && count * ply + left.get().doubleValue() > most + ply / 2) {
            throw BadInput.of(
                    "end-bit-too-long",
                    "{place}: an end bit of {left} after {plies} plies is far more than the roll {id:q} of {length} can have; correct it, or write its unit after it, as in 45 cm",
                    row.place(column(LaySheetLabels.END_BIT)),
                    left.get(),
                    count,
                    roll.id(),
                    roll.length());
        }
        return left;
    }
}
