package org.cutorder.api;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the lays that cannot be settled before end bits are measured.
 *
 * <p>A roll that is not measured, and that a lay spreads to its end, leaves a bit of unknown length. A later lay waits
 * if half of its rolls or more are such bits. So does any lay that comes after one that waits and shares a colour with
 * it, since it gets what that one leaves.
 */
final class EndBits {
    private EndBits() {}

    /** Their indices. A locked lay never waits. */
    static BitSet laysThatWait(Problem problem, List<Lay> lays, Set<Integer> locked) {
        BitSet waiting = new BitSet();
        BitSet waitingColors = new BitSet();
        Set<String> bits = new HashSet<>();
        for (int b = 0; b < lays.size(); b++) {
            Lay lay = lays.get(b);
            if (!bits.isEmpty() && !locked.contains(b)) {
                long fromBits = lay.rolls().stream()
                        .filter(use -> bits.contains(use.id()))
                        .count();
                int[] plies = lay.plies();
                int[] colors = IntStream.range(0, plies.length)
                        .filter(c -> plies[c] > 0)
                        .toArray();
                if ((fromBits > 0 && 2 * fromBits >= lay.rolls().size())
                        || IntStream.of(colors).anyMatch(waitingColors::get)) {
                    waiting.set(b);
                    IntStream.of(colors).forEach(waitingColors::set);
                }
            }
            if (!lay.rollsToEnd().isEmpty()) {
                addBits(problem.constraints().fabric(), lay, bits);
            }
        }
        return waiting;
    }

    /** The last roll of each colour stops when the lay has its plies, so it leaves no bit. */
    private static void addBits(Fabric fabric, Lay lay, Set<String> bits) {
        Set<String> seenColors = new HashSet<>();
        for (int i = lay.rolls().size() - 1; i >= 0; i--) {
            fabric.roll(lay.rolls().get(i).id())
                    .filter(roll -> !seenColors.add(roll.color()))
                    .filter(roll -> !roll.isMeasured() && lay.rollsToEnd().contains(roll.id()))
                    .ifPresent(roll -> bits.add(roll.id()));
        }
    }
}
