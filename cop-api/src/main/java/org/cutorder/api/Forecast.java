package org.cutorder.api;

import java.math.BigDecimal;
import java.util.List;
import org.cutorder.api.internal.Values;

/**
 * What a plan comes to on average, if rolls and markers are off by as much as the {@link Fabric} says and the job is
 * planned again as their lengths become known.
 *
 * @param cost the whole cost
 * @param waste the length lost from rolls, in all colours
 * @param warnings one for each colour or shade that is likely to run out
 */
public record Forecast(BigDecimal cost, BigDecimal waste, List<Notice> warnings) {
    /** Puts the amounts in one form, so that equal forecasts are {@code equals}. */
    public Forecast {
        cost = Values.plain(cost);
        waste = Values.plain(waste);
        warnings = List.copyOf(warnings);
    }
}
