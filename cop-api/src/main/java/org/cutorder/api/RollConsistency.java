package org.cutorder.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.api.internal.Faults;

/** Checks that rolls, widths and shrinkage groups agree with the other rules, and with the order. */
final class RollConsistency {
    static final String ROLLS = Field.FABRIC + "/rolls";

    private RollConsistency() {}

    static void check(Faults faults, Constraints rules) {
        Fabric fabric = rules.fabric();
        for (int i = 0; i < fabric.rolls().size(); i++) {
            Roll roll = fabric.rolls().get(i);
            known(faults, fabric, roll.width(), roll.group(), ROLLS + "/" + i, "roll \"{id}\"", roll.id());
        }
        for (int i = 0; i < rules.markerLibrary().size(); i++) {
            Marker marker = rules.markerLibrary().get(i);
            known(
                    faults,
                    fabric,
                    marker.width(),
                    marker.group(),
                    Field.RULES + "/markerLibrary/" + i,
                    "library marker {ratio}",
                    marker.ratio());
        }
        check(faults, fabric, rules.lockedLays(), Consistency.LOCKED, "locked lay");
    }

    static void check(Faults faults, Fabric fabric, List<Lay> lays, String path, String name) {
        for (int i = 0; i < lays.size(); i++) {
            Lay lay = lays.get(i);
            if (lay.width().isPresent() || lay.group().isPresent()) {
                known(faults, fabric, lay.width(), lay.group(), path + "/" + i, name + " {lay}", i + 1);
            }
        }
    }

    private static void known(
            Faults faults,
            Fabric fabric,
            Optional<BigDecimal> width,
            Optional<String> group,
            String path,
            String owner,
            Object name) {
        if (width.isPresent() && fabric.width().isEmpty()) {
            faults.add(new Field(path + "/width", owner, name)
                    .fault(
                            "fabric-width-needed",
                            "has width {width}, but fabric.width is not set; set it to the width that the marker lengths are for",
                            width.get()));
        }
        if (group.isPresent() && !fabric.groups().containsKey(group.get())) {
            Notice fault = new Field(path + "/group", owner, name)
                    .fault(
                            "group-unknown",
                            "has group \"{group}\", which fabric.groups lacks; add it there with the factor by which its patterns are longer, such as 1.02",
                            group.get());
            faults.add(
                    fabric.groups().isEmpty()
                            ? fault
                            : fault.and(
                                    ", or use one of {groups}", fabric.groups().keySet()));
        }
    }

    static void check(Faults faults, Order order, Constraints rules) {
        Set<String> colors = Set.copyOf(order.colors());
        List<Roll> rolls = rules.fabric().rolls();
        for (int i = 0; i < rolls.size(); i++) {
            faults.unless(
                    colors.contains(rolls.get(i).color()),
                    ROLLS + "/" + i + "/color",
                    "color-unknown",
                    "roll \"{id}\" has color \"{color}\", which the order lacks; use one of {colors}, or leave the roll out",
                    rolls.get(i).id(),
                    rolls.get(i).color(),
                    order.colors());
        }
        for (int i = 0; i < rules.lockedLays().size(); i++) {
            List<RollUse> uses = rules.lockedLays().get(i).rolls();
            for (int k = 0; k < uses.size(); k++) {
                faults.unless(
                        rules.fabric().roll(uses.get(k).id()).isPresent(),
                        Consistency.LOCKED + "/" + i + "/rolls/" + k + "/id",
                        "roll-unknown",
                        "locked lay {lay} is spread from roll \"{id}\", which fabric.rolls lacks; list the roll with its length before spreading, or take the rolls off the lay",
                        i + 1,
                        uses.get(k).id());
            }
        }
    }

    /** Without size lengths, every marker that is spread from rolls has to be a measured one. */
    static void checkLengths(Problem problem) {
        Constraints rules = problem.constraints();
        if (!rules.fabric().listsRolls() || !rules.fabric().sizeLengths().isEmpty()) {
            return;
        }
        Faults faults = new Faults();
        boolean allCut = IntStream.range(0, problem.colorCount() * problem.sizeCount())
                .allMatch(cell -> problem.remaining(cell / problem.sizeCount(), cell % problem.sizeCount()) <= 0);
        faults.unless(
                rules.libraryOnly()
                        || allCut
                        || rules.maxLays().orElse(Integer.MAX_VALUE)
                                <= rules.lockedLays().size(),
                Field.FABRIC + "/sizeLengths",
                "size-lengths-needed",
                "{key} needs marker lengths; give fabric.sizeLengths, the length that a garment of each size takes, or give a markerLibrary and set libraryOnly",
                "fabric.rolls");
        for (int i = 0; i < rules.lockedLays().size(); i++) {
            faults.unless(
                    problem.marker(rules.lockedLays().get(i)).isMeasured(),
                    Consistency.LOCKED + "/" + i,
                    "marker-length-unknown",
                    "fabric.rolls needs the marker length of locked lay {lay}; add its marker to markerLibrary, or give fabric.sizeLengths",
                    i + 1);
        }
        faults.refuseAny();
    }
}
