package org.cutorder.style.replan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Rule;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.solve.Task;
import org.cutorder.style.log.Lays;
import org.cutorder.style.replan.Attempts.Freedom;
import org.jspecify.annotations.Nullable;

/**
 * Plans the rest of one fabric.
 *
 * <p>It climbs a ladder of solves, each of which sets more of the old plan free: nothing, so that it only tops up; the
 * lays that lack rolls; a few lays of the colours that the news bears on; their rolls; all their lays. The first rung
 * that has a plan changes firm lays no more than the rules demand. The later ones show what more changes would save. If
 * no rung has a plan, the rules give way step by step.
 */
final class FabricReplan {
    /**
     * The shares of the scope: of a solve that frees little, of one that frees much, and of one under loosened rules.
     */
    private static final double SMALL = 0.1;

    private static final double LARGE = 0.3;
    private static final double LOOSENED = 0.04;

    /** With no plan after this share of the time, the rest is kept for loosened rules. */
    private static final double PATIENCE = 0.65;

    /**
     * To plan more lays than this afresh takes long, and is charged more than it saves, so it is done only where it has
     * to be.
     */
    private static final int MANY_LAYS = 30;

    /**
     * @param firm changes firm lays only as far as it has to
     * @param free is the best, whatever it changes
     */
    record Ways(Choice firm, Choice free) {}

    private final Standing standing;
    private final Task task;
    private final boolean cheapest;
    private final Attempts attempts;
    private final Impact impact;
    private @Nullable Choice firm;

    /**
     * A re-plan with the task's plug-ins, for the cheapest plan within an error or else the most accurate.
     *
     * @param cheapest whether it is the free way that will be taken
     */
    FabricReplan(Standing standing, Task task, long aim, boolean leads, boolean cheapest) {
        this.standing = standing;
        this.task = task;
        this.cheapest = cheapest;
        attempts = new Attempts(standing, aim, leads, !cheapest);
        impact = attempts.impact;
    }

    /** @param afresh whether to look at all lays even if all went as planned */
    Ways run(Scope scope, boolean afresh) {
        if (afresh) {
            impact.touchAll();
        }
        if (!impact.isNone()) {
            return replan(scope, afresh);
        }
        // With no news the lays change only if that cuts all the garments that the last revision failed to.
        Choice same = attempts.unchanged();
        impact.touchShort(same.plan());
        Ways again = impact.isNone() ? new Ways(same, same) : replan(scope, false);
        return again.firm.plan().violations().stream().noneMatch(broken -> broken.rule() == Rule.UNDERCUT)
                ? again
                : new Ways(same, same);
    }

    private Ways replan(Scope scope, boolean afresh) {
        Scope ladder = scope.share(1, () -> attempts.best == null && scope.hasSearched(PATIENCE));
        if (!cheapest && !standing.facts().lays.edited.isEmpty()) {
            makeUp(ladder);
        }
        climb(ladder, afresh);
        for (List<Leeway> step : Leeway.steps(standing.problem())) {
            for (Leeway leeway : attempts.best == null ? step : List.<Leeway>of()) {
                attempts.attempt(least(), leeway, task, scope, LOOSENED / 2);
                attempts.attempt(all(), leeway, task, scope, LOOSENED);
            }
        }
        Choice free = Objects.requireNonNullElseGet(attempts.best, attempts::factsAlone);
        return new Ways(firm == null || isReleased() ? free : firm, free);
    }

    /** Where no rule limits the overcut, firm lays would otherwise go on cutting what is no longer needed. */
    private boolean isReleased() {
        Constraints rules = standing.problem().constraints();
        return rules.overcut().isEmpty() && rules.maxErrorRate().isEmpty() && impact.needsLess;
    }

    /** Makes up for the planner's edits with no further lay, in as few of the others as it can. */
    private void makeUp(Scope scope) {
        Set<Integer> touched = touched();
        List<Freedom> rungs = new ArrayList<>();
        for (int count : new int[] {0, 1, 2}) {
            rungs.add(new Freedom(nearest(count), impact.lackingRolls, count == 0 || !loose().isEmpty()));
        }
        rungs.add(new Freedom(touched, touched, false));
        rungs.add(new Freedom(nearest(2), impact.lackingRolls));
        for (Freedom rung : rungs) {
            if (attempts.fallsShort()) {
                Choice before = attempts.best;
                attempts.attempt(rung, Leeway.NO_NEW_LAY, task, scope, SMALL / 2);
                // More lays change only for less error, and never to save.
                attempts.best = before != null
                                && attempts.best != null
                                && attempts.best.plan().error() >= before.plan().error()
                        ? before
                        : attempts.best;
            }
        }
        if (attempts.best == null) {
            attempts.attempt(all(), Leeway.NO_NEW_LAY, task, scope, LARGE / 2);
        }
        settle();
    }

