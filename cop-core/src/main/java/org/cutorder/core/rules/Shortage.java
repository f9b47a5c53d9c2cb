package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;

/**
 * Plies of a plan that have no roll, and would all suit one more.
 *
 * @param length what the plies take
 * @param plies by the index of each lay that lacks some
 */
public record Shortage(Wanted wanted, BigDecimal length, Map<Integer, Integer> plies) {
    /** What a roll for them must be. */
    record Wanted(
            String color, Optional<String> shade, Optional<String> group, Optional<BigDecimal> width, boolean grouped) {
        /** The notice with this in words at its end, and among its values. */
        Notice addTo(Notice notice) {
            List<UnaryOperator<Notice>> details = new ArrayList<>();
            shade.ifPresent(name -> details.add(text -> text.and("shade {shade}", name)));
            if (grouped) {
                details.add(text -> group.isPresent() ? text.and("group {group}", group.get()) : text.and("no group"));
            }
            width.ifPresent(least -> details.add(text -> text.and("at least {width} wide", least)));
            Notice text = notice.and("{color}", color);
            for (int i = 0; i < details.size(); i++) {
                text = details.get(i).apply(text.and(i == 0 ? " (" : ", "));
            }
            return details.isEmpty() ? text : text.and(")");
        }
    }

    /** What the lays lack, in their order. Colours without rolls lack nothing. */
    public static List<Shortage> of(Problem problem, List<Lay> lays) {
        Fabric shelf = problem.constraints().fabric();
        Set<String> onRolls = shelf.rolls().stream().map(Roll::color).collect(Collectors.toSet());
        Map<Wanted, Shortage> found = new LinkedHashMap<>();
        for (int b = 0; b < lays.size() && !onRolls.isEmpty(); b++) {
            Lay lay = lays.get(b);
            Map<String, Long> given = new HashMap<>();
            lay.rolls()
                    .forEach(use -> shelf.roll(use.id())
                            .ifPresent(roll -> given.merge(roll.color(), (long) use.plies(), Long::sum)));
            for (int c = 0; c < problem.colorCount(); c++) {
                String color = problem.order().colors().get(c);
                long plies = lay.plies(c) - given.getOrDefault(color, 0L);
                if (plies > 0 && !lay.isFact() && onRolls.contains(color)) {
                    BigDecimal length =
                            problem.marker(lay).length().add(shelf.endLoss()).multiply(BigDecimal.valueOf(plies));
                    Shortage own =
                            new Shortage(wanted(problem, lay, color), length, new TreeMap<>(Map.of(b, (int) plies)));
                    found.merge(own.wanted, own, Shortage::plus);
                }
            }
        }
        return List.copyOf(found.values());
    }

    private Shortage plus(Shortage other) {
        plies.putAll(other.plies);
        return new Shortage(wanted, length.add(other.length), plies);
    }

    /** A lay that has all the shades that it may have needs more of one of them. */
    private static Wanted wanted(Problem problem, Lay lay, String color) {
        Fabric shelf = problem.constraints().fabric();
        List<Optional<String>> shades = List.copyOf(shades(shelf, lay).getOrDefault(color, Set.of()));
        boolean full = shades.size() >= problem.constraints().maxShadesPerLay().orElse(Integer.MAX_VALUE);
        return new Wanted(
                color,
                full ? shades.get(shades.size() - 1) : Optional.empty(),
                lay.group(),
                lay.width().or(shelf::width),
                !shelf.groups().isEmpty());
    }

    /** By colour, the shades of a lay's rolls in the order of spreading. */
    static Map<String, Set<Optional<String>>> shades(Fabric fabric, Lay lay) {
        Map<String, Set<Optional<String>>> shades = new LinkedHashMap<>();
        lay.rolls()
                .forEach(use -> fabric.roll(use.id())
                        .ifPresent(roll -> shades.computeIfAbsent(roll.color(), any -> new LinkedHashSet<>())
                                .add(roll.shade())));
        return shades;
    }

    Notice notice(IntUnaryOperator numbers) {
        long count = plies.values().stream().mapToLong(Integer::longValue).sum();
        List<Integer> lays = plies.keySet().stream().map(numbers::applyAsInt).toList();
        return wanted.addTo(Notice.of("rolls-lacking", ""))
                .and(
                        " lacks {length} of fabric: {plies:,} " + (count == 1 ? "ply" : "plies") + " of lay {lay}",
                        length,
                        count,
                        lays.get(0))
                .and((lays.size() > 1 ? " and " + (lays.size() - 1) + " more" : "") + (count == 1 ? " has" : " have")
                        + " no roll")
                .with("lays", lays);
    }

    /** The roll that ends the shortage. */
    public Roll roll(String id, Fabric fabric) {
        Roll roll = Roll.of(id, wanted.color, length.add(fabric.rollLoss()));
        roll = wanted.shade.map(roll::withShade).orElse(roll);
        roll = wanted.group.map(roll::withGroup).orElse(roll);
        return wanted.width.map(roll::withWidth).orElse(roll);
    }

    /** That roll in words and values, such as "12.4 of Navy (shade A)". */
    public Notice describe(Fabric fabric) {
        return wanted.addTo(Notice.of("", "{length} of ", length.add(fabric.rollLoss())));
    }
}
