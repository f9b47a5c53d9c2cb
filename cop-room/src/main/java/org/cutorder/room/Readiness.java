package org.cutorder.room;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/**
 * When a delivery is cut, in every fabric and with all those before it. A job without deliveries is one, by its name.
 *
 * @param ready empty if it is held up, or if its job has no plan
 * @param shortOf the materials and colours that hold it up
 */
public record Readiness(
        String job,
        String name,
        int garments,
        Optional<LocalDateTime> due,
        Optional<LocalDateTime> ready,
        List<String> shortOf) {
    /** How long after its date it is ready; zero if it is on time, has no date or is held up. */
    public Duration lateness() {
        return due.flatMap(time -> ready.filter(time::isBefore).map(own -> Duration.between(time, own)))
                .orElse(Duration.ZERO);
    }

    /** Whether it is ready, and not after its date. */
    public boolean isOnTime() {
        return ready.isPresent() && lateness().isZero();
    }

    /** How it fares, in words: "on time", "2 h 5 min late" or "held up". */
    public String verdict() {
        long minutes = lateness().toMinutes();
        if (ready.isEmpty()) {
            return "held up";
        }
        return minutes == 0
                ? due.map(any -> "on time").orElse("no date")
                : ((minutes >= 60 ? minutes / 60 + " h " : "") + minutes % 60 + " min late");
    }

    String outcome() {
        return ready.map(time -> "ready at " + time + ", ").orElse("") + verdict();
    }
}
