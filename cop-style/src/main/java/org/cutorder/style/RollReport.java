package org.cutorder.style;

import java.math.BigDecimal;
import java.util.Optional;
import org.cutorder.api.internal.Faults;

/**
 * What a roll really gave a lay.
 *
 * <pre>{@code
 * List<RollReport> rolls = List.of(RollReport.of("R1", 7).withLeft(3.2), RollReport.of("R2", 0).asRejected());
 * }</pre>
 *
 * @param plies may be 0
 * @param left the usable length that was measured on it afterwards. Without one, its length is still an estimate
 * @param rejected whether it gives nothing more. What is on it is then not charged
 */
public record RollReport(String id, int plies, Optional<BigDecimal> left, boolean rejected) {
    /** A roll that gave so many plies. */
    public static RollReport of(String id, int plies) {
        return new RollReport(id, plies, Optional.empty(), false);
    }

    /** This report with the length that was left. */
    public RollReport withLeft(double length) {
        return new RollReport(id, plies, Optional.of(Faults.finite(length, "left")), rejected);
    }

    /** This report of a roll that gives nothing more. */
    public RollReport asRejected() {
        return new RollReport(id, plies, left, true);
    }
}
