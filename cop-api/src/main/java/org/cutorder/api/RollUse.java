package org.cutorder.api;

import java.math.BigDecimal;
import org.cutorder.api.internal.Values;

/**
 * So many plies of a lay, spread from one roll.
 *
 * @param id the roll's id
 * @param plies at least 1
 */
public record RollUse(String id, int plies) {
    /** Checks the two. */
    public RollUse {
        new Field("/id", "a roll's id").name(id);
        new Field("/plies", "roll \"{id}\"", id)
                .require(
                        plies >= 1,
                        "value-too-small",
                        "gives {value} plies; it must give at least {least}, or be left out",
                        plies,
                        1);
    }

    /** The length that these plies take of the roll in one of a plan's lays, end loss included. */
    public BigDecimal length(CutPlan plan, Lay lay) {
        Problem problem = plan.problem();
        return Values.plain(problem.marker(lay)
                .length()
                .add(problem.constraints().fabric().endLoss())
                .multiply(BigDecimal.valueOf(plies)));
    }

    @Override
    public String toString() {
        return id + " x " + plies;
    }
}
