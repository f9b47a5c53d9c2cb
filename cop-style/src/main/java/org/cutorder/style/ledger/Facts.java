package org.cutorder.style.ledger;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.Roll;

/**
 * What has been reported of one fabric, as it was reported. Nested markers are in the library, and the order in the
 * style.
 *
 * @param spread in the order of their first reports; with the lays that came to no plies
 * @param issued the numbers of the lays on the table
 * @param readings the last report of each roll outside a lay
 * @param stated the rolls that are now known to be otherwise than this, or to be of no use
 */
public record Facts(
        List<Spread> spread, List<Integer> issued, List<Reading> readings, List<Roll> stated, List<Spoil> spoiled) {
    /** A lay with its plies of each colour. */
    public record Spread(int lay, List<Integer> plies, List<Use> rolls) {
        /** Whether it came to no plies. */
        public boolean isGone() {
            return plies.stream().allMatch(count -> count == 0);
        }
    }

    /** What a roll gave a lay, and any usable length that was measured on it afterwards. */
    public record Use(String id, int plies, Optional<BigDecimal> left, boolean rejected) {}

    /** A roll that was measured or rejected when so many lays had been reported. */
    public record Reading(String id, Optional<BigDecimal> left, boolean rejected, int after) {}

    /** Garments of the fabric's colour that must be cut again; {@code lay} is 0 if none was named. */
    public record Spoil(String color, String size, int lay, int garments) {}
}
