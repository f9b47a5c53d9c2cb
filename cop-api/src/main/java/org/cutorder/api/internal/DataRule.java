package org.cutorder.api.internal;

import java.util.stream.Stream;
import org.cutorder.api.HouseRule;
import org.cutorder.api.Rule;

/** A house rule of cop's own, which a file holds as data. */
public interface DataRule extends HouseRule {
    /** Its description. */
    Rule rule();

    /** Its data, of the description's kind. */
    Object value();

    /** This rule given after another of its class. It takes that one's place, unless both can hold. */
    default DataRule after(DataRule earlier) {
        return this;
    }

    /** The names of colours or sizes that it speaks of. */
    default Stream<String> names() {
        return Stream.empty();
    }

    @Override
    default String name() {
        return rule().key();
    }
}
