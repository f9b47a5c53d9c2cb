package org.cutorder.api;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.api.internal.Figures;

/**
 * Finds the lays that cannot be settled before end bits are measured.
 *
 * <p>A roll that is not measured, and that a lay spreads to its end, leaves a bit of unknown length. The last lays of
 * its colour wait for that, as far back as they are minor: their marker is short, or takes little fabric in all, or
 * they are spread mostly from such bits.
 */
final class EndBits {
    /** A marker is short below this share of the plan's longest. */
    private static final double SHORT = 0.6;

    /** Less fabric than so many rolls hold is little. */
    private static final double FEW_ROLLS = 2;

    private final Problem problem;
    private final Map<Marker, Long> plies = new HashMap<>();
    private final Set<String> bits = new HashSet<>();
    private final BitSet colorsWithBits = new BitSet();
    private final double longest;
    private final double roll;

    private EndBits(Problem problem, List<Lay> lays) {
        this.problem = problem;
        lays.forEach(lay -> plies.merge(problem.marker(lay), (long) lay.totalPlies(), Long::sum));
        longest = plies.keySet().stream()
                .mapToDouble(marker -> marker.length().doubleValue())
                .max()
                .orElse(0);
        List<Roll> rolls = problem.constraints().fabric().rolls();
        roll = rolls.stream().mapToDouble(own -> own.length().doubleValue()).reduce(0, Double::sum) / rolls.size();
    }

    /** Their indices. A locked lay never waits, nor one that has been firm. */
    static BitSet laysThatWait(Figures plan) {
        List<Lay> lays = plan.lays();
        BitSet waiting = new BitSet();
        if (lays.stream().allMatch(lay -> lay.rollsToEnd().isEmpty())) {
            return waiting;
        }
        EndBits ends = new EndBits(plan.problem(), lays);
        for (int b = 0; b < lays.size(); b++) {
            Lay lay = lays.get(b);
            waiting.set(
                    b,
                    !plan.locked().contains(b)
                            && !plan.firm().contains(b)
                            && colors(lay).intersects(ends.colorsWithBits)
                            && ends.isMinor(lay));
            ends.addBits(lay);
        }
        BitSet firmLater = new BitSet();
        for (int b = lays.size() - 1; b >= 0; b--) {
            BitSet colors = colors(lays.get(b));
            if (!waiting.get(b) || colors.intersects(firmLater)) {
                waiting.clear(b);
                firmLater.or(colors);
            }
        }
        return waiting;
    }

    private static BitSet colors(Lay lay) {
        BitSet colors = new BitSet();
        int[] own = lay.plies();
        IntStream.range(0, own.length).filter(c -> own[c] > 0).forEach(colors::set);
        return colors;
    }

    private boolean isMinor(Lay lay) {
        Marker marker = problem.marker(lay);
        double length = marker.length().doubleValue();
        return length < SHORT * longest
                || length * plies.getOrDefault(marker, 0L) < FEW_ROLLS * roll
                || 2
                                * lay.rolls().stream()
                                        .filter(use -> bits.contains(use.id()))
                                        .count()
                        > lay.rolls().size();
    }

    /** The last roll of each colour stops when the lay has its plies, so it leaves no bit. */
    private void addBits(Lay lay) {
        Set<String> seenColors = new HashSet<>();
        for (int i = lay.rolls().size() - 1; i >= 0; i--) {
            problem.constraints()
                    .fabric()
                    .roll(lay.rolls().get(i).id())
                    .filter(own -> !seenColors.add(own.color()))
                    .filter(own -> !own.isMeasured() && lay.rollsToEnd().contains(own.id()))
                    .ifPresent(own -> {
                        bits.add(own.id());
                        colorsWithBits.set(problem.order().colors().indexOf(own.color()));
                    });
        }
    }
}
