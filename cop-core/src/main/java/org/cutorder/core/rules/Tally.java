package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Figures;

/** A whole plan, added up exactly for the rules to look at. */
final class Tally {
    final Problem problem;
    final Constraints rules;
    final List<Lay> lays;
    final LockedLays locked;

    /** By lay. */
    final List<Marker> markers;

    /** The indices of the lays that are no facts. */
    final int[] judged;

    /**
     * Those of them that answer to the rules for a lay and a marker: all that are not locked, unless the tally is
     * strict.
     */
    final int[] fresh;

    /** Whether locked lays are excused from nothing. */
    final boolean strict;

    private final IntUnaryOperator numbers;

    /** Cut − ordered, by colour and size. */
    final long[][] extra;

    /** The length of each colour's plies. */
    final BigDecimal[] fabric;

    final List<OpenedRoll> opened;
    long overcut;
    long undercut;

    Tally(Problem problem, List<Lay> lays) {
        this(problem, lays, false, index -> index + 1);
    }

    Tally(Problem problem, List<Lay> lays, boolean strict, IntUnaryOperator numbers) {
        this.strict = strict;
        this.numbers = numbers;
        this.problem = problem;
        this.lays = lays;
        rules = problem.constraints();
        locked = new LockedLays(problem, lays);
        markers = lays.stream().map(problem::marker).toList();
        judged = IntStream.range(0, lays.size())
                .filter(b -> !lays.get(b).isFact())
                .toArray();
        fresh = Arrays.stream(judged)
                .filter(b -> strict || !locked.found.contains(b))
                .toArray();
        opened = rules.fabric().rolls().isEmpty()
                ? List.of()
                : Figures.of(problem, lays).build().openedRolls();
        extra = new long[problem.colorCount()][problem.sizeCount()];
        fabric = new BigDecimal[problem.colorCount()];
        Arrays.fill(fabric, BigDecimal.ZERO);
        for (int b = 0; b < lays.size(); b++) {
            add(lays.get(b), markers.get(b).length().add(rules.fabric().endLoss()));
        }
        for (int c = 0; c < extra.length; c++) {
            for (int s = 0; s < extra[c].length; s++) {
                extra[c][s] -= problem.order().quantity(c, s);
                overcut += Math.max(0, extra[c][s]);
                undercut += Math.max(0, -extra[c][s]);
            }
        }
    }

    private void add(Lay lay, BigDecimal plyLength) {
        for (int c = 0; c < extra.length; c++) {
            long plies = lay.plies(c);
            for (int s = 0; s < extra[c].length && plies > 0; s++) {
                extra[c][s] += plies * lay.ratio(s);
            }
            if (plies > 0 && plyLength.signum() > 0) {
                fabric[c] = fabric[c].add(plyLength.multiply(BigDecimal.valueOf(plies)));
            }
        }
    }

    /** What notices call the lay at an index. */
    int number(int index) {
        return numbers.applyAsInt(index);
    }

    String color(int index) {
        return problem.order().colors().get(index);
    }
}
