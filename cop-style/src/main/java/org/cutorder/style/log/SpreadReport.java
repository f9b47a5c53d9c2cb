package org.cutorder.style.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Values;
import org.cutorder.style.RollReport;
import org.cutorder.style.ledger.Facts;

/** Makes a fact of the report of one lay, and fills in from its sheet what the report leaves out. */
final class SpreadReport {
    private final News news;
    private final int number;
    private final List<String> colors;
    private final Optional<Lay> sheet;

    SpreadReport(News news, int number) {
        this.news = news;
        this.number = number;
        colors = news.order.colors();
        sheet = Optional.ofNullable(news.planned.get(number));
    }

    Facts.Spread of(Optional<List<Integer>> plies, Optional<List<RollReport>> reports) {
        Faults faults = new Faults();
        plies.ifPresent(counts -> faults.attempt(() -> check(counts)));
        List<RollReport> rolls = reports.orElse(List.of());
        for (int k = 0; k < rolls.size(); k++) {
            RollReport report = rolls.get(k);
            String path = "/rolls/" + k;
            faults.attempt(() -> news.checkRoll(report.id(), report.left()), fault -> fault.at(path + fault.path()));
            faults.unless(
                    report.plies() >= 0,
                    path + "/plies",
                    "value-negative",
                    "plies is {value}; it must not be negative",
                    report.plies());
        }
        faults.refuseAny();
        Facts.Spread fact = rolls.isEmpty() && (plies.isPresent() || reports.isEmpty())
                ? withoutRolls(plies.map(news::padded))
                : fromRolls(plies.map(news::padded), rolls);
        long garments = fact.plies().stream().mapToLong(Integer::longValue).sum()
                * news.numbers.markerOf(number).shape().markerGarments();
        Faults.require(
                garments <= 2L * Limits.MAX_GARMENTS,
                "",
                "over-limit",
                "the lay has {count:,} garments, over the limit of {limit:,}; correct its plies",
                garments,
                2L * Limits.MAX_GARMENTS);
        return fact;
    }

    /** A report may be from before the order gained a colour. */
    private void check(List<Integer> plies) {
        boolean earlier = plies.size() < colors.size()
                && (plies.size() == news.before.problem().colorCount()
                        || Optional.ofNullable(news.spread.get(number))
                                .filter(fact -> fact.plies().equals(news.padded(plies)))
                                .isPresent());
        Faults.require(
                plies.size() == colors.size() || earlier,
                "/plies",
                "not-one-a-color",
                "plies has {entries} entries for the colors {colors}; give one a color",
                plies.size(),
                colors);
        Lay.of(new int[0], plies.stream().mapToInt(Integer::intValue).toArray());
    }

    private Facts.Spread fromRolls(Optional<List<Integer>> stated, List<RollReport> reports) {
        Map<String, Long> given = reports.stream()
                .collect(
                        Collectors.groupingBy(report -> color(report.id()), Collectors.summingLong(RollReport::plies)));
        Set<String> onRolls = news.onRolls();
        List<Integer> plies = new ArrayList<>();
        for (int c = 0; c < colors.size(); c++) {
            String color = colors.get(c);
            int own = stated.isPresent()
                    ? stated.get().get(c)
                    : sheet.isEmpty() || reports.isEmpty() ? 0 : sheet.get().plies(c);
            long rolled = given.getOrDefault(color, 0L);
            Faults.require(
                    stated.isEmpty() || !onRolls.contains(color) || own == rolled,
                    "/plies/" + c,
                    "plies-differ",
                    "plies has {plies:,} of {color}, and its rolls give {count:,}; correct the one or the other",
                    own,
                    color,
                    rolled);
            plies.add(onRolls.contains(color) ? (int) Math.min(Integer.MAX_VALUE, rolled) : own);
        }
        check(plies);
        return new Facts.Spread(
                number,
                List.copyOf(plies),
                reports.stream()
                        .map(report -> new Facts.Use(
                                report.id(), report.plies(), report.left().map(Values::plain), report.rejected()))
                        .toList());
    }

    private String color(String roll) {
        return news.checkRoll(roll, Optional.empty()).color();
    }

    /** The sheet's rolls give the plies in their order, and the last of a colour any more. */
    private Facts.Spread withoutRolls(Optional<List<Integer>> stated) {
        Facts.Spread earlier = news.spread.get(number);
        if (earlier != null && stated.orElse(earlier.plies()).equals(earlier.plies())) {
            return earlier;
        }
        Faults.require(
                stated.isPresent() || sheet.isPresent(),
                "/lay",
                "lay-dropped",
                "lay {lay} is no longer in the plan; say which plies or rolls it was spread with",
                number);
        List<Integer> plies = stated.orElseGet(
                () -> Arrays.stream(sheet.orElseThrow().plies()).boxed().toList());
        List<RollUse> planned = sheet.map(Lay::rolls).orElse(List.of());
        int[] wanted = plies.stream().mapToInt(Integer::intValue).toArray();
        List<Facts.Use> uses = new ArrayList<>();
        for (int k = 0; k < planned.size(); k++) {
            String color = color(planned.get(k).id());
            int c = colors.indexOf(color);
            boolean last = planned.stream()
                    .skip(k + 1L)
                    .noneMatch(later -> color(later.id()).equals(color));
            int own = last ? wanted[c] : Math.min(wanted[c], planned.get(k).plies());
            wanted[c] -= own;
            uses.add(new Facts.Use(planned.get(k).id(), own, Optional.empty(), false));
        }
        Faults.require(
                news.rolls.values().stream()
                        .allMatch(roll -> wanted[colors.indexOf(roll.color())] == 0 || stated.isEmpty()),
                "/rolls",
                "rolls-missing",
                "the sheet of lay {lay} has no roll for some of these plies; list the rolls that it was spread from",
                number);
        if (!planned.isEmpty()
                && !plies.equals(
                        Arrays.stream(sheet.orElseThrow().plies()).boxed().toList())) {
            news.warnings.add(Notice.of(
                    "rolls-assumed",
                    "Lay {lay} was reported without its rolls, so its plies are taken to have come from those on its sheet, in their order.",
                    number));
        }
        return new Facts.Spread(number, plies, List.copyOf(uses));
    }
}
