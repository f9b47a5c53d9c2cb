package org.cutorder.core.rules;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;

/** Gathers what a plan breaks into one violation a rule, which words the first place and counts the others. */
public final class Violations {
    private final Map<Rule, Tally> tallies = new EnumMap<>(Rule.class);

    private static final class Tally {
        final String first;
        double excess;
        int places;

        Tally(String first) {
            this.first = first;
        }
    }

    public static String format(String template, Object... arguments) {
        // It writes what Locale.ROOT does, and the JDK has a much quicker path for it.
        return new Formatter(Locale.US).format(template, arguments).toString();
    }

    public void add(Rule rule, double excess, Supplier<String> message) {
        Tally tally = tallies.computeIfAbsent(rule, key -> new Tally(message.get()));
        tally.excess += excess;
        tally.places++;
    }

    /** Checks a count of the lay with this number, or of the whole plan if the number is 0. */
    public void atMost(Rule rule, OptionalInt limit, int value, int lay, String what) {
        if (limit.isPresent() && value > limit.getAsInt()) {
            addCount(rule, limit.getAsInt(), value, lay, what);
        }
    }

    public void atLeast(Rule rule, OptionalInt limit, int value, int lay, String what) {
        if (value < limit.orElse(1)) {
            addCount(rule, limit.orElse(1), value, lay, what);
        }
    }

    private void addCount(Rule rule, int limit, int value, int lay, String what) {
        add(
                rule,
                Math.abs(value - limit),
                () -> format(
                        "%s has %,d %s; %s is %,d",
                        lay == 0 ? "the plan" : "lay " + lay, value, what, rule.key(), limit));
    }

    public List<Violation> list() {
        List<Violation> list = new ArrayList<>();
        tallies.forEach((rule, tally) -> list.add(new Violation(
                rule,
                tally.excess,
                tally.first + (tally.places > 1 ? " (and " + (tally.places - 1) + " more like it)" : ""))));
        return list;
    }
}
