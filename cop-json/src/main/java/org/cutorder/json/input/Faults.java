package org.cutorder.json.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;

/** Gathers the faults of one pass over input, so that they are all reported at once. */
public final class Faults {
    /** A file with more is not of the kind that it was taken for, and a refusal of each value would be slow. */
    private static final int MOST = 1_000;

    private final Set<Notice> found = new LinkedHashSet<>();

    /** What each item gives, or one refusal for all the items that are at fault. */
    public static <S, T> List<T> each(Collection<S> items, Function<S, T> reader) {
        Faults faults = new Faults();
        List<T> read = new ArrayList<>(items.size());
        items.forEach(item -> faults.attempt(() -> read.add(reader.apply(item))));
        faults.refuseAny();
        return Collections.unmodifiableList(read);
    }

    /** Takes a step, and keeps what it is refused for. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (BadInputException refusal) {
            found.addAll(refusal.notices());
            if (found.size() >= MOST) {
                refuseAny();
            }
        }
    }

    /** What a step gives, or nothing if it is refused. */
    public <T> Optional<T> value(Supplier<T> step) {
        List<T> value = new ArrayList<>(1);
        attempt(() -> value.add(step.get()));
        return value.stream().findFirst();
    }

    /** Whether all has gone well so far. */
    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** Throws, if anything was refused. */
    public void refuseAny() {
        if (!found.isEmpty()) {
            throw new BadInput(List.copyOf(found));
        }
    }
}
