package org.cutorder.style.accounts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Values;
import org.cutorder.style.Account;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.StylePlan;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.KnownRoll;

/** Works out one fabric's {@link Account}. */
public final class Accounting {
    private static final int DECIMALS = 4;

    /** What can become of a roll's length, other than plies. */
    private enum Fate {
        WASTE,
        CUT_OUT,
        LACKING,
        REJECTED,
        FOR_LATER,
        BACK_TO_STOCK
    }

    private final CutPlan plan;
    private final Fabric fabric;
    private final FabricFacts facts;
    private final List<Lay> spread = new ArrayList<>();
    private final Set<String> wanted = new HashSet<>();
    private final Map<String, Map<Fate, BigDecimal>> byColor = new HashMap<>();

    private Accounting(StylePlan whole, int index) {
        plan = whole.fabrics().get(index);
        fabric = plan.problem().constraints().fabric();
        facts = whole.log().planned().fabrics.get(index);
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

    private Account account() {
        Set<String> wasted = plan.openedRolls().stream()
                .filter(own -> Usage.isEndWaste(plan, own))
                .map(own -> own.roll().id())
                .collect(Collectors.toSet());
        Collection<KnownRoll> rolls = facts.rolls.known().values();
        rolls.stream().filter(roll -> roll.mounted).forEach(roll -> enter(roll, wasted.contains(roll.stated.id())));
        List<BigDecimal> usage = Stream.concat(
                        facts.usage.stream(), Usage.of(plan).stream().skip(facts.usage.size()))
                .toList();
        int[][] spoiled = facts.spoilage.cells();
        return new Account(
                IntStream.range(0, spoiled.length)
                        .mapToObj(c -> color(c, Arrays.stream(spoiled[c]).sum(), usage.get(c)))
                        .toList(),
                rolls.stream()
                        .map(roll -> new Account.ShortRoll(
                                roll.stated, roll.found(), roll.rejected, roll.mounted, price(roll.stated.color())))
                        .filter(own -> own.missing().signum() > 0)
                        .sorted(Comparator.comparing(Account.ShortRoll::missing).reversed())
                        .toList(),
                cuts(spoiled));
    }

    private void enter(KnownRoll roll, boolean endIsWaste) {
        Map<Fate, BigDecimal> fates = byColor.computeIfAbsent(roll.stated.color(), any -> new EnumMap<>(Fate.class));
        BigDecimal rest = roll.length.subtract(roll.inPlies);
        BigDecimal loss = fabric.rollLoss().min(rest);
        Fate end = wanted.contains(roll.stated.id()) ? Fate.FOR_LATER : endIsWaste ? Fate.WASTE : Fate.BACK_TO_STOCK;
        fates.merge(
                roll.rejected ? Fate.REJECTED : Fate.LACKING,
                roll.stated.length().subtract(roll.found()),
                BigDecimal::add);
        fates.merge(Fate.CUT_OUT, roll.cutOut, BigDecimal::add);
        fates.merge(Fate.WASTE, loss, BigDecimal::add);
        fates.merge(end, rest.subtract(loss), BigDecimal::add);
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
                length.apply(Fate.CUT_OUT),
                length.apply(Fate.LACKING),
                length.apply(Fate.REJECTED),
                length.apply(Fate.FOR_LATER),
                length.apply(Fate.BACK_TO_STOCK),
                share(usage.multiply(BigDecimal.valueOf(Usage.sizes(plan.problem(), spread, color))), garments),
                price(name));
    }

    /** The prices that cop assumes are no money. */
    private BigDecimal price(String color) {
        Problem problem = plan.problem();
        return problem.constraints().statedCosts().isEmpty()
                ? BigDecimal.ZERO
                : problem.fabricPrice(problem.order().colors().indexOf(color));
    }

    /** The plan's order includes the spoiled garments, since they are to be cut again. */
    private List<Account.Cut> cuts(int[][] spoiled) {
        Order order = plan.problem().order();
        List<Account.Cut> cuts = new ArrayList<>();
        for (int c = 0; c < spoiled.length; c++) {
            for (int s = 0; s < spoiled[c].length; s++) {
                long cut = 0;
                for (Lay lay : spread) {
                    cut += (long) lay.plies(c) * lay.ratio(s);
                }
                if (cut > 0 || order.quantity(c, s) > 0) {
                    cuts.add(new Account.Cut(
                            order.colors().get(c),
                            order.sizes().get(s),
                            order.quantity(c, s) - spoiled[c][s],
                            cut,
                            spoiled[c][s]));
                }
            }
        }
        return cuts;
    }
}
