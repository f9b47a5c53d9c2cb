package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Brings a result of format 1 up to date. Its plans were made under other defaults, which are written into it here, so
 * that they stay the valid plans that they were. A problem has no plans, and gets today's defaults.
 */
final class Migration {
    private static final BigDecimal ERROR_RATE = new BigDecimal("0.02");

    /** The greatest stock that can be stated. */
    private static final BigDecimal UNLIMITED = new BigDecimal("1000000000000");

    private static final int WHOLE_PERCENT = 100;

    private Migration() {}

    /** Changes the file's tree, and returns it. What is not as cop wrote it is left for the readers to refuse. */
    static JsonField ofResult(JsonField root) {
        JsonNode file = root.node();
        if (!ProblemJson.isResult(root) || file.path("formatVersion").asInt(1) > 1) {
            return root;
        }
        JsonNode plan = file.path("plans").path(0);
        JsonNode colors = file.path("order").path("colors");
        upgrade(file.path("constraints"), true, texts(colors), plan);
        for (int f = 0; f < file.path("fabrics").size(); f++) {
            JsonNode fabric = file.path("fabrics").path(f);
            upgrade(
                    fabric.path("constraints"),
                    f == 0,
                    ownColors(fabric, texts(colors)),
                    plan.path("fabrics").path(f));
        }
        ((ObjectNode) file).put("formatVersion", ProblemJson.FORMAT_VERSION);
        return root;
    }

    private static void upgrade(JsonNode constraints, boolean leads, List<String> colors, JsonNode plan) {
        if (!(constraints instanceof ObjectNode rules)) {
            return;
        }
        if (leads && !rules.hasNonNull("undercut") && !rules.hasNonNull("maxErrorRate")) {
            rules.put("maxErrorRate", ERROR_RATE);
        }
        if (rules.path("undercut") instanceof ObjectNode undercut
                && undercut.path("percent").asDouble() > WHOLE_PERCENT) {
            undercut.put("percent", WHOLE_PERCENT);
        }
        // A job's ledger has the rolls that it has used up or rejected.
        Set<String> onRolls = Stream.of(
                        rules.path("fabric").path("rolls"), plan.path("ledger").path("statedRolls"))
                .flatMap(rolls -> rolls.findValuesAsText("color").stream())
                .collect(Collectors.toSet());
        if (!onRolls.isEmpty()) {
            ObjectNode fabric = member(rules, "fabric");
            Stream.of("rollLengthError", "markerLengthError")
                    .filter(key -> !fabric.has(key))
                    .forEach(key -> fabric.put(key, 0));
            colors.stream()
                    .filter(color ->
                            !onRolls.contains(color) && !fabric.path("stock").has(color))
                    .forEach(color -> member(fabric, "stock").put(color, UNLIMITED));
        }
    }

    private static ObjectNode member(ObjectNode owner, String key) {
        return owner.path(key) instanceof ObjectNode own ? own : owner.putObject(key);
    }

    private static List<String> ownColors(JsonNode fabric, List<String> garmentColors) {
        JsonNode mapped = fabric.path("colors");
        return garmentColors.stream()
                .filter(color -> !mapped.path(color).isNull())
                .map(color -> mapped.has(color) ? mapped.path(color).asText() : color)
                .toList();
    }

    private static List<String> texts(JsonNode list) {
        List<String> texts = new ArrayList<>();
        list.forEach(item -> texts.add(item.asText()));
        return texts;
    }
}
