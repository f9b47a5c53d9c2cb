package org.cutorder.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cutorder.api.internal.DataRule;

/** By colour, its most plies in one lay. */
@SuppressWarnings("exports")
public record MaxPliesByColor(Map<String, Integer> value) implements DataRule {
    /** Checks the value. */
    public MaxPliesByColor {
        value.forEach((color, most) -> new Field(
                        Rule.MAX_PLIES_BY_COLOR.path() + Field.step(color), "maxPliesByColor of {color}", color)
                .atLeast(1, most));
        Map<String, Integer> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        byName.putAll(value);
        value = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
    }

    @Override
    public Rule rule() {
        return Rule.MAX_PLIES_BY_COLOR;
    }

    @Override
    public Stream<String> names() {
        return value.keySet().stream();
    }

    @Override
    public DataRule after(DataRule earlier) {
        Map<String, Integer> both = new LinkedHashMap<>(((MaxPliesByColor) earlier).value);
        both.putAll(value);
        return value.isEmpty() ? this : new MaxPliesByColor(both);
    }

    @Override
    public double lay(Counts ratio, Counts plies) {
        return value.entrySet().stream()
                .mapToInt(most -> Math.max(0, plies.of(most.getKey()) - most.getValue()))
                .sum();
    }
}
