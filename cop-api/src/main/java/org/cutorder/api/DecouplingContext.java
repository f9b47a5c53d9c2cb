package org.cutorder.api;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link Decoupler} may want to know besides the markers. */
public final class DecouplingContext implements StopSignal {
    private final StopSignal stop;
    private final @Nullable FabricLayerPlan previous;

    private DecouplingContext(StopSignal stop, @Nullable FabricLayerPlan previous) {
        this.stop = Objects.requireNonNull(stop, "stop");
        this.previous = previous;
    }

    /** No deadline and no earlier plies. */
    public static DecouplingContext none() {
        return of(() -> false);
    }

    /** Stops when {@code stop} says so, and has no earlier plies. */
    public static DecouplingContext of(StopSignal stop) {
        return new DecouplingContext(stop, null);
    }

    /** This context with the plies of as many, similar, markers to start from. */
    public DecouplingContext withPrevious(FabricLayerPlan plies) {
        return new DecouplingContext(stop, Objects.requireNonNull(plies, "plies"));
    }

    /** The plies of as many, similar, markers. */
    public Optional<FabricLayerPlan> previous() {
        return Optional.ofNullable(previous);
    }

    @Override
    public boolean shouldStop() {
        return stop.shouldStop();
    }

    @Override
    public Optional<Duration> timeLeft() {
        return stop.timeLeft();
    }
}
