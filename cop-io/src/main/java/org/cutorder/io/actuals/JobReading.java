package org.cutorder.io.actuals;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cutorder.api.Fabric;
import org.cutorder.api.Notice;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Place;
import org.cutorder.json.input.Unit;
import org.cutorder.style.Actuals;
import org.cutorder.style.StylePlan;
import org.cutorder.style.log.FabricFacts;

/** The job that a file is read for, and the actuals that it has given so far. */
public final class JobReading {
    final StylePlan plan;
    final Actuals.Builder actuals = Actuals.builder();
    final Remarks remarks = new Remarks();

    /** The revision that the sender was looking at, where the file does not say; 0 if that is not known. */
    final int revision;

    /** Whether all of the file's figures are confirmed. */
    final boolean confirmed;

    private final Optional<Unit> named;

    /** @param named the unit of the fabrics that state none */
    public JobReading(StylePlan plan, Optional<Unit> named, int revision, boolean confirmed) {
        this.plan = plan;
        this.named = named;
        this.revision = revision;
        this.confirmed = confirmed;
        named.map(Unit::symbol).ifPresent(actuals::lengthUnit);
        actuals.revision(revision).confirmed(confirmed);
    }

    public Actuals actuals() {
        return actuals.build();
    }

    public List<Notice> warnings() {
        return remarks.warnings();
    }

    Fabric fabric(String name) {
        return facts(name).fabric();
    }

    FabricFacts facts(String fabric) {
        return plan.log().now().of(fabric);
    }

    /** Refuses a cell that names another job. */
    void checkJob(Row row, int column) {
        if (spelt(row.text(column), List.of(plan.job())).isEmpty()) {
            throw BadInput.of(
                    "sheet-of-other-job",
                    "{place}: this sheet is of the job {name:q}, and the plan is {job}; name that job's result, and the plan that is being followed",
                    row.place(column),
                    row.text(column),
                    plan.job());
        }
    }

    /** The revision that a cell begins with, which the job must have reached. */
    int revision(Row row, int column) {
        long number = Cell.of(row.text(column).replaceFirst("(?s):.*", "")).count();
        if (number < 1 || number > plan.revision()) {
            throw BadInput.of(
                    "revision-unknown",
                    "{place}: this is for revision {revision}, and the job is at revision {last}; give it to the job's latest result",
                    row.place(column),
                    number < 1 ? row.text(column) : number,
                    plan.revision());
        }
        return (int) number;
    }

    /** Puts the faults that the job finds in an entry at a cell. */
    static UnaryOperator<Notice> at(Grid grid, Place cell) {
        return fault -> grid.locate(cell.locate(fault));
    }

    /** Of the items of an entry's list, the one that a fault's path names, as {@code /rolls/2/left} does. */
    static <T> Optional<T> item(Notice fault, List<T> items) {
        String[] steps = fault.path().split("/", -1);
        return steps.length > 2 && steps[1].matches("rolls|rows")
                ? Optional.of(items.get(Integer.parseInt(steps[2])))
                : Optional.empty();
    }

    /** A length in a fabric's unit. */
    BigDecimal length(Length length, String fabric, Object place) {
        Optional<Unit> unit = fabric(fabric).lengthUnit().map(UnitNames::named).or(() -> named);
        if (unit.isEmpty() && length.unit().isPresent()) {
            throw BadInput.of(
                    "length-unit-needed",
                    "{place}: the length is in {unit}, and the job does not say what its own lengths are in; name the job's unit, such as m or yd",
                    place,
                    length.unit().get().plural());
        }
        return unit.map(length::in).orElse(length.figure());
    }

    /**
     * The length in a cell, if it is filled in.
     *
     * @param heading the row above it, in which a comma that was taken for a separator shows
     */
    static Optional<Length> length(Row row, int column, Row heading, Optional<Unit> unit) {
        Cell cell = row.cell(column);
        if (cell.kind() == Cell.Kind.NOTHING) {
            return Optional.empty();
        }
        if (row.cell(column + 1).isOwn()
                && row.cell(column + 1).isNumber()
                && cell.kind() == Cell.Kind.COUNT
                && row.filled().max().orElse(0)
                        >= Math.max(heading.filled().max().orElse(0), column) + 1) {
            throw BadInput.of(
                    "heading-missing",
                    "{place}: {text:q} is followed by {next:q}, and the row is longer than its headings; if that is one number with a comma, put it in quotes",
                    row.place(column),
                    cell.text(),
                    row.text(column + 1));
        }
        return Optional.of(Length.of(cell, unit)
                .orElseThrow(() -> BadInput.of(
                        "length-wrong",
                        cell.text().startsWith("=")
                                ? "{place}: {text:q} is a formula without a saved value; open the file in a spreadsheet and save it again"
                                : "{place}: {text:q} is not a length; write one number such as 4.62, with or without its unit",
                        row.place(column),
                        cell.text())));
    }

    /** Of some names, the one that a cell spells, whatever a spreadsheet has done to it. */
    static Optional<String> spelt(String text, Collection<String> names) {
        List<String> alike = names.stream()
                .filter(name -> Names.typed(name).equals(Names.typed(text)))
                .toList();
        return names.contains(text)
                ? Optional.of(text)
                : alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /**
     * The present name of a size, given any that it has had. A CAD system may put any separator in it: 7_8 is 7-8, but
     * 78 is not.
     */
    Optional<String> size(String text) {
        Set<String> names = plan.log().now().sizeNames();
        List<String> alike =
                names.stream().filter(size -> parted(size).equals(parted(text))).toList();
        return (!names.contains(text) && alike.size() == 1 ? Optional.of(alike.get(0)) : spelt(text, names))
                .map(plan.log().now()::size);
    }

    private static String parted(String size) {
        return Names.key(size).strip().replaceAll("[\\s\\p{Pd}_/\\\\.,:]+|(?<=\\d)x(?=\\d)", " ");
    }
}
