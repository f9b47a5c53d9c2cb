package org.cutorder.style;

import java.math.BigDecimal;
import java.util.Optional;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Values;

/**
 * What a roll really gave a lay.
 *
 * <pre>{@code
 * List<RollReport> rolls = List.of(RollReport.of("R1", 7).withLeft(3.2), RollReport.of("R2", 0).asRejected());
 * }</pre>
 *
 * @param plies may be 0
 * @param left the usable length that was measured on it afterwards. Without one, its length is still an estimate
 * @param leftWeight the same in kilograms, for a roll whose weight is known
 * @param cutOut the length that was cut out of it for flaws
 * @param rejected whether it gives nothing more. What is on it is then not charged
 * @param confirmed whether the figures are right, although they make the roll far longer or shorter than its ticket
 */
public record RollReport(
        String id,
        int plies,
        Optional<BigDecimal> left,
        Optional<BigDecimal> leftWeight,
        BigDecimal cutOut,
        boolean rejected,
        boolean confirmed) {
    /** Puts the lengths in one form, so that equal reports are {@code equals}. */
    public RollReport {
        left = left.map(Values::plain);
        leftWeight = leftWeight.map(Values::plain);
        cutOut = Values.plain(cutOut);
    }

    /** A roll that gave so many plies. */
    public static RollReport of(String id, int plies) {
        return new RollReport(id, plies, Optional.empty(), Optional.empty(), BigDecimal.ZERO, false, false);
    }

    /** This report with the length that was left. */
    public RollReport withLeft(double length) {
        return new RollReport(
                id, plies, Optional.of(Faults.finite(length, "left")), leftWeight, cutOut, rejected, confirmed);
    }

    /** This report with the weight that was left. */
    public RollReport withLeftWeight(double kilograms) {
        return new RollReport(
                id, plies, left, Optional.of(Faults.finite(kilograms, "leftWeight")), cutOut, rejected, confirmed);
    }

    /** This report with the length that was cut out for flaws. */
    public RollReport withCutOut(double length) {
        return new RollReport(id, plies, left, leftWeight, Faults.finite(length, "cutOut"), rejected, confirmed);
    }

    /** This report of a roll that gives nothing more. */
    public RollReport asRejected() {
        return new RollReport(id, plies, left, leftWeight, cutOut, true, confirmed);
    }

    /** This report with its figures confirmed, or not. */
    public RollReport withConfirmed(boolean sure) {
        return new RollReport(id, plies, left, leftWeight, cutOut, rejected, sure);
    }
}
