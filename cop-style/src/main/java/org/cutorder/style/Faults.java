package org.cutorder.style;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;

/** Gathers the faults of a style, to refuse it for all of them at once. */
final class Faults {
    private final List<Notice> found = new ArrayList<>();

    /** Refuses at once. */
    static void require(boolean holds, String path, String code, String template, Object... values) {
        if (!holds) {
            throw new BadInputException(
                    List.of(Notice.of(code, template, values).at(path)));
        }
    }

    static String checkName(String name, String kind) {
        require(
                !name.isBlank() && name.length() <= Limits.MAX_NAME_LENGTH,
                "",
                name.isBlank() ? "name-blank" : "name-too-long",
                "a " + kind + "'s name has {length} characters; give it from 1 to {limit}",
                name.strip().length(),
                Limits.MAX_NAME_LENGTH);
        return name;
    }

    static BigDecimal finite(double value, String key) {
        require(
                Double.isFinite(value),
                "/" + key,
                "value-not-finite",
                key + " is {value}; it must be a finite number",
                value);
        return BigDecimal.valueOf(value);
    }

    /** Takes a step, and keeps what it is refused for, as {@code placed} makes it. */
    void attempt(Runnable step, UnaryOperator<Notice> placed) {
        try {
            step.run();
        } catch (BadInputException refusal) {
            refusal.notices().forEach(fault -> add(placed.apply(fault)));
        }
    }

    void unless(boolean holds, String path, String code, String template, Object... values) {
        if (!holds) {
            add(Notice.of(code, template, values).at(path));
        }
    }

    void add(Notice fault) {
        found.add(fault);
    }

    void refuseAny() {
        if (!found.isEmpty()) {
            throw new BadInputException(found);
        }
    }
}
