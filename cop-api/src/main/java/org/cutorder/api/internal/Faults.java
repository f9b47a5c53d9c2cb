package org.cutorder.api.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;

/** Gathers the faults that one pass over a value finds, to refuse it for all of them at once. */
public final class Faults {
    private final List<Notice> found = new ArrayList<>();

    /** Refuses at once. */
    public static void require(boolean holds, String path, String code, String template, Object... values) {
        if (!holds) {
            throw refusal(path, code, template, values);
        }
    }

    /** The refusal of one fault. */
    public static BadInputException refusal(String path, String code, String template, Object... values) {
        return new BadInputException(List.of(Notice.of(code, template, values).at(path)));
    }

    /** The value of a key, which is refused unless it is a finite number. */
    public static BigDecimal finite(double value, String key) {
        require(
                Double.isFinite(value),
                "/" + key,
                "value-not-finite",
                key + " is {value}; it must be a finite number",
                value);
        return BigDecimal.valueOf(value);
    }

    /** Keeps a fault, unless a condition holds. */
    public void unless(boolean holds, String path, String code, String template, Object... values) {
        if (!holds) {
            add(Notice.of(code, template, values).at(path));
        }
    }

    /** Keeps a fault. */
    public void add(Notice fault) {
        found.add(fault);
    }

    /** Takes a step, and keeps what it is refused for. */
    public void attempt(Runnable step) {
        attempt(step, fault -> fault);
    }

    /** The same, with each fault as {@code placed} makes it. */
    public void attempt(Runnable step, UnaryOperator<Notice> placed) {
        try {
            step.run();
        } catch (BadInputException refusal) {
            refusal.notices().forEach(fault -> add(placed.apply(fault)));
        }
    }

    /** Refuses the value if it has any fault. */
    public void refuseAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(found);
        }
    }
}
