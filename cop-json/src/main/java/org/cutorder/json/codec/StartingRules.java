package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Order;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;

/**
 * A file of usual rules for a newcomer to correct. JSON has no comments, so its notes are under a key that every reader
 * passes over.
 */
public final class StartingRules {
    static final String NOTE = "$comment";
    private static final String MARK = "REPLACE";
    private static final int SHORTEST_CENTIMETRES = 110;
    private static final int LONGEST_CENTIMETRES = 140;

    private static final int USUAL_MIN_PLIES = 5;

    private StartingRules() {}

    public static ObjectNode write(Order order, List<String> sizesFromSmallToLarge) {
        ObjectNode json = JsonText.object();
        ObjectNode rules = noted(
                        json.putObject("constraints"),
                        "the most plies that your knife cuts, the fewest that are worth a lay, how many lays may be lower, your table's length in metres, and what the buyer accepts")
                .put("maxPlies", 80)
                .put("minPlies", minPlies(order))
                .put("maxRemainderLays", 2)
                .put("maxMarkerLength", 8);
        rules.putObject("overcut").put("percent", 3);
        rules.putObject("undercut").put("pieces", 0);
        ObjectNode fabric = noted(
                        rules.putObject("fabric"),
                        "the metres that a garment of each size takes in a marker, that a marker takes besides, and that each ply loses")
                .put("lengthUnit", "m");
        ObjectNode lengths = fabric.putObject("sizeLengths");
        int steps = Math.max(1, sizesFromSmallToLarge.size() - 1);
        IntStream.range(0, sizesFromSmallToLarge.size())
                .forEach(s -> lengths.put(
                        sizesFromSmallToLarge.get(s),
                        BigDecimal.valueOf(
                                SHORTEST_CENTIMETRES + (long) s * (LONGEST_CENTIMETRES - SHORTEST_CENTIMETRES) / steps,
                                2)));
        fabric.put("markerAllowance", new BigDecimal("0.1")).put("endLoss", new BigDecimal("0.04"));
        noted(rules.putObject("costs"), "your prices of a metre of fabric, a lay, a new marker and a ply")
                .put("perLength", new BigDecimal("3.5"))
                .put("perLay", 15)
                .put("perMarker", 10)
                .put("perPly", new BigDecimal("0.05"));
        return json;
    }

    /** No more than any size has garments, so that a plan exists; and fewer for a small order. */
    private static int minPlies(Order order) {
        int smallest = IntStream.range(0, order.sizes().size())
                .map(s -> Arrays.stream(order.quantities())
                        .mapToInt(row -> row[s])
                        .sum())
                .filter(garments -> garments > 0)
                .min()
                .orElse(1);
        return Math.max(1, Math.min(USUAL_MIN_PLIES, smallest / 2));
    }

    private static ObjectNode noted(ObjectNode json, String what) {
        return json.put(NOTE, MARK + " these usual values with " + what + ". Then delete this line.");
    }

    /** Refuses rules that still have such a note, since their plans would rest on made-up figures. */
    static void checkReplaced(JsonField rules) {
        Faults.each(
                Stream.of(Optional.of(rules), rules.find("fabric"), rules.find("costs"))
                        .flatMap(Optional::stream)
                        .toList(),
                part -> {
                    if (part.node().path(NOTE).asText().startsWith(MARK)) {
                        throw BadInput.of(
                                        "rules-not-replaced",
                                        "{field} still has made-up values; put in your own, and then delete its line that starts with {key:q}",
                                        part.path().isEmpty() ? "the file" : part.path(),
                                        NOTE)
                                .at(part.pointer(NOTE));
                    }
                    return part;
                });
    }
}
