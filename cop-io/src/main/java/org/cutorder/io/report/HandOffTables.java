package org.cutorder.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cutorder.api.Fabric;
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

    /** Its headings are the keys of the JSON. With {@code flat} each row names the job, since there are no notes. */
    public static Listing markers(StylePlan plan, boolean flat) {
        Function<JobMarker, Fabric> fabric = own -> FabricView.named(plan.style(), own.fabric());
        ReportTable<JobMarker> table = ReportTable.of("Markers", plan.markersToNest())
                .with("marker", JobMarker::number)
                .with("name", JobMarker::name)
                .withAny("fabric", JobMarker::fabric)
                .withAny("width", own -> own.marker().width())
                .withAny(
                        "widthUnit",
                        own -> own.marker()
                                .width()
                                .flatMap(any -> fabric.apply(own).widthUnit()))
                .withAny("group", own -> own.marker().group())
                .withEach(
                        "Size",
                        plan.style().order().sizes(),
                        (own, s) -> own.marker().ratio()[s])
                .withAny("lengthUnit", fabric.andThen(Fabric::lengthUnit))
                .with("estimatedLength", own -> ReportTable.positive(own.estimatedLength()))
                .withAny("maxLength", JobMarker::maxLength)
                .withIf(flat, "job", own -> plan.job())
                .withIf(flat, "revision", own -> plan.revision())
                .with("length", own -> "");
        String advice = table.items().isEmpty()
                ? "No marker is waiting to be nested."
                : "Nest these markers, and give each one's length without end loss.";
        return new Listing(List.of(FabricView.title(plan) + ".", advice), List.of(table));
    }

    /** Each row says what its length is, by which a reader knows to take it just as it stands. */
    public static Listing shelf(Shelves shelves, boolean forReader) {
        String stamp = shelves.stamp();
        UnaryOperator<BigDecimal> plain = figure ->
                forReader && figure.scale() == DOUBTFUL_DECIMALS ? figure.setScale(DOUBTFUL_DECIMALS + 1) : figure;
        Optional<String> widthUnit = shelves.units().width().map(Unit::symbol);
        Optional<String> lengthUnit = shelves.units().length().map(Unit::symbol);
        ReportTable<Shelves.Stored> table = ReportTable.of("Shelf", shelves.rolls())
                .with("Roll", own -> own.roll().id())
                .withAny("Fabric", Shelves.Stored::fabric)
                .with("Color", own -> own.roll().color())
                .withAny("Shade", own -> own.roll().shade())
                .withAny("Shrinkage group", own -> own.roll().group())
                .withAny(
                        ReportTable.in("Width", widthUnit),
                        own -> own.roll().width().map(plain))
                .with(
                        ReportTable.in("Length", lengthUnit),
                        own -> plain.apply(own.roll().length()))
                .withAny("Weight (kg)", own -> own.roll().weight().map(plain))
                .with(ShelfLabels.SOURCE, own -> own.roll().isMeasured() ? ShelfLabels.MEASURED : ShelfLabels.STATED)
                .withAny("Location", own -> own.roll().location())
                .withAny(ShelfLabels.JOB, own -> stamp);
        String left = shelves.rolls().isEmpty() ? ", leaves no rolls." : ", leaves these rolls.";
        return new Listing(List.of(FabricView.title(shelves.plan()) + left), List.of(table));
    }

    public static Listing purchase(Purchase purchase) {
        ReportTable<?> table = ReportTable.of("To order", purchase.colors())
                .withAny("Fabric", need -> need.fabric())
                .with("Color", need -> need.color())
                .with("Garments", need -> need.garments())
                .with("Net", need -> need.net())
                .with("Marker allowance", need -> need.markerAllowance())
                .with("End loss", need -> need.endLoss())
                .with("Roll ends", need -> need.rollEnds())
                .with("Margin", need -> need.margin())
                .with("To order", need -> need.length())
                .withAny(
                        "Unit",
                        need -> FabricView.named(purchase.style(), need.fabric())
                                .lengthUnit())
                .with("Rolls", need -> need.rolls())
                .with("Each garment", need -> need.perGarment());
        List<String> notes = new ArrayList<>(
                List.of(
                        "With these lengths 19 jobs of 20 finish, if they are planned again as they go.",
                        "Each color is taken to have one shade and one width. Rejected rolls and spoiled garments are not counted."));
        purchase.warnings().forEach(warning -> notes.add(warning.message()));
        return new Listing(notes, List.of(table));
    }
}
