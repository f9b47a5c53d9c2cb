package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Forecast;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Remedy;
import org.cutorder.api.Rule;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;
import org.cutorder.api.internal.Figures;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.json.view.UncutCells;
import org.cutorder.style.JobLay;

/** The outcome of one fabric's solve, and its plans, both ways. */
final class ResultJson {

    private ResultJson() {}

    static String key(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** All of the file but its problem, with empty places for its plans. */
    static ObjectNode writeOutcome(PlanningResult result) {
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
        Stream.of("revision", StyleResultJson.CHOSEN, "changes", "plans", "closestPlans")
                .forEach(json::putNull);
        json.set("conflicts", JsonText.array(result.conflicts(), ResultJson::write));
        if (!result.remedies().isEmpty()) {
            json.set("remedies", JsonText.array(result.remedies(), ResultJson::write));
        }
        result.startingPlan()
                .ifPresent(plan -> json.set("startingPlan", write(new FabricView(FabricView.alone(plan), 0))));
        result.saving().ifPresent(saving -> json.put("saving", saving));
        json.set("warnings", JsonText.texts(result.warnings()));
        return json.set("notices", NoticeJson.write(result.notices()));
    }

    static ObjectNode write(FabricView view) {
        CutPlan plan = view.plan;
        ObjectNode json = JsonText.object()
                .put("error", plan.error())
                .put("cost", plan.cost())
                .put("overcut", plan.overcut())
                .put("undercut", plan.undercut())
                .put("lowerBound", plan.lowerBound())
                .put("optimal", plan.isOptimal())
                .put("valid", plan.isValid());
        plan.expected().ifPresent(forecast -> json.set("expected", write(forecast)));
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
        Constraints rules = plan.problem().constraints();
        if (rules.statedCosts().isEmpty()) {
            json.set("assumedPrices", CostsJson.prices(rules.costs()));
        }
        json.set(
                "fabric",
                JsonText.decimals(IntStream.range(0, plan.problem().colorCount())
                        .mapToObj(plan::fabric)
                        .toList()));
        json.set("violations", JsonText.array(plan.violations(), ResultJson::write));
        if (!plan.notices().isEmpty()) {
            json.set("notices", NoticeJson.write(plan.notices()));
        }
        if (!view.waived.isEmpty()) {
            json.set("waived", JsonText.array(view.waived, ResultJson::write));
        }
        if (view.hasSpoiled()) {
            json.set("needed", JsonText.table(plan.problem().order().quantities()));
            json.set("spoiled", JsonText.table(view.spoiled));
        }
        json.set("lays", JsonText.array(view.lays, ResultJson::write));
        if (RollRows.apply(plan)) {
            RollsJson.addTo(json, view);
        }

        return json;
    }

    static ObjectNode write(Forecast forecast) {
        ObjectNode json = JsonText.object().put("cost", forecast.cost()).put("waste", forecast.waste());
        return forecast.warnings().isEmpty() ? json : json.set("notices", NoticeJson.write(forecast.warnings()));
    }

    static ObjectNode write(JobLay row) {
        ObjectNode json = JsonText.object().put("number", row.number()).put("status", FabricView.status(row));
        json.setAll(LaysJson.write(row.lay()));
        json.put("marker", row.markerNumber())
                .put("markerName", row.markerName())
                .put("markerLength", row.marker().length())
                .put("lengthSource", FabricView.lengthSource(row.marker()))
                .put("locked", row.locked());
        List<String> papers = FabricView.toPrint(row);
        return papers.isEmpty() ? json : json.set("print", JsonText.texts(papers));
    }

    private static ObjectNode write(Remedy remedy) {
        ObjectNode json = JsonText.object();
        ObjectNode limits = json.putObject("limits");
        remedy.limits().forEach((rule, value) -> limits.put(rule.key(), value));
        return json.put("message", remedy.message());
    }

    private static ObjectNode write(Violation violation) {
        return JsonText.object()
                .put("rule", violation.name())
                .put("excess", violation.excess())
                .put("message", violation.message());
    }

    /**
     * Reads the outcome of a problem.
     *
     * @param own gives the part of a plan that is for this problem
     */
    static PlanningResult read(JsonField root, Problem problem, List<CutPlan> plans, UnaryOperator<JsonField> own) {
        return root.build(() -> PlanningResult.builder(
                        problem,
                        root.get("status").oneOf(Status.values(), ResultJson::key),
                        root.get("stopReason").oneOf(StopReason.values(), ResultJson::key))
                .plans(plans)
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
        Figures.Builder builder = Figures.of(problem, ProblemJson.fitting(json, problem))
                .locked(IntStream.range(0, locked.size())
                        .filter(locked::get)
                        .boxed()
                        .collect(Collectors.toSet()))
                .deviation(json.get("overcut").whole(), json.get("undercut").whole())
                .lowerBound(json.get("lowerBound").decimal())
                .violations(json.get("violations").list(ResultJson::violation))
                .notices(NoticeJson.of(json));
        expected(json).ifPresent(builder::expected);
        for (CostItem item : CostItem.values()) {
            json.get("costBreakdown").find(key(item)).ifPresent(amount -> builder.cost(item, amount.decimal()));
        }

        return builder.build();
    }

    static Optional<Forecast> expected(JsonField owner) {
        return owner.find("expected")
                .map(json -> new Forecast(
                        json.get("cost").decimal(), json.get("waste").decimal(), NoticeJson.of(json)));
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
                json.get("rule").text(),
                json.get("excess").decimal().doubleValue(),
                json.get("message").text());
    }
}
