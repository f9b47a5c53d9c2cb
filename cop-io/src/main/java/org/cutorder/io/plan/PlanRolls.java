package org.cutorder.io.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Quantities;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.view.RollCells;
import org.cutorder.io.words.Names;
import org.cutorder.json.input.BadInput;

/**
 * Gives a plan's lays their rolls: from the column "Rolls" of a CSV plan, or the tables of spreading and of spares in a
 * workbook.
 */
final class PlanRolls {
    private static final Pattern USE = Pattern.compile("(?is)\\s*(\\d{1,7})\\s+from (.+)");

    private static final int SEARCHED_ROWS = 50;

    private final Problem problem;
    private final Remarks remarks;

    /** The ids of the problem's rolls, by what is left of each once a spreadsheet has had it. */
    private final Map<String, List<String>> ids;

    private final Map<String, List<RollUse>> byLay = new HashMap<>();
    private final Map<String, List<String>> toEndByLay = new HashMap<>();
    private final Map<String, List<String>> sparesByLay = new HashMap<>();

    PlanRolls(List<Grid> grids, Problem problem, Remarks remarks) {
        this.problem = problem;
        this.remarks = remarks;
        ids = problem.constraints().fabric().rolls().stream()
                .map(Roll::id)
                .collect(Collectors.groupingBy(PlanRolls::loose));
        for (Grid grid : grids) {
            heading(grid, "Lay", "Roll", "Plies")
                    .filter(any -> byLay.isEmpty())
                    .ifPresent(heading -> readSpreading(grid, heading));
            heading(grid, "Lay", RollCells.SPARES_IN_ORDER).ifPresent(heading -> readSpares(grid, heading));
        }
    }

    private static Optional<Row> heading(Grid grid, String... names) {
        return grid.rows().stream()
                .limit(SEARCHED_ROWS)
                .filter(row -> Stream.of(names).allMatch(name -> LayTable.column(row, name) >= 0))
                .findFirst();
    }

    private void readSpares(Grid grid, Row heading) {
        for (Row row : grid.below(heading)) {
            sparesByLay
                    .computeIfAbsent(row.text(LayTable.column(heading, "Lay")), any -> new ArrayList<>())
                    .addAll(ids(row.cell(LayTable.column(heading, RollCells.SPARES_IN_ORDER))
                            .raw()));
        }
    }

    /** The rolls in a cell. People, and workbooks of format 1, part them with commas. */
    private List<String> ids(String cell) {
        return RollCells.split(cell).stream()
                .flatMap(text -> isKnown(id(text)) ? Stream.of(text) : Stream.of(text.split(", ?", -1)))
                .map(this::id)
                .toList();
    }

    private boolean isKnown(String id) {
        return problem.constraints().fabric().roll(id).isPresent();
    }

    /** Those of a lay's own cell under a heading, or else of its rows in another table. */
    private List<String> ids(Row row, Row heading, String name, Map<String, List<String>> elsewhere) {
        int column = LayTable.column(heading, name);
        return column >= 0
                ? ids(row.cell(column).raw().replaceFirst("(?i)^rolls ", ""))
                : elsewhere.getOrDefault(row.text(LayTable.column(heading, "Lay")), List.of());
    }

    private static String loose(String id) {
        return Names.typed(Cell.of(id).text());
    }

    private String id(String written) {
        List<String> alike = ids.getOrDefault(loose(written), List.of());
        return alike.size() == 1 ? alike.get(0) : written;
    }

    private void readSpreading(Grid grid, Row heading) {
        int rolls = LayTable.column(heading, "Roll");
        String lay = "";
        for (Row row : grid.below(heading)) {
            String own = row.text(LayTable.column(heading, "Lay"));
            lay = own.isEmpty() ? lay : own;
            try {
                int plies = row.cell(rolls).isBlank()
                        ? 0
                        : (int) Quantities.require(row, LayTable.column(heading, "Plies"), "Plies");
                if (plies > 0) {
                    String id = id(row.cell(rolls).raw());
                    byLay.computeIfAbsent(lay, any -> new ArrayList<>()).add(new RollUse(id, plies));
                    if (!row.cell(LayTable.column(heading, "Spread")).isBlank()) {
                        toEndByLay
                                .computeIfAbsent(lay, any -> new ArrayList<>())
                                .add(id);
                    }
                }
            } catch (BadInput refusal) {
                throw refusal.map(fault -> grid.locate(fault).after("its rolls on "));
            }
        }
    }

    /** The lay with its rolls, unless its plies were changed and its rolls were not. */
    Lay addTo(Lay lay, Row row, Row heading) {
        int column = LayTable.column(heading, "Rolls");
        List<RollUse> uses = column >= 0
                ? parse(row, column)
                : Objects.requireNonNullElse(byLay.remove(row.text(LayTable.column(heading, "Lay"))), List.of());
        Map<String, Integer> plies = new HashMap<>();
        for (RollUse use : uses) {
            plies.merge(roll(use.id(), row).color(), use.plies(), Integer::sum);
        }
        List<String> colors = problem.order().colors();
        Set<String> rolled = uses.isEmpty()
                ? Set.of()
                : problem.constraints().fabric().rolls().stream()
                        .map(Roll::color)
                        .collect(Collectors.toSet());
        if (IntStream.range(0, colors.size())
                .anyMatch(
                        c -> rolled.contains(colors.get(c)) && plies.getOrDefault(colors.get(c), 0) != lay.plies(c))) {
            remarks.add(
                    "rolls-left-out",
                    "The rolls of row {row} do not add up to its plies, and were left out.",
                    row.number());
            return lay;
        }
        List<String> spares = ids(row, heading, RollCells.SPARES, sparesByLay);
        spares.forEach(id -> roll(id, row));
        return lay.withRolls(uses)
                .withRollsToEnd(Set.copyOf(ids(row, heading, RollCells.TO_ENDS, toEndByLay)))
                .withSpareRolls(spares);
    }

    private Roll roll(String id, Row row) {
        return problem.constraints()
                .fabric()
                .roll(id)
                .orElseThrow(() -> BadInput.of(
                        "roll-not-listed",
                        "row {row} is spread from the roll {id:q}, which is not among the rolls; name their list, or correct the number",
                        row.number(),
                        id));
    }

    private List<RollUse> parse(Row row, int column) {
        List<RollUse> uses = new ArrayList<>();
        for (String text : RollCells.split(
                row.cell(column).kind() == Cell.Kind.NOTHING
                        ? ""
                        : row.cell(column).raw())) {
            Matcher use = USE.matcher(text);
            if (!use.matches()) {
                throw BadInput.of(
                        "roll-share-wrong",
                        "{place}: {text:q} is not a roll's share of a lay; write it as 3 from R1 | 1 from R2",
                        row.place(column),
                        text);
            }
            uses.add(new RollUse(id(use.group(2)), Integer.parseInt(use.group(1))));
        }
        return uses;
    }
}
