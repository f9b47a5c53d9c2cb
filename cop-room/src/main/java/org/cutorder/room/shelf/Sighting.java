package org.cutorder.room.shelf;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.cutorder.style.log.KnownRoll;

/**
 * What one job's reports have shown of a roll.
 *
 * @param uses by their starts, what its lays took
 */
record Sighting(KnownRoll roll, NavigableMap<LocalDateTime, BigDecimal> uses) {
    /**
     * What plies can still take of a roll that held so much. A roll only gets shorter, so its least measurement is its
     * last, and only what was spread after that is taken off.
     */
    static BigDecimal left(BigDecimal whole, List<Sighting> all) {
        Optional<Sighting> last = all.stream().filter(Sighting::isMeasured).min(Comparator.comparing(Sighting::least));
        return all.stream()
                .map(own -> last.map(own::takenSince).orElseGet(own::unmeasured))
                .reduce(last.map(own -> own.roll.left()).orElse(whole), BigDecimal::subtract)
                .max(BigDecimal.ZERO);
    }

    boolean isMeasured() {
        return roll.measured || roll.rejected;
    }

    private BigDecimal least() {
        return roll.rejected ? BigDecimal.ZERO : roll.leastLeft.orElseThrow();
    }

    /** What the job has taken since it last measured the roll. */
    private BigDecimal unmeasured() {
        return isMeasured() ? least().subtract(roll.left()).max(BigDecimal.ZERO) : roll.inPlies.add(roll.cutOut);
    }

    /** A measurement outside any lay has no time, but a job that came after it was told the measured length. */
    private BigDecimal takenSince(Sighting measured) {
        if (equals(measured) || measured.uses.isEmpty()) {
            return !equals(measured) && roll.stated.isMeasured() ? unmeasured() : BigDecimal.ZERO;
        }
        LocalDateTime time = measured.unmeasured().signum() > 0 ? measured.uses.firstKey() : measured.uses.lastKey();
        return uses.tailMap(time).values().stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .min(unmeasured());
    }
}
