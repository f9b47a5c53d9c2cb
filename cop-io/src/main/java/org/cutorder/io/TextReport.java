package org.cutorder.io;

import org.cutorder.api.CutPlan;
import org.cutorder.io.report.PlainText;

/** Plans as plain text, for a terminal or a log. */
public final class TextReport {
    private TextReport() {}

    /** One plan's figures, lays, deviations from the order and broken rules. */
    public static String of(CutPlan plan) {
        return PlainText.of(plan);
    }
}
