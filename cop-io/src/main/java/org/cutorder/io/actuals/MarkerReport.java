package org.cutorder.io.actuals;

import java.util.Map;
import java.util.Optional;

/**
 * What a file says of one nested marker.
 *
 * @param place where its length stands
 * @param ratio by the file's names of the sizes; empty if it gives none
 */
record MarkerReport(
        Object place, Length length, Map<String, Long> ratio, Optional<Length> width, Optional<String> group) {
    /** A report of nothing but a length. */
    static MarkerReport of(Object place, Length length) {
        return new MarkerReport(place, length, Map.of(), Optional.empty(), Optional.empty());
    }
}
