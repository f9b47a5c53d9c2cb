package org.cutorder.style.log;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Shapes;
import org.cutorder.api.internal.Values;
import org.cutorder.style.ledger.Facts;
import org.cutorder.style.replan.Standing;

/**
 * What follows from one fabric's news.
 *
 * @param rules with the library and the rolls as they are known. The spread and issued lays are locked, before the
 *     caller's own
 */
public record FabricState(
        News news,
        Constraints rules,
        Facts facts,
        List<Standing.Numbered> fixed,
        List<Standing.Numbered> pinned,
        List<Standing.Numbered> open) {
    /** A roll that is longer than stated by so many times its error is not worth a warning. */
    private static final BigDecimal USUAL_DEVIATIONS = BigDecimal.valueOf(4);

    static FabricState of(News news) {
        List<Standing.Numbered> fixed = new ArrayList<>();
        news.spread.values().stream()
                .filter(spread -> !spread.isGone())
                .forEach(spread -> fixed.add(new Standing.Numbered(spread.lay(), lay(news, spread))));
        Set<String> issuedRolls = new HashSet<>();
        List<Standing.Numbered> pinned = new ArrayList<>();
        List<Standing.Numbered> open = new ArrayList<>();
        for (int b = 0; b < news.before.lays().size(); b++) {
            int number = news.numbers.lays().get(b);
            Standing.Numbered lay = new Standing.Numbered(number, Objects.requireNonNull(news.planned.get(number)));
            if (news.issued.contains(number)) {
                fixed.add(lay);
                lay.lay().rolls().forEach(use -> issuedRolls.add(use.id()));
            } else if (!news.spread.containsKey(number)) {
                (news.before.isLocked(b) ? pinned : open).add(lay);
            }
        }
        Constraints.Builder rules = news.rules.toBuilder().markerLibrary(List.copyOf(news.library.values()));
        Problem lengths = Problem.of(news.order, rules.build());
        Fabric fabric = news.rules.fabric();
        List<Facts.Spread> spread = List.copyOf(news.spread.values());
        KnownRolls known = new KnownRolls(
                spread,
                news.readings.values(),
                lay -> lengths.marker(news.numbers.markerOf(lay).shape())
                        .length()
                        .add(fabric.endLoss()),
                fabric);
        List<Roll> shelf = new ArrayList<>();
        List<Roll> stated = new ArrayList<>();
        for (Roll roll : news.rolls.values()) {
            Optional<Roll> own = known.of(roll, issuedRolls.contains(roll.id()));
            own.ifPresent(shelf::add);
            if (!own.equals(Optional.of(roll))) {
                stated.add(roll);
                noteIfLonger(news, roll, known.used(roll.id()));
            }
        }
        rules.fabric(
                        news.rolls.isEmpty()
                                ? fabric
                                : fabric.toBuilder().rolls(shelf).build())
                .lockedLays(Stream.concat(
                                fixed.stream().map(Standing.Numbered::lay),
                                pinned.stream().map(lay -> lay.lay().withRolls(List.of())))
                        .toList());
        Facts facts = new Facts(
                spread,
                List.copyOf(news.issued),
                List.copyOf(news.readings.values()),
                List.copyOf(stated),
                List.copyOf(news.spoiled.values()));
        return new FabricState(news, rules.build(), facts, fixed, pinned, open);
    }

    private static Lay lay(News news, Facts.Spread spread) {
        Lay marker = news.planned.getOrDefault(
                spread.lay(), news.numbers.markerOf(spread.lay()).shape());
        return Shapes.withPlies(
                        marker,
                        spread.plies().stream().mapToInt(Integer::intValue).toArray())
                .withRolls(spread.rolls().stream()
                        .filter(use -> use.plies() > 0)
                        .map(use -> new RollUse(use.id(), use.plies()))
                        .toList());
    }

    /** It is said once, since the roll is then known to be that long. */
    private static void noteIfLonger(News news, Roll stated, BigDecimal used) {
        BigDecimal known = news.rules
                .fabric()
                .roll(stated.id())
                .map(Roll::length)
                .orElse(stated.length())
                .max(stated.length());
        BigDecimal usual = stated.isMeasured()
                ? BigDecimal.ZERO
                : stated.length()
                        .multiply(news.rules.fabric().rollLengthError())
                        .multiply(USUAL_DEVIATIONS);
        if (used.compareTo(known.add(usual)) > 0) {
            news.warnings.add(Notice.of(
                    "roll-gave-more",
                    "Roll {id} has given {needed} of its stated {length}, so it is taken to have been longer.",
                    stated.id(),
                    Values.plain(used),
                    stated.length()));
        }
    }

    /** Where the fabric stands if it has this problem. */
    Standing standing(Problem problem) {
        Fabric learnt = Learning.of(problem, facts, news.numbers)
                .applyTo(problem.constraints().fabric());
        Set<Integer> provisional = IntStream.range(0, news.before.lays().size())
                .filter(news.before::isProvisional)
                .mapToObj(news.numbers.lays()::get)
                .collect(Collectors.toSet());
        return new Standing(problem, learnt, fixed, pinned, open, provisional, news.onRolls(), news.before);
    }
}
