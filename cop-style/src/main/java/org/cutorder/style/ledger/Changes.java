package org.cutorder.style.ledger;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutorder.api.Lay;

/**
 * How a revision differs from the one before. Lays go by their numbers.
 *
 * @param before each lay that was changed or dropped, as it was
 * @param sheets the lays whose sheets are to be printed again
 * @param tickets the same for their tickets
 */
public record Changes(List<Integer> added, Map<Integer, Lay> before, Set<Integer> sheets, Set<Integer> tickets) {
    /** No difference. */
    public static final Changes NONE = new Changes(List.of(), Map.of(), Set.of(), Set.of());
}
