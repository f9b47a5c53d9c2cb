package org.cutorder.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.view.FabricToDraw;
import org.cutorder.io.view.ShownPlans;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/**
 * The result file of a style, both ways. It is the lead fabric's result file, with each plan widened to all fabrics.
 */
public final class StyleResultJson {
    private final Formulas formulas;
    private final ResultJson results;

    public StyleResultJson(Formulas formulas) {
        this.formulas = formulas;
        results = new ResultJson(formulas);
    }

    public ObjectNode write(StyleResult result) {
        ObjectNode json = results.writeOutcome(result.lead()).put("summary", result.summary());
        json.set("plans", JsonText.array(result.plans(), StyleResultJson::write));
        if (!result.style().isPlain()) {
            json.set(
                    "closestPlans",
                    JsonText.array(
                            result.plans().isEmpty() ? ShownPlans.of(result) : List.of(), StyleResultJson::write));
            json.remove(List.of("startingPlan", "saving"));
        }
        result.limitingFabric().ifPresent(name -> json.put("limitingFabric", name));
        return StyleJson.addTo(json, result.style(), formulas);
    }

    public static ObjectNode write(StylePlan plan) {
        if (plan.style().isPlain()) {
            return write(plan, 0, JsonText.object());
        }
        ObjectNode json = JsonText.object()
                .put("error", plan.error())
                .put("cost", plan.cost())
                .put("overcut", plan.lead().overcut())
                .put("undercut", plan.lead().undercut())
                .put("lowerBound", plan.lowerBound())
                .put("optimal", plan.isOptimal())
                .put("valid", plan.isValid());
        return json.set(
                "fabrics",
                JsonText.array(IntStream.range(0, plan.fabrics().size()).boxed().toList(), f -> {
                    Order own = plan.fabrics().get(f).problem().order();
                    ObjectNode part = JsonText.object()
                            .put("name", plan.style().fabrics().get(f).name());
                    part.set("colors", JsonText.texts(own.colors()));
                    part.set("needed", JsonText.table(own.quantities()));
                    part.set(
                            "toDraw",
                            JsonText.decimals(FabricToDraw.of(plan.fabrics().get(f))));
                    return write(plan, f, part);
                }));
    }

    private static ObjectNode write(StylePlan plan, int fabric, ObjectNode json) {
        json.setAll(ResultJson.write(plan.fabrics().get(fabric)));
        if (!plan.style().deliveries().isEmpty()) {
            json.set("deliveries", JsonText.array(plan.deliveries(fabric), filling -> {
                ObjectNode entry =
                        JsonText.object().put("name", filling.delivery().name());
                entry.set(
                        "lays",
                        JsonText.ints(
                                filling.lays().stream().mapToInt(lay -> lay + 1).toArray()));
                filling.lays().stream().max(Integer::compare).ifPresent(last -> entry.put("completedByLay", last + 1));
                return entry.put("missing", filling.missing());
            }));
        }
        return json;
    }

    public StyleResult read(JsonField root) {
        JsonField plans = root.get("plans");
        Style style = ProblemJson.read(root, new ArrayList<>(), formulas);
        if (style.isPlain()) {
            return StyleResult.of(style, ResultJson.read(root, style.leadProblem(), plan -> plan));
        }
        PlanningResult lead = ResultJson.read(
                root, style.leadProblem(), plan -> parts(plan, style).get(0));
        List<StylePlan> whole = plans.list(plan -> {
            List<JsonField> parts = parts(plan, style);
            List<Lay> leadLays = ProblemJson.fitting(parts.get(0), style.leadProblem());
            return plan.build(() -> StylePlan.of(
                    style,
                    IntStream.range(0, parts.size())
                            .mapToObj(f -> ResultJson.plan(parts.get(f), style.problem(f, leadLays)))
                            .toList()));
        });
        return StyleResult.of(
                style,
                lead,
                whole,
                root.find("limitingFabric").map(JsonField::label).orElse(null),
                root.get("summary").text());
    }

    /** A plan's part for each of a style's fabrics, found by name. */
    public static List<JsonField> parts(JsonField plan, Style style) {
        List<JsonField> parts = plan.get("fabrics").list(part -> part);
        return style.fabrics().stream()
                .map(fabric -> parts.stream()
                        .filter(part -> part.get("name").label().equals(fabric.name()))
                        .findFirst()
                        .orElseThrow(() -> BadInput.of(
                                        "fabric-without-lays",
                                        "{field} has no lays of the fabric {fabric:q}; use a plan made for this style",
                                        plan.get("fabrics").path(),
                                        fabric.name())
                                .at(plan.pointer("fabrics"))))
                .toList();
    }
}
