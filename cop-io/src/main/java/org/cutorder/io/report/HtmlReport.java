package org.cutorder.io.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutorder.api.PlanningResult;
import org.cutorder.io.json.JsonText;
import org.cutorder.io.view.RollRows;
import org.cutorder.io.view.ShownPlans;

/** The report: one page that holds its style, its script and the result as JSON, and fetches nothing. */
public final class HtmlReport {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private HtmlReport() {}

    public static String of(PlanningResult result, int index, ObjectNode resultFile) throws IOException {
        ObjectNode data = resultFile.put("selected", index);
        data.set("notes", JsonText.texts(PlainText.notes(result)));
        if (ShownPlans.of(result).stream().anyMatch(RollRows::restOnEstimates)) {
            data.put("estimatedNote", RollRows.ESTIMATED);
        }
        Map<String, String> parts = Map.of(
                "style", resource("report.css"),
                "script",
                        resource("elements.js")
                                + resource("chart.js")
                                + resource("rolls.js")
                                + resource("lays.js")
                                + resource("report.js"),
                // In a script element only "<" can end the data, and JSON may spell it as an escape.
                "data", JsonText.of(data).replace("<", "\\u003c"),
                "text", PlainText.of(result, index).replace("&", "&amp;").replace("<", "&lt;"));
        return SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(parts.getOrDefault(slot.group(1), "")));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
