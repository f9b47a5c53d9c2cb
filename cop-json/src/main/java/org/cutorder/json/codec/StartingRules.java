package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Notice;

/**
 * A file of usual rules for a newcomer to correct. JSON has no comments, so its notes are under a key that every reader
 * passes over.
 */
public final class StartingRules {
    static final String NOTE = "$comment";
    private static final String MARK = "REPLACE";
    private static final int SHORTEST_CENTIMETRES = 110;
    private static final int LONGEST_CENTIMETRES = 140;

    private StartingRules() {}

    public static ObjectNode write(List<String> sizesFromSmallToLarge) {
        ObjectNode json = JsonText.object();
        ObjectNode rules = noted(
                        json.putObject("constraints"),
                        "the plies that your knife cuts, your table's length in metres, and what the buyer accepts")
                .put("maxPlies", 80)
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

    private static ObjectNode noted(ObjectNode json, String what) {
        return json.put(NOTE, MARK + " these usual values with " + what + ". Then delete this line.");
    }

    /** A warning if some rules still have such a note. */
    static Stream<Notice> warning(JsonField rules) {
        boolean marked = Stream.of(
                        rules.node(), rules.node().path("fabric"), rules.node().path("costs"))
                .anyMatch(part -> part.path(NOTE).asText().startsWith(MARK));
        return marked
                ? Stream.of(Notice.of(
                                "rules-not-replaced",
                                "Some rules are still marked as usual values to replace. Put in your own before you cut.")
                        .at(rules.pointer()))
                : Stream.empty();
    }
}
