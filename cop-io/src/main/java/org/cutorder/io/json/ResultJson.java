package org.cutorder.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Remedy;
import org.cutorder.api.Rule;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;
import org.cutorder.io.view.LayRow;
import org.cutorder.io.view.RollRows;
import org.cutorder.io.view.UncutCells;

/** The result file, both ways. It holds its problem too, so that it reads back whole. */
public final class ResultJson {
    private final Formulas formulas;

    /** The format, with this kind of cost formula. */
    public ResultJson(Formulas formulas) {
        this.formulas = formulas;
    }

    private static String key(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public ObjectNode write(PlanningResult result) {
        return ProblemJson.addTo(writeOutcome(result), result.problem(), formulas);
    }

    /** All of the file but its problem. */
    ObjectNode writeOutcome(PlanningResult result) {
        ObjectNode json = JsonText.object()
                .put("formatVersion", ProblemJson.FORMAT_VERSION)
                .put("status", key(result.status()))
                .put("stopReason", key(result.stopReason()))
                .put("summary", result.summary())
                .put("algorithm", result.algorithm())
                .put("decoupler", result.decoupler())
                .put("seed", result.seed())
                .put("iterations", result.iterations());
        json.set("colors", JsonText.texts(result.problem().order().colors()));
        json.set("sizes", JsonText.texts(result.problem().order().sizes()));
        json.set("plans", JsonText.array(result.plans(), ResultJson::write));
        json.set("closestPlans", JsonText.array(result.closestPlans(), ResultJson::write));
        json.set("conflicts", JsonText.array(result.conflicts(), ResultJson::write));
        if (!result.remedies().isEmpty()) {
            json.set("remedies", JsonText.array(result.remedies(), ResultJson::write));
        }
        result.startingPlan().ifPresent(plan -> json.set("startingPlan", write(plan)));
        result.saving().ifPresent(saving -> json.put("saving", saving));
        json.set("warnings", JsonText.texts(result.warnings()));
        return json.set("notices", NoticeJson.write(result.notices()));
    }

    public static ObjectNode write(CutPlan plan) {
        ObjectNode json = JsonText.object()
                .put("error", plan.error())
                .put("cost", plan.cost())
                .put("overcut", plan.overcut())
                .put("undercut", plan.undercut())
                .put("lowerBound", plan.lowerBound())
                .put("optimal", plan.isOptimal())
                .put("valid", plan.isValid());
        UncutCells.note(plan)
                .ifPresent(note -> json.put("uncutNote", note)
                        .set(
                                "uncutCells",
                                JsonText.array(
                                        UncutCells.of(plan),
                                        cell -> JsonText.object()
                                                .put("color", cell.color())
                                                .put("size", cell.size())
                                                .put("ordered", cell.ordered()))));
        ObjectNode costs = json.putObject("costBreakdown");
        plan.costBreakdown().forEach((item, amount) -> costs.put(key(item), amount));
        json.set(
                "fabric",
                JsonText.decimals(IntStream.range(0, plan.problem().colorCount())
                        .mapToObj(plan::fabric)
                        .toList()));
        json.set("violations", JsonText.array(plan.violations(), ResultJson::write));
        if (!plan.notices().isEmpty()) {
            json.set("notices", NoticeJson.write(plan.notices()));
        }
        json.set(
                "lays",
                JsonText.array(
                        LayRow.of(plan),
                        row -> LaysJson.write(row.lay())
                                .put("marker", row.markerNumber())
                                .put("markerLength", row.marker().length())
                                .put("lengthSource", row.lengthSource())
                                .put("locked", row.locked())));
        if (RollRows.apply(plan)) {
            RollsJson.addTo(json, plan);
        }
        return json;
    }

    private static ObjectNode write(Remedy remedy) {
        ObjectNode json = JsonText.object();
        ObjectNode limits = json.putObject("limits");
        remedy.limits().forEach((rule, value) -> limits.put(rule.key(), value));
        return json.put("message", remedy.message());
    }

    private static ObjectNode write(Violation violation) {
        return JsonText.object()
                .put("rule", violation.rule().key())
                .put("excess", violation.excess())
                .put("message", violation.message());
    }

    /**
     * Reads the outcome of a problem.
     *
     * @param own gives the part of a plan that is for this problem
     */
    static PlanningResult read(JsonField root, Problem problem, UnaryOperator<JsonField> own) {
        return root.build(() -> PlanningResult.builder(
                        problem,
                        root.get("status").oneOf(Status.values(), ResultJson::key),
                        root.get("stopReason").oneOf(StopReason.values(), ResultJson::key))
                .plans(root.get("plans").list(plan -> plan(own.apply(plan), problem)))
                .closestPlans(root.get("closestPlans").list(plan -> plan(own.apply(plan), problem)))
                .conflicts(root.get("conflicts").list(ResultJson::violation))
                .remedies(root.find("remedies")
                        .map(json -> json.list(ResultJson::remedy))
                        .orElse(List.of()))
                .startingPlan(root.find("startingPlan")
                        .map(plan -> plan(plan, problem))
                        .orElse(null))
                .warnings(root.get("warnings").list(JsonField::text))
                .notices(NoticeJson.of(root))
                .search(
                        root.get("algorithm").text(),
                        root.get("decoupler").text(),
                        root.get("seed").whole(),
                        root.get("iterations").whole())
                .build());
    }

    static CutPlan plan(JsonField json, Problem problem) {
        List<Boolean> locked = json.get("lays").list(lay -> lay.get("locked").flag());
        CutPlan.Builder builder = CutPlan.builder(problem, ProblemJson.fitting(json, problem))
                .locked(IntStream.range(0, locked.size())
                        .filter(locked::get)
                        .boxed()
                        .collect(Collectors.toSet()))
                .deviation(json.get("overcut").whole(), json.get("undercut").whole())
                .lowerBound(json.get("lowerBound").decimal())
                .violations(json.get("violations").list(ResultJson::violation))
                .notices(NoticeJson.of(json));
        for (CostItem item : CostItem.values()) {
            json.get("costBreakdown").find(key(item)).ifPresent(amount -> builder.cost(item, amount.decimal()));
        }
        return builder.build();
    }

    private static Remedy remedy(JsonField json) {
        Map<Rule, BigDecimal> limits = new EnumMap<>(Rule.class);
        for (Rule rule : Rule.values()) {
            json.get("limits").find(rule.key()).ifPresent(value -> limits.put(rule, value.decimal()));
        }
        return new Remedy(limits, json.get("message").text());
    }

    private static Violation violation(JsonField json) {
        return new Violation(
                json.get("rule").oneOf(Rule.values(), Rule::key),
                json.get("excess").decimal().doubleValue(),
                json.get("message").text());
    }
}
