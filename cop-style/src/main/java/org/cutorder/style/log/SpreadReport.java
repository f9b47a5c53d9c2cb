package org.cutorder.style.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Shapes;
import org.cutorder.style.RollReport;
import org.jspecify.annotations.Nullable;

/** Makes a fact of the report of one lay, and fills in from its sheet what the report leaves out. */
final class SpreadReport {
    private final FabricFacts facts;
    private final int number;
    private final List<String> colors;
    private final FabricFacts.@Nullable Spread earlier;
    private final Lay sheet;

    /** Whether it is known which sheet the sender had, or that it is still in force. */
    private final boolean hasSheet;

    /** For a sender who was looking at a revision, or at none if that is 0. */
    SpreadReport(FabricFacts facts, int number, int seen) {
        this.facts = facts;
        this.number = number;
        colors = facts.order.colors();
        earlier = facts.spread.get(number);
        sheet = seen == 0 && earlier != null && earlier.lay().totalPlies() > 0
                ? earlier.lay()
                : facts.lays.nearest(number, seen);
        hasSheet = sheet.totalPlies() > 0
                && (seen == 0
                        ? facts.lays.planned.containsKey(number) || earlier != null
                        : facts.lays.sheet(number, seen).isPresent());
    }

    /** A lay that went as its sheet says. */
    static FabricFacts.Spread asPlanned(Lay lay) {
        return fact(
                lay,
                lay.plies(),
                lay.rolls().stream()
                        .map(use -> RollReport.of(use.id(), use.plies()))
                        .toList());
    }

    static FabricFacts.Spread fact(Lay marker, int[] plies, List<RollReport> rolls) {
        return new FabricFacts.Spread(
                Shapes.withPlies(marker, plies)
                        .withRolls(rolls.stream()
                                .filter(roll -> roll.plies() > 0)
                                .map(roll -> new RollUse(roll.id(), roll.plies()))
                                .toList()),
                rolls);
    }

    FabricFacts.Spread of(Optional<List<Integer>> counts, Optional<List<RollReport>> reports) {
        Faults faults = new Faults();
        counts.ifPresent(own -> faults.attempt(() -> facts.lays.plies(own)));
        List<RollReport> rolls = reports.orElse(List.of());
        IntStream.range(0, rolls.size())
                .forEach(k ->
                        faults.attempt(() -> check(rolls.get(k)), fault -> fault.at("/rolls/" + k + fault.path())));
        faults.refuseAny();
        Optional<int[]> plies = counts.map(facts.lays::plies);
        FabricFacts.Spread fact = rolls.isEmpty() && (plies.isPresent() || reports.isEmpty())
                ? withoutRolls(plies)
                : fromRolls(plies, rolls);
        long garments = (long) fact.lay().totalPlies() * sheet.markerGarments();
        Faults.require(
                garments <= 2L * Limits.MAX_GARMENTS,
                "",
                "over-limit",
                "the lay has {count:,} garments, over the limit of {limit:,}; correct its plies",
                garments,
                2L * Limits.MAX_GARMENTS);
        return fact;
    }

    private void check(RollReport report) {
        Faults faults = new Faults();
        faults.attempt(() -> Faults.require(
                facts.rolls.check(report.id()).weight().isPresent()
                        || report.leftWeight().isEmpty(),
                "/leftWeight",
                "roll-weight-unknown",
                "the weight of the roll {id:q} is not known, so its end bit cannot be weighed; measure it",
                report.id()));
        faults.unless(
                report.plies() >= 0,
                "/plies",
                "value-negative",
                "plies is {value}; it must not be negative",
                report.plies());
        report.left().ifPresent(left -> faults.attempt(() -> Rolls.checkLength(left, "left")));
        report.leftWeight().ifPresent(left -> faults.attempt(() -> Rolls.checkLength(left, "leftWeight")));
        faults.attempt(() -> Rolls.checkLength(report.cutOut(), "cutOut"));
        faults.refuseAny();
    }

    private FabricFacts.Spread fromRolls(Optional<int[]> stated, List<RollReport> reports) {
        Map<Integer, Long> given = reports.stream()
                .collect(
                        Collectors.groupingBy(report -> color(report.id()), Collectors.summingLong(RollReport::plies)));
        Set<String> onRolls = facts.rolls.colors();
        int[] plies = stated.orElse(hasSheet && !reports.isEmpty() ? sheet.plies() : new int[colors.size()]);
        for (int c = 0; c < plies.length; c++) {
            long rolled = given.getOrDefault(c, 0L);
            if (onRolls.contains(colors.get(c))) {
                Faults.require(
                        stated.isEmpty() || plies[c] == rolled,
                        "/plies/" + c,
                        "plies-differ",
                        "plies has {plies:,} of {color}, and its rolls give {count:,}; correct the one or the other",
                        plies[c],
                        colors.get(c),
                        rolled);
                plies[c] = (int) Math.min(Integer.MAX_VALUE, rolled);
            }
        }
        return fact(sheet, plies, reports);
    }

    private int color(String roll) {
        return colors.indexOf(facts.rolls.check(roll).color());
    }

    /** The sheet's rolls give the plies in their order, and the last of a colour any more. */
    private FabricFacts.Spread withoutRolls(Optional<int[]> stated) {
        if (earlier != null
                && stated.filter(plies -> !Arrays.equals(plies, earlier.lay().plies()))
                        .isEmpty()) {
            return earlier;
        }
        Faults.require(
                stated.isPresent() || hasSheet,
                "/lay",
                "lay-dropped",
                "lay {lay} is no longer in the plan; say which plies or rolls it was spread with, or the revision of its sheet",
                number);
        int[] plies = stated.orElse(sheet.plies());
        int[] wanted = plies.clone();
        List<RollUse> planned = sheet.rolls();
        List<RollReport> rolls = new ArrayList<>();
        for (int k = 0; k < planned.size(); k++) {
            int c = color(planned.get(k).id());
            boolean last = planned.stream().skip(k + 1L).noneMatch(later -> color(later.id()) == c);
            int own = last ? wanted[c] : Math.min(wanted[c], planned.get(k).plies());
            wanted[c] -= own;
            rolls.add(RollReport.of(planned.get(k).id(), own));
        }
        boolean other = !Arrays.equals(plies, sheet.plies());
        Faults.require(
                !other || facts.rolls.colors().stream().allMatch(color -> wanted[colors.indexOf(color)] == 0),
                "/rolls",
                "rolls-missing",
                "the sheet of lay {lay} has no roll for some of these plies; list the rolls that it was spread from",
                number);
        if (other && !planned.isEmpty()) {
            facts.warn.accept(Notice.of(
                    "rolls-assumed",
                    "Lay {lay} was reported without its rolls, so its plies are taken to have come from those on its sheet, in their order.",
                    number));
        }
        return fact(sheet, plies, List.copyOf(rolls));
    }
}
