package org.cutorder.room.shelf;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutorder.api.internal.Values;
import org.cutorder.style.log.KnownRoll;

/**
 * What one job's reports have shown of a roll.
 *
 * @param uses by their starts, what its lays took
 */
record Sighting(String job, KnownRoll roll, NavigableMap<LocalDateTime, BigDecimal> uses) {

    /**
     * What plies can still take of a roll that held so much. A roll only gets shorter, so its least measurement is its
     * last, and only what was spread after that is taken off.
     */
    static BigDecimal left(BigDecimal whole, List<Sighting> all) {
        if (all.isEmpty()) {
            return whole.max(BigDecimal.ZERO);
        }
        Optional<Sighting> last = last(all);
        BigDecimal left = all.stream()
                .map(own -> last.map(own::takenSince).orElseGet(own::unmeasured))
                .reduce(last.map(own -> own.roll.left()).orElse(whole), BigDecimal::subtract);
        // Other jobs' lays that are on a table still count on the roll, so what they have taken already is counted
        // back.
        BigDecimal onTables = sum(all.stream()
                .filter(own -> last.isPresent() && !own.equals(last.get()))
                .map(own -> own.roll.onTables));
        BigDecimal missing =
                whole.subtract(left).subtract(sum(all.stream().map(own -> own.roll.inPlies.add(own.roll.cutOut))));
        boolean taken = Shelves.explains(onTables, missing) && all.stream().noneMatch(own -> own.roll.rejected);
        return (taken ? left.add(onTables) : left).max(BigDecimal.ZERO);
    }

    private static BigDecimal sum(Stream<BigDecimal> lengths) {
        return lengths.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Optional<Sighting> last(List<Sighting> all) {
        return all.stream().filter(Sighting::isMeasured).min(Comparator.comparing(Sighting::least));
    }

    static Optional<BigDecimal> lastMeasurement(List<Sighting> all) {
        return last(all).map(Sighting::least).map(Values::plain);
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
        // Of two lays that were planned for the same time, the one that was handed the longer roll came first.
        boolean later = roll.stated.length().compareTo(measured.roll.stated.length()) <= 0;
        return uses.tailMap(time, later).values().stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .min(unmeasured());
    }
}
