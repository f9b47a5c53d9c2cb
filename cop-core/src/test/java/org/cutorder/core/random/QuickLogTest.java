package org.cutorder.core.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class QuickLogTest {
    @Property(tries = 500, seed = "1")
    void isRightToSixDecimals(@ForAll long seed) {
        double exponent = new Random(seed).nextDouble(-600, 600);
        assertThat(QuickLog.of(Math.exp(exponent))).isCloseTo(exponent, within(1e-6));
    }
}
