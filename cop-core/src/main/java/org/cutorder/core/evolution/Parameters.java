package org.cutorder.core.evolution;

import java.math.BigDecimal;

/** Checks of the algorithms' parameters. */
public final class Parameters {
    private Parameters() {}

    /** Refuses a value, NaN too, that is not from {@code low} to {@code high}. */
    public static void between(double low, double value, double high, String name) {
        if (!(value >= low && value <= high)) {
            throw new IllegalArgumentException(
                    name + " is " + plain(value) + "; it must be from " + plain(low) + " to " + plain(high));
        }
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
