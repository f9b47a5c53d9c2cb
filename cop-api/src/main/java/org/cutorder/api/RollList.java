package org.cutorder.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutorder.api.internal.Faults;

/**
 * A fabric's rolls, with what is looked up in them.
 *
 * @param listed whether a list was given at all
 */
record RollList(boolean listed, List<Roll> rolls, Map<String, Roll> byId, Set<String> colors) {
    static final RollList NONE = new RollList(false, List.of(), Map.of(), Set.of());
    private static final String ROLLS = RollConsistency.ROLLS;

    /** Refuses too many rolls, and two with one id. */
    static RollList of(List<Roll> shelf) {
        Faults faults = new Faults();
        faults.unless(
                shelf.size() <= Limits.MAX_ROLLS,
                ROLLS,
                "over-limit",
                "{count:,} rolls are over the limit of {limit:,}; list only those that this order may be cut from",
                shelf.size(),
                Limits.MAX_ROLLS);
        faults.refuseAny();

        Map<String, Roll> byId = new HashMap<>();
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < shelf.size(); i++) {
            String id = shelf.get(i).id();
            byId.put(id, shelf.get(i));
            Integer first = places.putIfAbsent(id, i);
            if (first != null) {
                faults.add(Notice.of(
                                "roll-id-repeated",
                                "rolls {first} and {second} both have the id \"{id}\"; give each roll an id of its own, or list it once",
                                first + 1,
                                i + 1,
                                id)
                        .at(ROLLS + "/" + i + "/id"));
            }
        }
        faults.refuseAny();
        return new RollList(
                true, List.copyOf(shelf), byId, shelf.stream().map(Roll::color).collect(Collectors.toSet()));
    }
}
