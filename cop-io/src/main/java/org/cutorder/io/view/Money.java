package org.cutorder.io.view;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** An amount that people see with two decimals. */
public record Money(BigDecimal exact) {
    public static final int DECIMALS = 2;

    @Override
    public String toString() {
        return exact.setScale(DECIMALS, RoundingMode.HALF_UP).toPlainString();
    }
}
