package org.cutorder.style.accounts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Marker;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Shapes;

/** The rolls that a plan leaves on the shelf. */
public final class Leftovers {
    private Leftovers() {}

    /** The shortest end that is kept: one that may go back to stock, and gives a ply of the smallest size. */
    public static BigDecimal shortest(CutPlan plan) {
        Fabric fabric = plan.problem().constraints().fabric();
        return Stream.concat(
                        fabric.sizeLengths().stream().map(fabric.markerAllowance()::add),
                        plan.markers().stream().map(Marker::length))
                .min(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO)
                .add(fabric.endLoss())
                .max(fabric.minRemnant());
    }

    public static List<Roll> of(CutPlan plan) {
        Fabric fabric = plan.problem().constraints().fabric();
        BigDecimal usable = shortest(plan);
        Map<String, OpenedRoll> opened = plan.openedRolls().stream()
                .collect(Collectors.toMap(own -> own.roll().id(), own -> own));
        List<Roll> shelf = new ArrayList<>();
        for (Roll roll : fabric.rolls()) {
            OpenedRoll own = opened.get(roll.id());
            if (own == null) {
                shelf.add(roll);
            } else if (own.backToStock().signum() > 0 || own.left().compareTo(usable) >= 0) {
                shelf.add(Shapes.withLength(roll, own.left()));
            }
        }
        return List.copyOf(shelf);
    }
}
