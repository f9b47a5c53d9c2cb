package org.cutorder.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A loosening of the rules under which a plan was found. A smaller one may do too.
 *
 * @param limits the rules to change, all of them together, and the value for each. For {@code overcut} and
 *     {@code undercut} that is garments a cell, for {@code stock} and {@code rolls} the most that a colour lacks, and
 *     for {@code libraryOnly} and a house rule, which are to be dropped, 0
 * @param message the same for a person to read
 */
public record Remedy(Map<Rule, BigDecimal> limits, String message) {
    /** Copies the limits. */
    public Remedy {
        limits = Collections.unmodifiableMap(new TreeMap<>(limits));
    }

    @Override
    public String toString() {
        return message;
    }
}
