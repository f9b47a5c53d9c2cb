package org.cutorder.json.view;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Marker;
import org.cutorder.api.Violation;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayChange;
import org.cutorder.style.Learned;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;

/** One fabric's part of a plan, as every output shows it. */
public final class FabricView {
    public final CutPlan plan;
    public final List<JobLay> lays;
    public final List<Violation> waived;
    public final int revision;

    /** By colour and size. They are part of the order of the plan's problem. */
    public final int[][] spoiled;

    public final Optional<Learned> learned;

    public FabricView(StylePlan whole, int fabric) {
        learned = whole.learned(fabric);
        revision = whole.revision();
        plan = whole.fabrics().get(fabric);
        lays = whole.lays(fabric);
        waived = whole.waived(fabric);
        spoiled = whole.log().planned().fabrics.get(fabric).spoilage.cells();
    }

    public static List<FabricView> of(StylePlan whole) {
        return IntStream.range(0, whole.fabrics().size())
                .mapToObj(f -> new FabricView(whole, f))
                .toList();
    }

    /** A plan of the planner's, as that of a plain order. */
    public static StylePlan alone(CutPlan plan) {
        return StylePlan.of(Style.of(plan.problem().order(), plan.problem().constraints()), List.of(plan));
    }

    /** The number of the lay at an index. */
    public int number(int index) {
        return lays.get(index).number();
    }

    public Fabric fabric() {
        return plan.problem().constraints().fabric();
    }

    /** The lengths and rolls of a style's fabric, which it must have. */
    public static Fabric named(Style style, String name) {
        return style.fabrics().stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElseThrow()
                .constraints()
                .fabric();
    }

    /** The sentence that names the units, if any are stated. */
    public Optional<String> units() {
        return Stream.concat(
                        fabric().lengthUnit().map(unit -> "Lengths are in " + unit + ".").stream(),
                        fabric().widthUnit().map(unit -> "Widths are in " + unit + ".").stream())
                .reduce((lengths, widths) -> lengths + " " + widths);
    }

    /** What a sheet says of plies that come in multiples. */
    public Optional<String> spreading() {
        return plan.problem().constraints().plyMultiple().stream()
                .boxed()
                .findFirst()
                .filter(step -> step > 1)
                .map(step -> step == 2
                        ? "Spread face to face: plies come in pairs."
                        : "Plies come in multiples of " + step + ".");
    }

    public boolean hasSpoiled() {
        return Arrays.stream(spoiled).flatMapToInt(Arrays::stream).anyMatch(garments -> garments > 0);
    }

    public static String title(StylePlan plan) {
        return "Job " + plan.job() + ", revision " + plan.revision();
    }

    public static String status(JobLay lay) {
        return lay.status().name().toLowerCase(Locale.ROOT);
    }

    public static String lengthSource(Marker marker) {
        return marker.isMeasured() ? "measured" : marker.length().signum() > 0 ? "estimated" : "unknown";
    }

    /** Which of a lay's papers this revision has made new. */
    public static List<String> toPrint(JobLay lay) {
        return Stream.of(lay.newSheet() ? "sheet" : "", lay.newTickets() ? "tickets" : "")
                .filter(paper -> !paper.isEmpty())
                .toList();
    }

    public static String kind(LayChange change) {
        return change.before().isEmpty() ? "added" : change.after().isEmpty() ? "dropped" : "changed";
    }

    /** Of a changed lay's ratio, plies and rolls, those that differ. */
    public static List<String> differences(LayChange change) {
        return change.before()
                .flatMap(was -> change.after()
                        .map(now -> Stream.of(
                                        Arrays.equals(was.ratio(), now.ratio()) ? "" : "ratio",
                                        Arrays.equals(was.plies(), now.plies()) ? "" : "plies",
                                        was.rolls().equals(now.rolls())
                                                        && was.rollsToEnd().equals(now.rollsToEnd())
                                                        && was.spareRolls().equals(now.spareRolls())
                                                ? ""
                                                : "rolls")
                                .filter(part -> !part.isEmpty())
                                .toList()))
                .orElse(List.of());
    }
}