    private void climb(Scope scope, boolean afresh) {
        Set<Integer> touched = touched();
        boolean toEnds = attempts.errors.ofRolls();
        if (firm == null && !(cheapest && toEnds && loose().containsAll(touched))) {
            step(new Freedom(loose(), impact.lackingRolls), scope, toEnds && !cheapest ? LARGE : SMALL);
        }
        // Where rolls go to their ends, freeing a little seldom saves anything, and the time is better spent on freeing
        // all.
        List<Freedom> middle = toEnds && cheapest
                ? List.of()
                : List.of(
                        least(),
                        new Freedom(nearest(1), impact.lackingRolls),
                        new Freedom(nearest(2), impact.lackingRolls),
                        new Freedom(loose(), touched));
        for (Freedom rung : middle) {
            if (firm == null || !toEnds) {
                step(rung, scope, SMALL);
            }
        }
        if (toEnds) {
            step(new Freedom(touched, touched), scope, Math.max(LARGE, 1 - SMALL / 2 - scope.used()));
        } else if (touched.size() <= MANY_LAYS || afresh || attempts.fallsShort() || isReleased()) {
            step(new Freedom(touched, touched, false), scope, SMALL);
            step(new Freedom(touched, touched), scope, firm == null ? LARGE / 2 : LARGE);
        }
        if (attempts.fallsShort()) {
            step(all(), scope, LARGE / 2);
        }
    }

    private void step(Freedom freedom, Scope scope, double share) {
        attempts.attempt(freedom, Leeway.NONE, task, scope, share);
        settle();
    }

    /** The first plan is the firm one. Later ones are to save on that, with no more error. */
    private void settle() {
        if (firm == null && attempts.best != null) {
            firm = attempts.best;
            attempts.leastCharge = firm.charge();
            attempts.aim = isReleased()
                    ? attempts.aim
                    : Math.max(attempts.aim, firm.plan().error());
        }
    }

    private Set<Integer> touched() {
        return standing.numbers((number, lay) -> impact.touches(lay));
    }

    /** The lays that the rules no longer allow, and those that were waiting for this news. */
    private Set<Integer> loose() {
        return standing.numbers((number, lay) -> impact.unfit.contains(number)
                || (impact.touches(lay) && standing.provisional().contains(number)));
    }

    /** Lowers the lays that lack rolls, and frees those that would then be too low. */
    private Freedom least() {
        Set<Integer> lays = loose();
        impact.lackingRolls.stream()
                .filter(lay -> !impact.lowered.containsKey(lay))
                .forEach(lays::add);
        return new Freedom(lays, Set.of());
    }

    private Freedom all() {
        return new Freedom(standing.open().keySet(), standing.open().keySet());
    }

    /**
     * The loose lays, and so many more of each colour that the news bears on: those with the marker of an edited lay,
     * and then the smallest.
     */
    private Set<Integer> nearest(int count) {
        Lays lays = standing.facts().lays;
        Set<Lay> edited = lays.edited.stream()
                .map(lay -> standing.facts().shape(lays.nearest(lay, 0)))
                .collect(Collectors.toSet());
        Set<Integer> nearest = count == 0 ? loose() : least().lays();
        List<Map.Entry<Integer, Lay>> inTurn = standing.open().entrySet().stream()
                .filter(lay -> !standing.isPinned(lay.getKey()) && !nearest.contains(lay.getKey()))
                .sorted(Map.Entry.comparingByValue(Comparator.<Lay, Boolean>comparing(
                                lay -> !edited.contains(standing.facts().shape(lay)))
                        .thenComparingLong(lay -> (long) lay.totalPlies() * lay.markerGarments())))
                .toList();
        impact.colors()
                .forEach(c -> inTurn.stream()
                        .filter(lay -> lay.getValue().plies(c) > 0)
                        .limit(count)
                        .forEach(lay -> nearest.add(lay.getKey())));
        return nearest;
    }
}
