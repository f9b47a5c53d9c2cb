package org.cutorder.core.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.core.rolls.MarkerKind;

/**
 * Names the rolls with which a lay goes on if its own run out.
 *
 * <p>They are rolls that no lay has, the shortest first, and then those of later lays. All lays take them in the same
 * order, so that what one leaves of a spare is the first spare of the next.
 */
public final class Spares {
    /** A lay's spares make up for one whole roll that is rejected, and for a further one in so many. */
    private static final double ROLLS_A_REJECT = 16;

    /** They also make up for rolls that are all short by so many standard deviations. */
    private static final double DEVIATIONS = 3;

    private final Problem problem;
    private final Fabric fabric;

    /** By roll id, the index of the first lay that has it. */
    private final Map<String, Integer> firstLays = new HashMap<>();

    /** By colour, its rolls in the order in which they serve as spares. */
    private final Map<String, List<Roll>> inTurn;

    private Spares(Problem problem, List<Lay> lays) {
        this.problem = problem;
        fabric = problem.constraints().fabric();
        for (int b = 0; b < lays.size(); b++) {
            for (RollUse use : lays.get(b).rolls()) {
                firstLays.putIfAbsent(use.id(), b);
            }
        }
        inTurn = fabric.rolls().stream()
                .sorted(Comparator.<Roll>comparingInt(roll -> firstLays.getOrDefault(roll.id(), -1))
                        .thenComparing(Roll::length))
                .collect(Collectors.groupingBy(Roll::color));
    }

    /**
     * The lays, with spares for those that spread rolls to their ends. A lay keeps those that it has if it is to be
     * {@code kept}, or if they are all still shut.
     */
    public static List<Lay> given(Problem problem, List<Lay> lays, IntPredicate kept) {
        if (lays.stream().allMatch(lay -> lay.rollsToEnd().isEmpty())) {
            return lays;
        }
        Spares spares = new Spares(problem, lays);
        return IntStream.range(0, lays.size())
                .mapToObj(b -> kept.test(b) || lays.get(b).rollsToEnd().isEmpty()
                        ? lays.get(b)
                        : lays.get(b).withSpareRolls(spares.of(lays.get(b), b)))
                .toList();
    }

    private List<String> of(Lay lay, int index) {
        if (!lay.spareRolls().isEmpty()
                && lay.spareRolls().stream().allMatch(id -> fabric.roll(id).isPresent() && isShutAt(id, index))) {
            return lay.spareRolls();
        }
        Marker marker = problem.marker(lay);
        return lay.rolls().stream()
                .flatMap(use -> fabric.roll(use.id()).stream())
                .collect(Collectors.groupingBy(Roll::color, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(own -> ofColor(own, marker, index).stream())
                .toList();
    }

    private boolean isShutAt(String id, int index) {
        return firstLays.getOrDefault(id, Integer.MAX_VALUE) > index;
    }

    private List<String> ofColor(List<Roll> own, Marker marker, int index) {
        Set<Optional<String>> shades = own.stream().map(Roll::shade).collect(Collectors.toSet());
        double[] lengths =
                own.stream().mapToDouble(roll -> roll.length().doubleValue()).toArray();
        double wanted = Arrays.stream(lengths).max().orElse(0) * (1 + own.size() / ROLLS_A_REJECT)
                + Arrays.stream(lengths).reduce(0, Double::sum)
                        * (DEVIATIONS * fabric.rollLengthError().doubleValue());
        double ply = marker.length().add(fabric.endLoss()).doubleValue();
        MarkerKind kind = MarkerKind.of(fabric, marker);
        List<String> spares = new ArrayList<>();
        boolean anyShade = problem.constraints().maxShadesPerLay().isEmpty();
        // Where shades may mix, another shade is better than none.
        for (int pass = 0; pass < (anyShade ? 2 : 1); pass++) {
            Iterator<Roll> rolls =
                    inTurn.getOrDefault(own.get(0).color(), List.of()).iterator();
            while (wanted > 0 && rolls.hasNext()) {
                Roll roll = rolls.next();
                double gives = Math.floor(
                                (roll.length().doubleValue() - fabric.rollLoss().doubleValue()) / ply)
                        * ply;
                if (shades.contains(roll.shade()) == (pass == 0)
                        && gives > 0
                        && isShutAt(roll.id(), index)
                        && kind.fits(MarkerKind.of(fabric, roll))) {
                    spares.add(roll.id());
                    wanted -= gives;
                }
            }
        }
        return spares;
    }
}
