package org.cutorder.api;

import java.util.List;
import java.util.stream.Stream;
import org.cutorder.api.internal.DataRule;

/** No two colours of one list are in one lay. */
@SuppressWarnings("exports")
public record ColorsApart(List<List<String>> value) implements DataRule {
    /** Checks the value. */
    public ColorsApart {
        value = Field.of(Rule.COLORS_APART).nameLists(value);
    }

    @Override
    public Rule rule() {
        return Rule.COLORS_APART;
    }

    @Override
    public Stream<String> names() {
        return value.stream().flatMap(List::stream);
    }

    @Override
    public double lay(Counts ratio, Counts plies) {
        return together(value, plies);
    }

    @Override
    public DataRule after(DataRule earlier) {
        return new ColorsApart(both(((ColorsApart) earlier).value, value));
    }

    /** No lists at all clear the earlier ones. */
    static List<List<String>> both(List<List<String>> earlier, List<List<String>> later) {
        return later.isEmpty()
                ? later
                : Stream.concat(earlier.stream(), later.stream()).distinct().toList();
    }

    /** In each list, the counts beside the greatest. */
    static int together(List<List<String>> lists, Counts counts) {
        int excess = 0;
        for (List<String> names : lists) {
            int most = 0;
            for (String name : names) {
                int count = counts.of(name);
                excess += Math.min(most, count);
                most = Math.max(most, count);
            }
        }
        return excess;
    }
}
