package org.cutorder.io.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.cutorder.io.words.Names;
import org.cutorder.json.input.BadInput;

/** Gives a plan's lays their rolls: from the column "Rolls" of a CSV plan, or the table of spreading in a workbook. */
final class PlanRolls {
    private static final Pattern USE = Pattern.compile("(?i)(\\d{1,7}) from (.+)");
    private static final Pattern BETWEEN_USES = Pattern.compile("(?i) ?\\| ?(?=\\d+ from )");
    private static final int SEARCHED_ROWS = 50;

    private final Problem problem;
    private final Remarks remarks;

    /** The ids of the problem's rolls, by what is left of each once a spreadsheet has had it. */
    private final Map<String, List<String>> ids;

    private final Map<String, List<RollUse>> byLay = new HashMap<>();

    PlanRolls(List<Grid> grids, Problem problem, Remarks remarks) {
        this.problem = problem;
        this.remarks = remarks;
        ids = problem.constraints().fabric().rolls().stream()
                .map(Roll::id)
                .collect(Collectors.groupingBy(PlanRolls::loose));
        for (Grid grid : grids) {
            grid.rows().stream()
                    .limit(SEARCHED_ROWS)
                    .filter(row -> byLay.isEmpty()
                            && Stream.of("Lay", "Roll", "Plies").allMatch(name -> PlanTable.column(row, name) >= 0))
                    .findFirst()
                    .ifPresent(heading -> readSpreading(grid, heading));
        }
    }

    private static String loose(String id) {
        return Names.typed(Cell.of(id).text());
    }

    private String id(String written) {
        List<String> alike = ids.getOrDefault(loose(written), List.of());
        return alike.size() == 1 ? alike.get(0) : written;
    }

    private void readSpreading(Grid grid, Row heading) {
        int rolls = PlanTable.column(heading, "Roll");
        String lay = "";
        for (Row row : grid.rows()
                .subList(grid.indexOf(heading.number() + 1), grid.rows().size())) {
            String own = row.text(PlanTable.column(heading, "Lay"));
            lay = own.isEmpty() ? lay : own;
            try {
                int plies = row.cell(rolls).isBlank()
                        ? 0
                        : (int) Quantities.require(row, PlanTable.column(heading, "Plies"), "Plies");
                if (plies > 0) {
                    byLay.computeIfAbsent(lay, any -> new ArrayList<>()).add(new RollUse(id(row.text(rolls)), plies));
                }
            } catch (BadInput refusal) {
                throw refusal.map(fault -> grid.locate(fault).after("its rolls on "));
            }
        }
    }

    /** The lay with its rolls, unless its plies were changed and its rolls were not. */
    Lay addTo(Lay lay, Row row, Row heading) {
        int column = PlanTable.column(heading, "Rolls");
        List<RollUse> uses = column >= 0
                ? parse(row, column)
                : Objects.requireNonNullElse(byLay.remove(row.text(PlanTable.column(heading, "Lay"))), List.of());
        Map<String, Integer> plies = new HashMap<>();
        for (RollUse use : uses) {
            Roll roll = problem.constraints()
                    .fabric()
                    .roll(use.id())
                    .orElseThrow(() -> BadInput.of(
                            "roll-not-listed",
                            "row {row} is spread from the roll {id:q}, which is not among the rolls; name their list, or correct the number",
                            row.number(),
                            use.id()));
            plies.merge(roll.color(), use.plies(), Integer::sum);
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
        return lay.withRolls(uses);
    }

    private List<RollUse> parse(Row row, int column) {
        List<RollUse> uses = new ArrayList<>();
        for (String text : row.cell(column).kind() == Cell.Kind.NOTHING
                ? new String[0]
                : BETWEEN_USES.split(row.text(column), -1)) {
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
