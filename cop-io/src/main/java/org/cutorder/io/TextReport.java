package org.cutorder.io;

import java.util.Optional;
import org.cutorder.api.CutPlan;
import org.cutorder.io.report.PlainText;
import org.cutorder.io.view.Money;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.UncutCells;
import org.cutorder.style.Preview;
import org.cutorder.style.StylePlan;

/** Plans as plain text, for a terminal or a log. */
public final class TextReport {
    private TextReport() {}

    /** One plan's figures, lays, deviations from the order and broken rules. */
    public static String of(CutPlan plan) {
        return of(FabricView.alone(plan));
    }

    /** The same for each fabric of a style, with its deliveries. */
    public static String of(StylePlan plan) {
        return PlainText.of(plan);
    }

    /** A job's error and cost before some changes, and the plan that they come to. */
    public static String of(Preview preview) {
        return "Before these changes: error " + preview.before().error() + ", cost "
                + new Money(preview.before().cost()) + "\n\nPlan 1: " + of(preview.after());
    }

    /** The sentence that names any colour and size of which a plan cuts nothing, and the rule that prevents that. */
    public static Optional<String> uncut(CutPlan plan) {
        return UncutCells.note(plan);
    }
}
