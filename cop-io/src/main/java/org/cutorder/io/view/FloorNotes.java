package org.cutorder.io.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Notice;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Learned;

/** What every output says of the prices and the lengths that a plan assumes. */
public final class FloorNotes {
    public static final String PROVISIONAL =
            "Provisional lays are held back for the end bits. Do not nest them yet: report each roll's end, and plan again.";

    private FloorNotes() {}

    /** The prices that stand in where none were given. */
    private static Optional<String> assumedPrices(FabricView view) {
        Constraints rules = view.plan.problem().constraints();
        Costs costs = rules.costs();
        Notice note = costs.perLength().signum() == 0
                ? Notice.of(
                        "",
                        "No prices were given, so a lay counts as {lay} and a ply as {ply}.",
                        costs.perLay(),
                        costs.perPly())
                : Notice.of(
                        "",
                        "No prices were given, so the cost is in fabric: a unit of length counts as 1, a lay as {lay}, a new marker as {marker} and a ply as {ply}.",
                        costs.perLay(),
                        costs.perMarker(),
                        costs.perPly());
        return Optional.of(note.message()).filter(any -> rules.statedCosts().isEmpty());
    }

    /** Any prices that were assumed, the forecast, what is held back, and what the job has shown. */
    public static List<String> of(FabricView view) {
        List<String> notes = new ArrayList<>(assumedPrices(view).stream().toList());
        if (view.lays.stream().anyMatch(lay -> lay.status() != LayStatus.SPREAD)) {
            view.plan
                    .expected()
                    .ifPresent(forecast -> notes.add("With the errors of length, expect a cost of "
                            + new Money(forecast.cost())
                            + (RollRows.apply(view.plan)
                                    ? " and a waste of " + forecast.waste().toPlainString()
                                    : "") + "."));
        }
        if (view.lays.stream().anyMatch(lay -> lay.status() == LayStatus.PROVISIONAL)) {
            notes.add(PROVISIONAL);
        }
        view.learned.ifPresent(learned -> {
            shown(learned.rolls(), "measured roll", "rolls", "their tickets").ifPresent(notes::add);
            shown(learned.markers(), "nested marker", "markers", "their estimates")
                    .ifPresent(notes::add);
        });
        return notes;
    }

    private static Optional<String> shown(Learned.Lengths lengths, String evidence, String things, String stated) {
        return Optional.of(lengths)
                .filter(any -> lengths.count() > 0)
                .map(any -> String.format(
                        Locale.ROOT,
                        "Going by %,d %s%s, %s are %.2f%% %s than %s, give or take %.2f%%.",
                        lengths.count(),
                        evidence,
                        lengths.count() == 1 ? "" : "s",
                        things,
                        100 * Math.abs(lengths.bias().doubleValue()),
                        lengths.bias().signum() < 0 ? "shorter" : "longer",
                        stated,
                        100 * lengths.error().doubleValue()));
    }
}
