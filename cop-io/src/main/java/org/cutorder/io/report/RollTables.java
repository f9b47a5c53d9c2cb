package org.cutorder.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.cutorder.api.Fabric;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Roll;
import org.cutorder.io.view.RollCells;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.style.JobLay;

/** The tables of a plan from rolls. */
final class RollTables {
    private final FabricView view;
    private final RollRows rows;

    RollTables(FabricView view) {
        this.view = view;
        rows = new RollRows(view);
    }

    /** The rolls for the store to fetch, in order of first use. */
    ReportTable pickList() {
        Fabric fabric = view.fabric();
        List<List<Object>> cells = new ArrayList<>();
        for (RollRows.Pick pick : rows.picks) {
            OpenedRoll opened = pick.opened();
            Roll roll = opened.roll();
            cells.add(List.of(
                    roll.id(),
                    roll.color(),
                    roll.shade().orElse(""),
                    roll.group().orElse(""),
                    roll.width().<Object>map(width -> width).orElse(""),
                    pick.length(fabric),
                    pick.steps().stream()
                            .map(step -> String.valueOf(step.lay()))
                            .distinct()
                            .collect(Collectors.joining(", ")),
                    opened.waste(),
                    opened.backToStock().signum() > 0 ? opened.backToStock() : ""));
        }
        ReportTable table = new ReportTable(
                "Pick list",
                List.of(
                        "Roll",
                        "Color",
                        "Shade",
                        "Group",
                        ReportTable.in("Width", fabric.widthUnit()),
                        ReportTable.in("Length", fabric.lengthUnit()),
                        "For lays",
                        "Waste",
                        "Back to stock"),
                cells);
        List<String> places = rows.picks.stream()
                .map(pick -> pick.opened().roll().location().orElse(""))
                .toList();
        return places.stream().allMatch(String::isEmpty) ? table : table.with("Location", places::get);
    }

    /** Each lay's rolls in the order of spreading. */
    ReportTable spreading() {
        List<RollRows.Step> steps = rows.steps.stream().flatMap(List::stream).toList();
        ReportTable table = new ReportTable(
                "Spreading",
                List.of("Lay", "Roll", "Color", "Shade", "Plies", "Length", "Left on roll"),
                steps.stream()
                        .map(step -> List.<Object>of(
                                step.lay(),
                                step.roll().id(),
                                step.roll().color(),
                                step.roll().shade().orElse(""),
                                step.plies(),
                                step.length(),
                                step.left()))
                        .toList());
        return steps.stream().allMatch(step -> step.until().isEmpty())
                ? table
                : table.with("Spread", i -> steps.get(i).until());
    }

    /** For each lay that has spare rolls, those of each colour. */
    ReportTable spares() {
        Fabric fabric = view.fabric();
        List<List<Object>> cells = new ArrayList<>();
        for (JobLay lay : view.lays) {
            lay.lay().spareRolls().stream()
                    .flatMap(id -> fabric.roll(id).stream())
                    .collect(Collectors.groupingBy(
                            Roll::color, LinkedHashMap::new, Collectors.mapping(Roll::id, Collectors.toList())))
                    .forEach((color, ids) -> cells.add(List.of(lay.number(), color, RollCells.join(ids))));
        }
        return new ReportTable("Spares", List.of("Lay", "Color", RollCells.SPARES_IN_ORDER), cells);
    }

    ReportTable balances() {
        return new ReportTable(
                "Rolls",
                List.of("Color", "Rolls", "Opened", "In plies", "Waste", "Back to stock", "Unopened"),
                rows.balances.stream()
                        .map(row -> List.<Object>of(
                                row.color(),
                                row.rolls(),
                                row.opened(),
                                row.inPlies(),
                                row.waste(),
                                row.backToStock(),
                                row.unopened()))
                        .toList());
    }
}
