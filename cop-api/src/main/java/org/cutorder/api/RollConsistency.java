package org.cutorder.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Checks that rolls, widths and shrinkage groups agree with the other rules, and with the order. */
final class RollConsistency {
    private RollConsistency() {}

    static void check(Constraints rules) {
        Fabric fabric = rules.fabric();
        fabric.rolls().forEach(roll -> known(fabric, roll.width(), roll.group(), () -> "roll \"" + roll.id() + "\""));
        rules.markerLibrary()
                .forEach(marker -> known(
                        fabric,
                        marker.width(),
                        marker.group(),
                        () -> "library marker " + Arrays.toString(marker.ratio())));
        check(fabric, rules.lockedLays(), "locked lay");
    }

    static void check(Fabric fabric, List<Lay> lays, String name) {
        for (int i = 0; i < lays.size(); i++) {
            int number = i + 1;
            known(fabric, lays.get(i).width(), lays.get(i).group(), () -> name + " " + number);
        }
    }

    private static void known(
            Fabric fabric, Optional<BigDecimal> width, Optional<String> group, Supplier<String> owner) {
        if (width.isPresent() && fabric.width().isEmpty()) {
            throw Require.refusal(
                    "%s has width %s, but fabric.width is not set; set it to the width that the marker lengths are for",
                    owner.get(), width.get().toPlainString());
        }
        if (group.isPresent() && !fabric.groups().containsKey(group.get())) {
            throw Require.refusal(
                    "%s has group \"%s\", which fabric.groups lacks; add it there with the factor by which its patterns are longer, such as 1.02%s",
                    owner.get(),
                    group.get(),
                    fabric.groups().isEmpty()
                            ? ""
                            : ", or use one of " + fabric.groups().keySet());
        }
    }

    static void check(Problem problem) {
        Constraints rules = problem.constraints();
        Set<String> colors = Set.copyOf(problem.order().colors());
        for (Roll roll : rules.fabric().rolls()) {
            Require.that(
                    colors.contains(roll.color()),
                    "roll \"%s\" has color \"%s\", which the order lacks; use one of %s, or leave the roll out",
                    roll.id(),
                    roll.color(),
                    problem.order().colors());
        }
        for (int i = 0; i < rules.lockedLays().size(); i++) {
            for (RollUse use : rules.lockedLays().get(i).rolls()) {
                Require.that(
                        rules.fabric().roll(use.id()).isPresent(),
                        "locked lay %d is spread from roll \"%s\", which fabric.rolls lacks; list the roll with its length before spreading, or take the rolls off the lay",
                        i + 1,
                        use.id());
            }
        }
        if (!rules.fabric().rolls().isEmpty() && rules.fabric().sizeLengths().isEmpty()) {
            allMeasured(problem);
        }
    }

    private static void allMeasured(Problem problem) {
        Constraints rules = problem.constraints();
        boolean allCut = IntStream.range(0, problem.colorCount() * problem.sizeCount())
                .allMatch(cell -> problem.remaining(cell / problem.sizeCount(), cell % problem.sizeCount()) <= 0);
        Require.that(
                rules.libraryOnly()
                        || allCut
                        || rules.maxLays().orElse(Integer.MAX_VALUE)
                                <= rules.lockedLays().size(),
                "fabric.rolls needs marker lengths; give fabric.sizeLengths, the length that a garment of each size takes, or give a markerLibrary and set libraryOnly");
        for (int i = 0; i < rules.lockedLays().size(); i++) {
            Require.that(
                    problem.marker(rules.lockedLays().get(i)).isMeasured(),
                    "fabric.rolls needs the marker length of locked lay %d; add its marker to markerLibrary, or give fabric.sizeLengths",
                    i + 1);
        }
    }
}
