package org.cutorder.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cutorder.api.Fabric;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.view.Shelves;
import org.cutorder.json.input.Unit;
import org.cutorder.json.view.FabricView;
import org.cutorder.style.JobMarker;
import org.cutorder.style.Purchase;
import org.cutorder.style.StylePlan;

/** The lists that go to the CAD room, the store and purchasing. */
public final class HandOffTables {
    /** In a text file, a mark before so many digits could be a thousands mark. */
    private static final int DOUBTFUL_DECIMALS = 3;

    private HandOffTables() {}

    /**
     * Its headings are the keys of the JSON. A size follows a word of ours, so that no spreadsheet takes it for a date.
     */
    public static Listing markers(StylePlan plan) {
        List<JobMarker> markers = plan.markersToNest();
        List<String> headings = new ArrayList<>(List.of("marker", "name", "fabric", "width", "widthUnit", "group"));
        plan.style().order().sizes().forEach(size -> headings.add("Size " + size));
        headings.addAll(List.of("lengthUnit", "estimatedLength", "maxLength", "length"));
        ReportTable table = new ReportTable("Markers", headings, Rows.of(markers, own -> {
            Fabric fabric = FabricView.named(plan.style(), own.fabric());
            List<Object> row = new ArrayList<>(List.of(
                    own.number(),
                    own.name(),
                    own.fabric(),
                    ReportTable.cell(own.marker().width()),
                    ReportTable.cell(own.marker().width().flatMap(any -> fabric.widthUnit())),
                    ReportTable.cell(own.marker().group())));
            Arrays.stream(own.marker().ratio()).forEach(row::add);
            row.addAll(List.of(
                    ReportTable.cell(fabric.lengthUnit()),
                    own.estimatedLength().signum() > 0 ? own.estimatedLength() : "",
                    ReportTable.cell(own.maxLength()),
                    ""));
            return row;
        }));
        return new Listing(
                List.of(
                        FabricView.title(plan) + ".",
                        markers.isEmpty()
                                ? "No marker is waiting to be nested."
                                : "Nest these markers, and give each one's length without end loss."),
                List.of(table.trimmed("marker", "name", "estimatedLength", "length")));
    }

    /** Each row says what its length is, by which a reader knows to take it just as it stands. */
    public static Listing shelf(Shelves shelves, boolean forReader) {
        List<Shelves.Stored> rolls = shelves.rolls();
        String stamp = shelves.stamp();
        UnaryOperator<BigDecimal> plain = figure ->
                forReader && figure.scale() == DOUBTFUL_DECIMALS ? figure.setScale(DOUBTFUL_DECIMALS + 1) : figure;
        String length = ReportTable.in("Length", shelves.units().length().map(Unit::symbol));
        ReportTable table = new ReportTable(
                "Shelf",
                List.of(
                        "Roll",
                        "Fabric",
                        "Color",
                        "Shade",
                        "Shrinkage group",
                        ReportTable.in("Width", shelves.units().width().map(Unit::symbol)),
                        length,
                        ShelfLabels.SOURCE,
                        "Location",
                        ShelfLabels.JOB),
                Rows.of(rolls, own -> {
                    Roll roll = own.roll();
                    return List.of(
                            roll.id(),
                            own.fabric(),
                            roll.color(),
                            ReportTable.cell(roll.shade()),
                            ReportTable.cell(roll.group()),
                            ReportTable.cell(roll.width().map(plain)),
                            plain.apply(roll.length()),
                            roll.isMeasured() ? ShelfLabels.MEASURED : ShelfLabels.STATED,
                            ReportTable.cell(roll.location()),
                            stamp);
                }));
        return new Listing(
                List.of(FabricView.title(shelves.plan())
                        + (rolls.isEmpty() ? ", leaves no rolls." : ", leaves these rolls.")),
                List.of(table.trimmed("Roll", "Color", length, ShelfLabels.SOURCE)));
    }

    public static Listing purchase(Purchase purchase) {
        ReportTable table = new ReportTable(
                "To order",
                List.of(
                        "Fabric",
                        "Color",
                        "Garments",
                        "Net",
                        "Marker allowance",
                        "End loss",
                        "Roll ends",
                        "Margin",
                        "To order",
                        "Unit",
                        "Rolls",
                        "Each garment"),
                Rows.of(
                        purchase.colors(),
                        need -> List.of(
                                need.fabric(),
                                need.color(),
                                need.garments(),
                                need.net(),
                                need.markerAllowance(),
                                need.endLoss(),
                                need.rollEnds(),
                                need.margin(),
                                need.length(),
                                ReportTable.cell(FabricView.named(purchase.style(), need.fabric())
                                        .lengthUnit()),
                                need.rolls(),
                                need.perGarment())));
        return new Listing(
                Stream.concat(
                                Stream.of(
                                        "With these lengths 19 jobs of 20 finish, if they are planned again as they go.",
                                        "Each color is taken to have one shade and one width. Rejected rolls and spoiled garments are not counted."),
                                purchase.warnings().stream().map(Notice::message))
                        .toList(),
                List.of(table.trimmed()));
    }
}
