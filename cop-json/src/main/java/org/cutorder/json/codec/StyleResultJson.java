package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.view.FabricToDraw;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.ShownPlans;
import org.cutorder.style.LayChange;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.cutorder.style.fabrics.Needs;
import org.cutorder.style.log.Log;
import org.cutorder.style.solve.Verdict;

/**
 * The result file of a style, both ways. It is the lead fabric's result file, with each plan widened to all fabrics.
 */
public final class StyleResultJson {
    static final String CHOSEN = "chosenPlan";

    private StyleResultJson() {}

    public static ObjectNode write(StyleResult result) {
        ObjectNode json = ResultJson.writeOutcome(result.lead()).put("summary", result.summary());
        Optional<StylePlan> first = result.plans().stream().findFirst();
        json.put("revision", first.map(StylePlan::revision).orElse(1));
        if (result.plans().isEmpty()) {
            json.remove(CHOSEN);
        } else {
            json.put(CHOSEN, result.chosenIndex() + 1);
        }
        json.set("changes", JsonText.array(first.map(StylePlan::changes).orElse(List.of()), StyleResultJson::write));
        json.set("plans", JsonText.streamed(result.plans(), plan -> withLog(write(plan), plan.log())));
        json.set(
                "closestPlans",
                JsonText.array(result.plans().isEmpty() ? ShownPlans.of(result) : List.of(), StyleResultJson::write));
        if (!result.style().isPlain()) {
            json.remove(List.of("startingPlan", "saving"));
        }
        result.limitingFabric().ifPresent(name -> json.put("limitingFabric", name));
        return StyleJson.addTo(json, result.style());
    }

    /** A first plan with no news needs none, since all of it follows from the lays. */
    private static ObjectNode withLog(ObjectNode plan, Log log) {
        if (log.events.size() > 1) {
            ObjectNode json = plan.putObject("log");
            if (log.revision() > 1) {
                StyleJson.addTo(json.putObject("style"), log.style);
            }
            json.set("events", JsonText.streamed(log.events, EventJson::write));
        }
        return plan;
    }

    private static ObjectNode write(LayChange change) {
        ObjectNode json = change.fabric().isEmpty()
                ? JsonText.object()
                : JsonText.object().put("fabric", change.fabric());
        json.put("lay", change.lay()).put("change", FabricView.kind(change));
        if (!FabricView.differences(change).isEmpty()) {
            json.set("differs", JsonText.texts(FabricView.differences(change)));
        }
        change.before().ifPresent(lay -> json.set("before", LaysJson.write(lay)));
        return json;
    }

    public static ObjectNode write(StylePlan plan) {
        ObjectNode json = JsonText.object().put("job", plan.job()).put("revision", plan.revision());
        if (plan.style().isPlain()) {
            return write(plan, 0, json);
        }
        json.put("error", plan.error())
                .put("cost", plan.cost())
                .put("overcut", plan.lead().overcut())
                .put("undercut", plan.lead().undercut())
                .put("lowerBound", plan.lowerBound())
                .put("optimal", plan.isOptimal())
                .put("valid", plan.isValid());
        plan.expected().ifPresent(forecast -> json.set("expected", ResultJson.write(forecast)));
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
        FabricView view = new FabricView(plan, fabric);
        json.setAll(ResultJson.write(view));
        plan.learned(fabric)
                .filter(any -> plan.revision() > 1)
                .ifPresent(learned -> json.putObject("learned")
                        .put("rollLengthBias", learned.rolls().bias())
                        .put("rollLengthError", learned.rolls().error())
                        .put("rollsMeasured", learned.rolls().count())
                        .put("markerLengthBias", learned.markers().bias())
                        .put("markerLengthError", learned.markers().error())
                        .put("markersNested", learned.markers().count()));
        if (!plan.style().deliveries().isEmpty()) {
            json.set("deliveries", JsonText.array(plan.deliveries(fabric), filling -> {
                ObjectNode entry =
                        JsonText.object().put("name", filling.delivery().name());
                entry.set(
                        "lays",
                        JsonText.ints(
                                filling.lays().stream().mapToInt(view::number).toArray()));
                filling.lays().stream()
                        .max(Integer::compare)
                        .ifPresent(last -> entry.put("completedByLay", view.number(last)));
                return entry.put("missing", filling.missing());
            }));
        }
        return json;
    }

    public static StyleResult read(JsonField root) {
        StyleResult result = Schema.RESULT.read(root, () -> readPlans(root));
        return root.find(CHOSEN)
                .map(number -> root.build(() -> result.choose(number.integer() - 1)))
                .orElse(result);
    }

