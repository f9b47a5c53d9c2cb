package org.cutorder.io.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cutorder.io.json.JsonText;
import org.cutorder.io.view.FabricView;
import org.cutorder.io.view.FloorNotes;
import org.cutorder.io.view.RollRows;
import org.cutorder.io.view.ShownPlans;
import org.cutorder.style.StyleResult;

/** The report: one page that holds its style, its script and the result as JSON. */
public final class HtmlReport {
    private HtmlReport() {}

    public static String of(StyleResult result, int index, ObjectNode resultFile) throws IOException {
        ObjectNode data = resultFile.put("selected", index);
        data.set("notes", JsonText.texts(PlainText.notes(result)));
        if (ShownPlans.of(result).stream()
                .flatMap(plan -> FabricView.of(plan).stream())
                .anyMatch(RollRows::restOnEstimates)) {
            data.put("estimatedNote", RollRows.ESTIMATED);
        }
        data.put("provisionalNote", FloorNotes.PROVISIONAL)
                .set(
                        "floorNotes",
                        JsonText.array(
                                ShownPlans.of(result),
                                plan -> JsonText.array(
                                        FabricView.of(plan), view -> JsonText.texts(FloorNotes.of(view)))));
        StringBuilder script = new StringBuilder();
        for (String name : List.of("elements", "parts", "chart", "job", "rolls", "lays", "report")) {
            script.append(Page.resource(name + ".js"));
        }
        return Page.of(
                "report.html",
                Map.of(
                        "style", Page.resource("report.css"),
                        "script", script.toString(),
                        // In a script element only "<" can end the data, and JSON may spell it as an escape.
                        "data", JsonText.of(data).replace("<", "\\u003c"),
                        "text", Page.escaped(PlainText.of(result, index))));
    }
}
