package org.cutorder.style;

import java.time.Duration;
import java.util.List;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Progress;

/**
 * What a listener hears while a style is planned. As a {@link Progress}, it has the lead fabric's part of each plan.
 *
 * @param stylePlans the best valid plans so far, by rising error
 */
public record StyleProgress(List<StylePlan> stylePlans, boolean improved, double fraction, Duration elapsed)
        implements Progress {
    @Override
    public List<CutPlan> plans() {
        return stylePlans.stream().map(StylePlan::lead).toList();
    }
}