    private static StyleResult readPlans(JsonField root) {
        JsonField plans = root.get("plans");
        Style style = SavedEstimates.of(plans.list(plan -> plan), ProblemJson.style(root));
        List<StylePlan> whole = plans.list(plan -> plan.build(() -> plan(plan, style)));
        PlanningResult lead = ResultJson.read(
                root,
                style.leadProblem(),
                whole.stream().map(StylePlan::lead).toList(),
                plan -> parts(plan, style).get(0));
        return StyleResult.of(
                whole.isEmpty() ? style : whole.get(0).style(),
                lead,
                whole,
                new Verdict(
                        root.find("limitingFabric").map(JsonField::label).orElse(null),
                        root.get("summary").text()));
    }

    private static StylePlan plan(JsonField json, Style style) {
        List<JsonField> parts = parts(json, style);
        List<Lay> leadLays = ProblemJson.fitting(parts.get(0), style.leadProblem());
        Optional<Log> log = log(json, parts, style);
        log.ifPresent(own -> checkUnaltered(json, agree(own.planned().style(), style)));
        List<CutPlan> fabrics = IntStream.range(0, parts.size())
                .mapToObj(f -> ResultJson.plan(
                        parts.get(f),
                        log.map(own -> Needs.of(
                                        style, f, leadLays, own.planned().spoiled()))
                                .orElseGet(() -> style.problem(f, leadLays))))
                .toList();
        if (log.isEmpty()) {
            return StylePlan.of(style, fabrics)
                    .withJob(json.find("job")
                            .map(JsonField::text)
                            .orElseGet(() -> LedgerMigration.idOf(style, fabrics)));
        }
        checkUnaltered(
                json,
                IntStream.range(0, parts.size())
                        .allMatch(f -> fabrics.get(f)
                                .lays()
                                .equals(List.copyOf(log.get()
                                        .planned()
                                        .fabrics
                                        .get(f)
                                        .lays
                                        .planned
                                        .values()))));
        // The events since the last revision must make sense too.
        log.get().now();
        return StylePlan.of(style, fabrics, log.get());
    }

    private static Optional<Log> log(JsonField plan, List<JsonField> parts, Style style) {
        if (parts.stream().anyMatch(part -> part.find("ledger").isPresent())) {
            return Optional.of(LedgerMigration.of(parts, style));
        }
        boolean begun = plan.node().path("revision").asInt(1) > 1
                || plan.node().findValuesAsText("status").contains("spread");
        return (begun ? Optional.of(plan.get("log")) : plan.find("log"))
                .map(json -> new Log(
                        plan.get("job").text(),
                        json.find("style")
                                .map(ProblemJson::readAny)
                                .map(first -> SavedEstimates.of(List.of(plan), first))
                                .orElse(style),
                        json.listOf("events", EventJson::read)));
    }

    /** Whether a file's problem is the one that its log leads to, as far as a person might have changed it. */
    private static boolean agree(Style logged, Style stated) {
        Function<Style, List<?>> rules = style -> style.fabrics().stream()
                .map(own -> own.withConstraints(own.constraints().toBuilder()
                        .lockedLays(List.of())
                        .fabric(own.constraints().fabric().toBuilder()
                                .rolls(List.of())
                                .build())
                        .build()))
                .toList();
        return logged.order().equals(stated.order())
                && logged.deliveries().equals(stated.deliveries())
                && rules.apply(logged).equals(rules.apply(stated));
    }

    private static void checkUnaltered(JsonField plan, boolean holds) {
        if (!holds) {
            throw BadInput.of(
                            "ledger-altered",
                            "{field} does not go with its log; use the result as cop wrote it, and give any change to its lays, order or rules to cop replan",
                            plan.path())
                    .at(plan.pointer());
        }
    }

    /** For each plan in a file, the lays of each fabric. The file is a result, one plan, or a list of lays. */
    public static List<List<List<Lay>>> readLays(JsonField root, Style style) {
        return Schema.PLANS.read(root, () -> {
            sameNames(root, "colors", style.order().colors());
            sameNames(root, "sizes", style.order().sizes());
            return root.find("plans").map(plans -> plans.list(plan -> plan)).orElse(List.of(root)).stream()
                    .map(plan -> parts(plan, style))
                    .map(parts -> IntStream.range(0, parts.size())
                            .mapToObj(f -> ProblemJson.fitting(parts.get(f), style.problem(f, List.of())))
                            .toList())
                    .toList();
        });
    }

    private static void sameNames(JsonField root, String key, List<String> names) {
        root.find(key)
                .map(json -> json.list(JsonField::label))
                .filter(own -> !own.equals(names))
                .ifPresent(own -> {
                    throw BadInput.of(
                            "plan-of-other-order",
                            "its {key} are {found}, but the order's are {wanted}; use a plan made for this order",
                            key,
                            own,
                            names);
                });
    }

    /** A plan's part for each of a style's fabrics, found by name. */
    static List<JsonField> parts(JsonField plan, Style style) {
        if (style.isPlain()) {
            return List.of(plan);
        }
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
