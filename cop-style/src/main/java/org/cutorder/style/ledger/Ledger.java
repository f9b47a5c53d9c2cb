package org.cutorder.style.ledger;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.JobState;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.style.accounts.Usage;
import org.cutorder.style.tickets.Fingerprint;

/**
 * What one fabric of a job remembers beside its lays. A plan that has none is in its first revision, and all of this
 * follows from its lays.
 *
 * @param mark tells the job from the other plans of its order
 * @param cheapest whether the last revision aimed at the least cost, and not at keeping the error
 * @param planned the first plan's {@link Usage}, of the colours that it had
 * @param follows the fingerprint of the facts of each earlier revision, by which a file is known to hold all of them
 */
public record Ledger(
        String mark,
        int revision,
        boolean cheapest,
        Numbers numbers,
        Facts facts,
        Changes changes,
        Tickets tickets,
        List<BigDecimal> planned,
        List<String> follows)
        implements JobState {
    /**
     * No vowels, so that no mark is a word; and a letter comes first, so that no spreadsheet takes one for a number.
     */
    private static final String SIGNS = "23456789BCDFGHJKLMNPQRSTVWXZ";

    private static final int MARK_LENGTH = 6;

    /** The ledger of a plan that was never planned again. A locked lay that states its rolls is on the table. */
    public static Ledger first(String mark, String markerPrefix, CutPlan plan) {
        List<Lay> lays = plan.lays();
        Set<Lay> locked = Set.copyOf(plan.problem().constraints().lockedLays());
        List<Integer> issued = IntStream.range(0, lays.size())
                .filter(b -> plan.isLocked(b) && !lays.get(b).rolls().isEmpty() && locked.contains(lays.get(b)))
                .mapToObj(b -> b + 1)
                .toList();
        return new Ledger(
                mark,
                1,
                false,
                Numbers.NONE.next(plan, Collections.nCopies(lays.size(), 0), markerPrefix),
                new Facts(List.of(), issued, List.of(), List.of(), List.of()),
                Changes.NONE,
                Tickets.NONE,
                Usage.of(plan),
                List.of());
    }

    /** That of a revision; a first plan has none. */
    public static Optional<Ledger> of(CutPlan plan) {
        return plan.jobState().filter(Ledger.class::isInstance).map(Ledger.class::cast);
    }

    /** A plan's spoiled garments, by colour and size. */
    public static int[][] spoiled(CutPlan plan) {
        Order order = plan.problem().order();
        int[][] cells = new int[order.colors().size()][order.sizes().size()];
        of(plan).ifPresent(ledger -> ledger.facts
                .spoiled()
                .forEach(spoil -> cells[order.colors().indexOf(spoil.color())][
                                order.sizes().indexOf(spoil.size())] +=
                        spoil.garments()));
        return cells;
    }

    /** The mark of a first plan, from its order and each fabric's lays. */
    public static String markOf(List<CutPlan> fabrics) {
        Order order = fabrics.get(0).problem().order();
        Fingerprint print =
                new Fingerprint().add(order.colors()).add(order.sizes()).add(Arrays.deepToString(order.quantities()));
        for (CutPlan fabric : fabrics) {
            for (Lay lay : fabric.lays()) {
                print.add(Arrays.toString(lay.ratio()))
                        .add(Arrays.toString(lay.plies()))
                        .add(lay.width().map(BigDecimal::toPlainString).orElse(""))
                        .add(lay.group().orElse(""));
                lay.rolls().forEach(use -> print.add(use.id()).add(use.plies()));
            }
        }
        StringBuilder mark = new StringBuilder("J");
        for (long rest = print.value(); mark.length() <= MARK_LENGTH; rest /= SIGNS.length()) {
            mark.append(SIGNS.charAt((int) (rest % SIGNS.length())));
        }
        return mark.toString();
    }

    /** Whether it can be the ledger of this plan, as far as later steps rely on that. */
    public boolean fits(CutPlan plan) {
        Set<Integer> present = Set.copyOf(numbers.lays());
        Set<String> rolls = Stream.concat(
                        plan.problem().constraints().fabric().rolls().stream(), facts.stated().stream())
                .map(Roll::id)
                .collect(Collectors.toSet());
        Order order = plan.problem().order();
        return revision > 1
                && numbers.fit(plan)
                && present.containsAll(facts.issued())
                && facts.spoiled().stream()
                        .allMatch(spoil -> order.colors().contains(spoil.color())
                                && order.sizes().contains(spoil.size()))
                && facts.spread().stream()
                        .allMatch(spread -> numbers.has(spread.lay())
                                && spread.plies().size() <= order.colors().size()
                                && spread.plies().stream().allMatch(plies -> plies >= 0)
                                && spread.rolls().stream().allMatch(use -> rolls.contains(use.id())))
                && tickets.sets().stream().allMatch(set -> set.fits(order))
                && tickets.latest().keySet().containsAll(present);
    }
}
