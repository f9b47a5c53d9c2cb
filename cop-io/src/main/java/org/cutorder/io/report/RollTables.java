package org.cutorder.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutorder.api.Fabric;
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
    ReportTable<?> pickList() {
        Fabric fabric = view.fabric();
        Function<RollRows.Pick, Roll> roll = pick -> pick.opened().roll();
        return ReportTable.of("Pick list", rows.picks)
                .with("Roll", roll.andThen(Roll::id))
                .with("Color", roll.andThen(Roll::color))
                .with("Shade", roll.andThen(Roll::shade))
                .with("Group", roll.andThen(Roll::group))
                .with(ReportTable.in("Width", fabric.widthUnit()), roll.andThen(Roll::width))
                .with(ReportTable.in("Length", fabric.lengthUnit()), pick -> pick.length(fabric))
                .with("For lays", RollTables::lays)
                .with("Waste", pick -> pick.opened().waste())
                .with(
                        "Back to stock",
                        pick -> ReportTable.positive(pick.opened().backToStock()))
                .withAny("Location", roll.andThen(Roll::location));
    }

    private static String lays(RollRows.Pick pick) {
        return pick.steps().stream()
                .map(step -> String.valueOf(step.lay()))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** Each lay's rolls in the order of spreading. */
    ReportTable<?> spreading() {
        return ReportTable.of(
                        "Spreading", rows.steps.stream().flatMap(List::stream).toList())
                .with("Lay", RollRows.Step::lay)
                .with("Roll", step -> step.roll().id())
                .with("Color", step -> step.roll().color())
                .with("Shade", step -> step.roll().shade())
                .with("Plies", RollRows.Step::plies)
                .with("Length", RollRows.Step::length)
                .with("Left on roll", RollRows.Step::left)
                .withAny("Spread", RollRows.Step::until);
    }

    /** For each lay that has spare rolls, those of each colour. */
    ReportTable<?> spares() {
        record Spares(int lay, String color, List<String> ids) {}
        List<Spares> spares = new ArrayList<>();
        for (JobLay lay : view.lays) {
            lay.lay().spareRolls().stream()
                    .flatMap(id -> view.fabric().roll(id).stream())
                    .collect(Collectors.groupingBy(
                            Roll::color, LinkedHashMap::new, Collectors.mapping(Roll::id, Collectors.toList())))
                    .forEach((color, ids) -> spares.add(new Spares(lay.number(), color, ids)));
        }
        return ReportTable.of("Spares", spares)
                .with("Lay", Spares::lay)
                .with("Color", Spares::color)
                .with(RollCells.SPARES_IN_ORDER, own -> RollCells.join(own.ids));
    }

    ReportTable<?> balances() {
        return ReportTable.of("Rolls", rows.balances)
                .with("Color", row -> row.color())
                .with("Rolls", row -> row.rolls())
                .with("Opened", row -> row.opened())
                .with("In plies", row -> row.inPlies())
                .with("Waste", row -> row.waste())
                .with("Back to stock", row -> row.backToStock())
                .with("Unopened", row -> row.unopened());
    }
}
