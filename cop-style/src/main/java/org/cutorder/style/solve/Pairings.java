package org.cutorder.style.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.core.Evaluator;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;

/** The lead fabric's plans that a style's solve has met, each with its plans in the other fabrics. */
final class Pairings {
    private final Style style;
    private final Consumer<List<StylePlan>> watcher;
    private final List<Pairing> all = new ArrayList<>();

    /** Of each fabric, the plans worth offering to a new pairing. */
    private final List<List<CutPlan>> known;

    private volatile List<StylePlan> front = List.of();

    /** The watcher hears of each new front. */
    Pairings(Style style, Consumer<List<StylePlan>> watcher) {
        this.style = style;
        this.watcher = watcher;
        known = Stream.<List<CutPlan>>generate(ArrayList::new)
                .limit(style.fabrics().size())
                .toList();
    }

    /** The pairing of a valid plan of the lead, unless what that cuts is refused as another fabric's order. */
    Optional<Pairing> of(CutPlan lead) {
        Optional<Pairing> met = all.stream()
                .filter(pairing -> pairing.lead.lays().equals(lead.lays()))
                .findFirst();
        try {
            return met.or(() -> {
                Pairing pairing = new Pairing(style, lead);
                all.add(pairing);
                IntStream.range(1, known.size()).forEach(f -> known.get(f).forEach(plan -> pairing.offer(f, plan)));
                update();
                return Optional.of(pairing);
            });
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    /**
     * Offers a fabric's plans to every pairing. The cheapest is the one wanted, but the one before it may suit another
     * cut better.
     */
    void offer(int fabric, List<CutPlan> plans) {
        for (CutPlan plan : plans.subList(Math.max(0, plans.size() - 2), plans.size())) {
            if (known.get(fabric).stream().noneMatch(other -> other.lays().equals(plan.lays()))) {
                known.get(fabric).add(plan);
                all.forEach(pairing -> pairing.offer(fabric, plan));
            }
        }
        update();
    }

    /** Takes lays for the first so many fabrics, and says whether there is a whole plan now. */
    boolean offer(List<List<Lay>> lays) {
        Optional.of(Evaluator.evaluate(style.leadProblem(), lays.get(0)))
                .filter(CutPlan::isValid)
                .flatMap(this::of)
                .ifPresent(pairing -> IntStream.range(1, lays.size())
                        .forEach(f -> offer(f, List.of(Evaluator.evaluate(pairing.problem(f), lays.get(f))))));
        return !front.isEmpty();
    }

    /** Those that have a plan in every fabric. */
    Stream<Pairing> whole() {
        return all.stream().filter(pairing -> pairing.lacking().isEmpty());
    }

    /** The whole plans that no other beats in both error and cost. */
    List<StylePlan> front() {
        return front;
    }

    private void update() {
        List<StylePlan> best = new ArrayList<>();
        all.stream()
                .flatMap(pairing -> pairing.whole().stream())
                .sorted(Comparator.comparingLong(StylePlan::error).thenComparing(StylePlan::cost))
                .forEach(plan -> {
                    if (best.isEmpty()
                            || plan.cost().compareTo(best.get(best.size() - 1).cost()) < 0) {
                        best.add(plan);
                    }
                });
        if (!best.equals(front)) {
            front = List.copyOf(best);
            watcher.accept(front);
        }
    }
}
