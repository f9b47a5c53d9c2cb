package org.cutorder.api;

import java.util.Collections;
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
        value = Collections.unmodifiableMap(new TreeMap<>(value));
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
    public double lay(Counts ratio, Counts plies) {
        return value.entrySet().stream()
                .mapToInt(most -> Math.max(0, plies.of(most.getKey()) - most.getValue()))
                .sum();
    }
}
