package org.cutorder.style.accounts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Values;
import org.cutorder.style.Account;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.StylePlan;
import org.cutorder.style.ledger.Facts;
import org.cutorder.style.ledger.Ledger;

/** Works out one fabric's {@link Account}. */
public final class Accounting {
    private static final int DECIMALS = 4;

    /** What can become of a roll's length, other than plies. */
    private enum Fate {
        WASTE,
        LACKING,
        REJECTED,
        FOR_LATER,
        BACK_TO_STOCK
    }

    private final CutPlan plan;
    private final Fabric fabric;
    private final Ledger ledger;
    private final List<Lay> spread = new ArrayList<>();

    /** By roll, what the spread lays took. It has every roll that they mounted. */
    private final Map<String, BigDecimal> taken = new LinkedHashMap<>();

    private final Map<String, Roll> stated = new HashMap<>();
    private final Set<String> rejected = new HashSet<>();
    private final Set<String> wanted = new HashSet<>();
    private final Map<String, Map<Fate, BigDecimal>> byColor = new HashMap<>();

    private Accounting(StylePlan whole, int index) {
        plan = whole.fabrics().get(index);
        fabric = plan.problem().constraints().fabric();
        ledger = whole.ledger(index);
        Facts facts = ledger.facts();
        Stream.concat(fabric.rolls().stream(), facts.stated().stream()).forEach(roll -> stated.put(roll.id(), roll));
        facts.readings().stream().filter(Facts.Reading::rejected).forEach(reading -> rejected.add(reading.id()));
        for (Facts.Spread lay : facts.spread()) {
            BigDecimal ply = plan.problem()
                    .marker(ledger.numbers().markerOf(lay.lay()).shape())
                    .length()
                    .add(fabric.endLoss());
            lay.rolls().stream()
                    .filter(use ->
                            use.plies() > 0 || use.rejected() || use.left().isPresent())
                    .forEach(use ->
                            taken.merge(use.id(), ply.multiply(BigDecimal.valueOf(use.plies())), BigDecimal::add));
            lay.rolls().stream().filter(Facts.Use::rejected).forEach(use -> rejected.add(use.id()));
        }
        for (JobLay lay : whole.lays(index)) {
            if (lay.status() == LayStatus.SPREAD) {
                spread.add(lay.lay());
            } else {
                lay.lay().rolls().forEach(use -> wanted.add(use.id()));
                wanted.addAll(lay.lay().spareRolls());
            }
        }
    }

    public static Account of(StylePlan whole, int fabric) {
        return new Accounting(whole, fabric).account();
    }

    public static BigDecimal share(BigDecimal length, long garments) {
        return garments <= 0
                ? BigDecimal.ZERO
                : length.divide(BigDecimal.valueOf(garments), DECIMALS, RoundingMode.HALF_UP);
    }

    private BigDecimal known(String id) {
        return fabric.roll(id).map(Roll::length).orElse(BigDecimal.ZERO);
    }

    private Account account() {
        Set<String> wasted = plan.openedRolls().stream()
                .filter(own -> own.backToStock().signum() == 0)
                .map(own -> own.roll().id())
                .collect(Collectors.toSet());
        taken.forEach((id, length) -> enter(Objects.requireNonNull(stated.get(id)), length, wasted.contains(id)));
        List<BigDecimal> usage = Stream.concat(
                        ledger.planned().stream(),
                        Usage.of(plan).stream().skip(ledger.planned().size()))
                .toList();
        int[][] spoiled = Ledger.spoiled(plan);
        return new Account(
                IntStream.range(0, spoiled.length)
                        .mapToObj(c -> color(c, Arrays.stream(spoiled[c]).sum(), usage.get(c)))
                        .toList(),
                ledger.facts().stated().stream()
                        .map(roll -> new Account.ShortRoll(
                                roll, known(roll.id()), rejected.contains(roll.id()), taken.containsKey(roll.id())))
                        .filter(own -> own.missing().signum() > 0)
                        .sorted(Comparator.comparing(Account.ShortRoll::missing).reversed())
                        .toList());
    }

    private void enter(Roll roll, BigDecimal inPlies, boolean endIsWaste) {
        Map<Fate, BigDecimal> fates = byColor.computeIfAbsent(roll.color(), any -> new EnumMap<>(Fate.class));
        BigDecimal known = known(roll.id());
        BigDecimal loss = fabric.rollLoss().min(known.subtract(inPlies));
        Fate end = wanted.contains(roll.id()) ? Fate.FOR_LATER : endIsWaste ? Fate.WASTE : Fate.BACK_TO_STOCK;
        fates.merge(
                rejected.contains(roll.id()) ? Fate.REJECTED : Fate.LACKING,
                roll.length().subtract(known),
                BigDecimal::add);
        fates.merge(Fate.WASTE, loss, BigDecimal::add);
        fates.merge(end, known.subtract(inPlies).subtract(loss), BigDecimal::add);
    }

    private Account.Color color(int color, int spoiled, BigDecimal usage) {
        long garments = 0;
        long plies = 0;
        BigDecimal inMarkers = BigDecimal.ZERO;
        for (Lay lay : spread) {
            if (lay.plies(color) > 0) {
                garments += (long) lay.plies(color) * lay.markerGarments();
                plies += lay.plies(color);
                inMarkers = inMarkers.add(
                        plan.problem().marker(lay).length().multiply(BigDecimal.valueOf(lay.plies(color))));
            }
        }
        String name = plan.problem().order().colors().get(color);
        Function<Fate, BigDecimal> length =
                fate -> Values.plain(byColor.getOrDefault(name, Map.of()).getOrDefault(fate, BigDecimal.ZERO));
        return new Account.Color(
                name,
                Math.max(0, garments - spoiled),
                Values.plain(inMarkers),
                Values.plain(fabric.endLoss().multiply(BigDecimal.valueOf(plies))),
                length.apply(Fate.WASTE),
                length.apply(Fate.LACKING),
                length.apply(Fate.REJECTED),
                length.apply(Fate.FOR_LATER),
                length.apply(Fate.BACK_TO_STOCK),
                share(usage.multiply(BigDecimal.valueOf(Usage.sizes(plan.problem(), spread, color))), garments));
    }
}
