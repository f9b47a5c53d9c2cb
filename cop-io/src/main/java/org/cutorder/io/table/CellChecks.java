package org.cutorder.io.table;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Quantities;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;

/** Points out the cells that are read and may not be what their author meant, whatever the table is of. */
final class CellChecks {
    private static final Set<Role> NAMES = EnumSet.of(
            Role.COLOR,
            Role.SIZE,
            Role.VARIANT,
            Role.STYLE,
            Role.FABRIC,
            Role.DELIVERY,
            Role.ROLL,
            Role.SHADE,
            Role.LOT,
            Role.GROUP);

    /** A lot or a delivery may well be called by its date, and a size that is one is refused elsewhere. */
    private static final Set<Role> NEVER_DATES = EnumSet.of(Role.COLOR, Role.STYLE, Role.ROLL, Role.SHADE);

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d+)?E\\+\\d+");

    /** From here on a spreadsheet has lost digits. */
    private static final double LONGEST_NUMBER = 1e15;

    private CellChecks() {}

    static void run(List<Block> blocks, Remarks remarks) {
        Set<String> hidden = new LinkedHashSet<>();
        for (Block block : blocks) {
            Grid grid = block.area().grid();
            List<Column> read = block.table().columns().stream()
                    .filter(column -> column.role() != Role.IGNORE)
                    .toList();
            read.stream()
                    .filter(column -> grid.hiddenColumns().get(column.index()))
                    .forEach(column -> hidden.add("column " + Row.letters(column.index())));
            read.forEach(column -> checkNames(block, column, remarks));
            checkCommas(block);
            checkLastRow(block, read);
        }
        if (!hidden.isEmpty()) {
            remarks.add("cells-hidden", "Hidden columns were read like any others: {places:list}.", hidden);
        }
    }

    private static void checkNames(Block block, Column column, Remarks remarks) {
        int k = column.index();
        boolean inHeading =
                column.details().containsKey(Detail.COLOR) || column.details().containsKey(Detail.SIZE);
        List<Row> rows = NAMES.contains(column.role())
                ? block.area().body()
                : inHeading ? block.area().heading().rows() : List.of();
        boolean noDates =
                NEVER_DATES.contains(column.role()) || column.details().containsKey(Detail.COLOR);
        for (Row row : rows) {
            if (row.cell(k).isFormula()
                    && (inHeading
                            || row.filled().anyMatch(other -> row.cell(other).isNumber()))) {
                throw Quantities.uncalculated(row, k);
            }
        }
        rows.stream()
                .filter(row -> isMangled(row.cell(k), noDates))
                .findFirst()
                .ifPresent(row -> remarks.add(
                        "name-mangled",
                        "{place}: {text:q} looks like a name that a spreadsheet has turned into a number or a date, so names that differ may have become one. Format its column as text, and export it again.",
                        row.place(k),
                        row.text(k)));
    }

    private static boolean isMangled(Cell cell, boolean noDates) {
        return cell.kind() == Cell.Kind.DATE
                ? noDates
                : cell.stored() >= LONGEST_NUMBER
                        || (cell.isNumber() && SCIENTIFIC.matcher(cell.text()).matches());
    }

    /** In a text file, an unquoted 1,210 or 54,5 shifts the rest of its row past the last heading. */
    private static void checkCommas(Block block) {
        Table table = block.table();
        Optional<Column> figures = table.first(Role.SIZE)
                .flatMap(any -> table.first(Role.QUANTITY))
                .or(() -> table.first(Role.LENGTH))
                .or(() -> table.first(Role.WEIGHT));
        int beyond = IntStream.concat(
                                block.area()
                                        .columns()
                                        .filter(k ->
                                                !block.area().heading().text(k).isEmpty()),
                                table.columns().stream()
                                        .filter(column -> column.role() != Role.IGNORE && column.role() != Role.TOTAL)
                                        .mapToInt(Column::index))
                        .max()
                        .orElse(0)
                + 1;
        if (figures.isEmpty()
                || block.area().heading().rows().isEmpty()
                || block.area().grid().text().separator() != ',') {
            return;
        }
        int k = figures.get().index();
        for (Row row : block.area().body()) {
            if (!row.cell(beyond).isBlank()
                    && row.text(k).matches("\\d+")
                    && row.text(k + 1).matches(figures.get().role() == Role.QUANTITY ? "\\d{3}" : "\\d{1,3}")
                    && table.at(beyond).role() != Role.TOTAL) {
                throw BadInput.of(
                        "heading-missing",
                        "{place}: {text:q} has no heading; if it is the end of a number with a comma, put that number in quotes",
                        row.place(beyond),
                        row.text(beyond));
            }
        }
    }

    private static void checkLastRow(Block block, List<Column> read) {
        Grid grid = block.area().grid();
        List<Row> body = block.area().body();
        Row last = body.isEmpty() ? Row.BLANK : body.get(body.size() - 1);
        boolean line = last.filled()
                        .anyMatch(k -> last.text(k).matches("\\S*\\d\\S*")
                                || Words.of(last.text(k)).only(Term.HUE))
                && last.texts().stream()
                        .noneMatch(text -> text.contains(":") || Words.of(text).has(Term.TOTAL));
        if (line
                && grid.indexOf(last.number() + 1) == grid.rows().size()
                && read.stream()
                        .anyMatch(column -> column.index() >= grid.text().cutAt())) {
            throw grid.cutOff();
        }
    }
}
