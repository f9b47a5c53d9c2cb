package org.cutorder.style;

import java.math.BigDecimal;
import org.cutorder.api.Fabric;

/**
 * What a job has shown of one fabric's lengths so far. It starts from the errors that were stated, and moves towards
 * what is measured. Each re-plan uses it, and so can the next job from the same mill and the same CAD room.
 *
 * @param rolls from the rolls whose ends were measured
 * @param markers from the markers that are nested, against their estimates
 */
public record Learned(Lengths rolls, Lengths markers) {
    /**
     * How true lengths lie about the stated ones, as shares: see {@link Fabric#rollLengthBias()} and
     * {@link Fabric#rollLengthError()}.
     *
     * @param count the lengths that it rests on
     */
    public record Lengths(BigDecimal bias, BigDecimal error, int count) {}

    /** A fabric with these errors in place of its own. */
    public Fabric applyTo(Fabric fabric) {
        return fabric.toBuilder()
                .rollLengthBias(rolls.bias)
                .rollLengthError(rolls.error)
                .markerLengthBias(markers.bias)
                .markerLengthError(markers.error)
                .build();
    }
}
