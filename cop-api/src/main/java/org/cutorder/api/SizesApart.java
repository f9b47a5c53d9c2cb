package org.cutorder.api;

import java.util.List;
import java.util.stream.Stream;
import org.cutorder.api.internal.DataRule;

/** No two sizes of one list are in one marker. */
@SuppressWarnings("exports")
public record SizesApart(List<List<String>> value) implements DataRule {
    /** Checks the value. */
    public SizesApart {
        value = Field.of(Rule.SIZES_APART).nameLists(value);
    }

    @Override
    public Rule rule() {
        return Rule.SIZES_APART;
    }

    @Override
    public Stream<String> names() {
        return value.stream().flatMap(List::stream);
    }

    @Override
    public DataRule after(DataRule earlier) {
        return new SizesApart(ColorsApart.both(((SizesApart) earlier).value, value));
    }

    @Override
    public double marker(Counts ratio) {
        return ColorsApart.together(value, ratio);
    }
}
