package org.cutorder.io.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.samskivert.mustache.Mustache;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutorder.io.output.Content;
import org.cutorder.io.view.FloorNotes;
import org.cutorder.io.view.LaySheetLabels;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.json.view.ShownPlans;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/** The report: one page that holds its style, its script and the result as JSON. */
public final class HtmlReport {

    private HtmlReport() {}

    public static Content of(StyleResult result, int index, ObjectNode resultFile) {
        ObjectNode data = resultFile.put("selected", index);
        data.set("notes", JsonText.texts(PlainText.notes(result)));
        if (ShownPlans.of(result).stream()
                .flatMap(plan -> FabricView.of(plan).stream())
                .anyMatch(RollRows::restOnEstimates)) {
            data.put("estimatedNote", RollRows.ESTIMATED);
        }
        data.put("provisionalNote", FloorNotes.PROVISIONAL)
                .set(
                        "views",
                        JsonText.streamed(
                                ShownPlans.of(result),
                                plan -> JsonText.array(
                                        IntStream.range(0, plan.fabrics().size())
                                                .boxed()
                                                .toList(),
                                        f -> view(plan, f))));
        Mustache.Lambda json = (fragment, out) -> JsonText.write(data, out);
        return Page.of("report.html", Map.of("data", json, "text", PlainText.of(result, index)));
    }

    /** What the page shows of a fabric, and the result file does not have. */
    private static ObjectNode view(StylePlan plan, int fabric) {
        FabricView view = new FabricView(plan, fabric);
        ObjectNode json = JsonText.object().set("floorNotes", JsonText.texts(FloorNotes.of(view)));
        Optional<String> unit = view.fabric().lengthUnit();
        json.putObject("boxes")
                .put("realLength", LaySheetLabels.withUnit(LaySheetLabels.REAL_LENGTH, unit))
                .put("issued", LaySheetLabels.ISSUED)
                .<ObjectNode>set(
                        "ofRoll",
                        JsonText.texts(LaySheetLabels.boxes(true).stream()
                                .map(box -> LaySheetLabels.withUnit(box, unit))
                                .toList()))
                .<ObjectNode>set("ofColor", JsonText.texts(LaySheetLabels.boxes(false)))
                .<ObjectNode>set("ofSpoiled", JsonText.texts(LaySheetLabels.OF_SPOILED))
                .set("signatures", JsonText.texts(LaySheetLabels.SIGNATURES));
        view.units().ifPresent(note -> json.put("unitsNote", note));
        view.spreading().ifPresent(note -> json.put("spreadingNote", note));
        return AccountTables.apply(plan) ? json.set("account", HandOffJson.account(plan, List.of(fabric))) : json;
    }
}
