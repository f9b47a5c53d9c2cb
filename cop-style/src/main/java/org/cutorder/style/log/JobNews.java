package org.cutorder.style.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.Actuals;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.fabrics.Needs;
import org.cutorder.style.ledger.Facts;
import org.cutorder.style.replan.Standing;
import org.cutorder.style.tickets.Fingerprint;

/**
 * A job with its actuals entered.
 *
 * @param followed the plan that it had
 * @param style as it now stands
 */
public record JobNews(StylePlan followed, Style style, List<FabricState> fabrics, List<Notice> warnings) {
    /** Enters all the actuals in turn, or refuses them for every fault. */
    public static JobNews of(StylePlan followed, List<Actuals> all) {
        List<Notice> warnings = new ArrayList<>();
        Style ordered = followed.style()
                .withFabrics(followed.style().fabrics().stream()
                        .map(JobNews::unlocked)
                        .toList());
        for (Actuals actuals : all) {
            if (actuals.order.isPresent()) {
                ordered = OrderChange.of(ordered, actuals.order.get(), actuals.deliveries, warnings::add);
            }
            if (actuals.lengthUnit.isPresent()) {
                ordered = inUnit(ordered, actuals.lengthUnit.get());
            }
        }
        Style base = ordered;
        List<News> news = IntStream.range(0, base.fabrics().size())
                .mapToObj(f ->
                        new News(followed.fabrics().get(f), followed.ledger(f), Fabrics.problem(base, f, base.order())))
                .toList();
        Faults faults = new Faults();
        all.stream()
                .flatMap(actuals -> actuals.entries.stream())
                .forEach(entry -> faults.attempt(
                        () -> entry.enter().accept(news.get(Fabrics.indexOf(base, entry.fabric()))),
                        fault -> fault.after("{field}: ", entry.path().replaceFirst("/(\\w+)/(\\d+)", "$1[$2]"))
                                .at(entry.path() + fault.path())));
        faults.refuseAny();
        List<FabricState> states = news.stream().map(FabricState::of).toList();
        Style style = base.withFabrics(IntStream.range(0, states.size())
                .mapToObj(
                        f -> base.fabrics().get(f).withConstraints(states.get(f).rules()))
                .toList());
        IntStream.range(0, news.size())
                .forEach(f -> news.get(f).warnings.forEach(warning -> warnings.add(Fabrics.named(style, f, warning))));
        return new JobNews(followed, style, states, warnings);
    }

    /** A fabric whose locked lays were all its rolls had lengths for can go on only with their markers. */
    private static StyleFabric unlocked(StyleFabric fabric) {
        Constraints rules = fabric.constraints();
        boolean libraryAlone = !rules.fabric().rolls().isEmpty()
                && rules.fabric().sizeLengths().isEmpty()
                && !rules.markerLibrary().isEmpty();
        return fabric.withoutStart()
                .withConstraints(rules.toBuilder()
                        .lockedLays(List.of())
                        .libraryOnly(rules.libraryOnly() || libraryAlone)
                        .build());
    }

    private static Style inUnit(Style style, String unit) {
        return style.withFabrics(style.fabrics().stream()
                .map(own -> {
                    Fabric fabric = own.constraints().fabric();
                    return own.withConstraints(own.constraints().toBuilder()
                            .fabric(fabric.toBuilder()
                                    .lengthUnit(fabric.lengthUnit().orElse(unit))
                                    .build())
                            .build());
                })
                .toList());
    }

    /** Where a fabric stands if the lead cuts these lays. */
    public Standing standing(int fabric, List<Lay> leadLays) {
        return fabrics.get(fabric)
                .standing(Needs.of(
                        style.problem(fabric, leadLays),
                        fabrics.get(fabric).facts().spoiled(),
                        fabric == 0 ? List.of() : fabrics.get(0).facts().spoiled(),
                        style.fabrics().get(fabric)::colorFor));
    }

    public String fingerprint() {
        return fingerprint(style, fabrics.stream().map(FabricState::facts).toList());
    }

    /** The same for two states of a job that have been told the same. */
    public static String fingerprint(Style style, List<Facts> facts) {
        Fingerprint print = new Fingerprint()
                .add(facts)
                .add(Arrays.deepToString(style.order().quantities()));
        style.deliveries()
                .forEach(delivery -> print.add(delivery.name())
                        .add(Arrays.deepToString(delivery.order().quantities())));
        style.fabrics().stream()
                .map(StyleFabric::constraints)
                .forEach(rules ->
                        print.add(rules.markerLibrary()).add(rules.fabric().rolls()));
        return Long.toHexString(print.value());
    }
}
