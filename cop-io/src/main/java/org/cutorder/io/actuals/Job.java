package org.cutorder.io.actuals;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.Fabric;
import org.cutorder.api.Notice;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Unit;
import org.cutorder.json.view.FabricView;
import org.cutorder.style.Actuals;
import org.cutorder.style.StylePlan;

/** The job that a file is read for, and the actuals that it has given so far. */
public final class Job {
    final StylePlan plan;
    final Actuals.Builder actuals = Actuals.builder();
    final Remarks remarks = new Remarks();
    private final Optional<Unit> named;

    /** @param named the unit of the fabrics that state none */
    public Job(StylePlan plan, Optional<Unit> named) {
        this.plan = plan;
        this.named = named;
        List<String> stated = plan.style().fabrics().stream()
                .flatMap(own -> own.constraints().fabric().lengthUnit().stream())
                .distinct()
                .toList();
        if (named.isPresent()
                && !stated.isEmpty()
                && !stated.contains(named.get().symbol())
                && plan.style().fabrics().stream()
                        .allMatch(own -> own.constraints().fabric().lengthUnit().isPresent())) {
            throw BadInput.of(
                    "length-unit-differs",
                    "the job's lengths are in {unit:list}, and not in {named}; name no unit for it. A file names its own in its headings or cells",
                    stated,
                    named.get().symbol());
        }
        named.map(Unit::symbol).ifPresent(actuals::lengthUnit);
    }

    public Actuals actuals() {
        return actuals.build();
    }

    public List<Notice> warnings() {
        return remarks.warnings();
    }

    Fabric fabric(String name) {
        return FabricView.named(plan.style(), name);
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

    /** The same for a size, in which a CAD system may put any separator: 7_8 is 7-8, but 78 is not. */
    static Optional<String> size(String text, Collection<String> sizes) {
        List<String> alike =
                sizes.stream().filter(size -> parted(size).equals(parted(text))).toList();
        return !sizes.contains(text) && alike.size() == 1 ? Optional.of(alike.get(0)) : spelt(text, sizes);
    }

    private static String parted(String size) {
        return Names.key(size).strip().replaceAll("[\\s\\p{Pd}_/\\\\.,:]+|(?<=\\d)x(?=\\d)", " ");
    }
}
