package org.cutorder.style.log;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.style.RollReport;
import org.jspecify.annotations.Nullable;

/**
 * The reports of one spread lay. A sheet has all of a lay's figures, even if its sender changed only one. So a report
 * changes just the figures in which it differs from what its sender had, and two people's corrections both stand.
 */
final class Corrections {
    private final FabricFacts facts;

    /** The last revision that does not have the lay as spread. */
    private final int blank;

    /** By revision, the figures that someone has who looks at it, or has last written on its blank sheet. */
    private final NavigableMap<Integer, FabricFacts.Spread> known = new TreeMap<>();

    Corrections(FabricFacts facts, int blank) {
        this.facts = facts;
        this.blank = blank;
    }

    /** The lay's figures after a report whose sender was looking at a revision, or at none if that is 0. */
    FabricFacts.Spread take(FabricFacts.Spread given, int seen) {
        FabricFacts.Spread fact = Optional.ofNullable(
                        seen <= blank ? known.get(seen) : known.floorEntry(seen).getValue())
                .map(had -> merged(had, given, known.lastEntry().getValue()))
                .orElse(given);
        if (seen > 0 && seen <= blank) {
            known.put(seen, given);
        }
        known.put(facts.lays.revision() + 1, fact);
        return fact;
    }

    private FabricFacts.Spread merged(FabricFacts.Spread had, FabricFacts.Spread given, FabricFacts.Spread now) {
        if (had.equals(now)
                || Stream.of(had, given, now)
                        .anyMatch(own -> byId(own).size() < own.rolls().size())) {
            return given;
        }
        List<RollReport> rolls = Stream.concat(given.rolls().stream(), now.rolls().stream())
                .map(RollReport::id)
                .distinct()
                .flatMap(id ->
                        merged(byId(had).get(id), byId(given).get(id), byId(now).get(id)).stream())
                .toList();
        List<String> colors = facts.order.colors();
        Set<String> onRolls = facts.rolls.colors();
        int[] plies = new int[colors.size()];
        Arrays.setAll(
                plies,
                c -> onRolls.contains(colors.get(c)) && !rolls.isEmpty()
                        ? 0
                        : pick(had, given, now, own -> facts.padded(own.lay()).plies(c)));
        rolls.forEach(roll -> plies[colors.indexOf(facts.rolls.check(roll.id()).color())] += roll.plies());
        return SpreadReport.fact(given.lay(), plies, rolls);
    }

    private static Map<String, RollReport> byId(FabricFacts.Spread fact) {
        return fact.rolls().stream().collect(Collectors.toMap(RollReport::id, roll -> roll, (first, second) -> first));
    }

    private static Optional<RollReport> merged(
            @Nullable RollReport had, @Nullable RollReport given, @Nullable RollReport now) {
        if (had == null || given == null || now == null) {
            return Optional.ofNullable(Objects.equals(had, given) ? now : given);
        }
        RollReport end = had.left().equals(given.left()) && had.leftWeight().equals(given.leftWeight()) ? now : given;
        return Optional.of(new RollReport(
                given.id(),
                pick(had, given, now, RollReport::plies),
                end.left(),
                end.leftWeight(),
                pick(had, given, now, RollReport::cutOut),
                pick(had, given, now, RollReport::rejected),
                false));
    }

    private static <T, F> F pick(T had, T given, T now, Function<T, F> figure) {
        return figure.apply(figure.apply(had).equals(figure.apply(given)) ? now : given);
    }
}
