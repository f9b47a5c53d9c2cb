package org.cutorder.json.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.json.input.Messages;

/**
 * The colours and sizes of which a plan cuts nothing, though some were ordered. A small cell can go within the error
 * limit.
 */
public final class UncutCells {
    /** One colour in one size. */
    public record Uncut(String color, String size, int ordered) {
        @Override
        public String toString() {
            return color + " " + size + " (0 of " + ordered + ")";
        }
    }

    private UncutCells() {}

    public static List<Uncut> of(CutPlan plan) {
        Order order = plan.problem().order();
        List<Uncut> cells = new ArrayList<>();
        for (int c = 0; c < order.colors().size(); c++) {
            for (int s = 0; s < order.sizes().size() && plan.undercut() > 0; s++) {
                if (order.quantity(c, s) > 0 && order.quantity(c, s) <= plan.undercut() && plan.cut(c, s) == 0) {
                    cells.add(new Uncut(order.colors().get(c), order.sizes().get(s), order.quantity(c, s)));
                }
            }
        }
        return cells;
    }

    /** What every output says of them. */
    public static Optional<String> note(CutPlan plan) {
        List<String> cells = of(plan).stream().map(Uncut::toString).toList();
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of("Not cut at all: " + Messages.listed(cells)
                        + ". The rule undercut prevents this: at 50%, half of every color and size is cut.");
    }
}
