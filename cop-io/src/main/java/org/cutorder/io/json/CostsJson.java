package org.cutorder.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.cutorder.api.CostModel;
import org.cutorder.api.Costs;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;

/** The {@code costs} object, both ways. */
final class CostsJson {
    private static final List<String> KEYS = List.of(
            "perLay",
            "perMarker",
            "perPly",
            "perLength",
            "perOvercut",
            "perRollChange",
            "perLengthByColor",
            "layFormula",
            "javaModel");

    /** Stands in for a cost model that was Java code, which a file can name but not hold. */
    private record AbsentModel(String name) implements CostModel {
        @Override
        public double cost(Lay lay, Marker marker) {
            throw new IllegalStateException(
                    "a file holds only the name of a Java cost model; set the model again on Costs");
        }
    }

    private CostsJson() {}

    static Costs read(JsonField json, Formulas formulas) {
        json.only(KEYS);
        return json.build(() -> {
            Costs.Builder builder = Costs.builder();
            json.find("perLay").map(JsonField::decimal).ifPresent(builder::perLay);
            json.find("perMarker").map(JsonField::decimal).ifPresent(builder::perMarker);
            json.find("perPly").map(JsonField::decimal).ifPresent(builder::perPly);
            json.find("perLength").map(JsonField::decimal).ifPresent(builder::perLength);
            json.find("perOvercut").map(JsonField::decimal).ifPresent(builder::perOvercut);
            json.find("perRollChange").map(JsonField::decimal).ifPresent(builder::perRollChange);
            json.find("perLengthByColor")
                    .ifPresent(prices -> prices.keys()
                            .forEach(color ->
                                    builder.perLength(color, prices.get(color).decimal())));
            json.find("javaModel").map(name -> new AbsentModel(name.text())).ifPresent(builder::model);
            json.find("layFormula")
                    .map(formula -> formulas.parser().apply(formula.text()))
                    .ifPresent(builder::model);
            return builder.build();
        });
    }

    static ObjectNode write(Costs costs, Formulas formulas) {
        ObjectNode json = JsonText.object()
                .put("perLay", costs.perLay())
                .put("perMarker", costs.perMarker())
                .put("perPly", costs.perPly())
                .put("perLength", costs.perLength())
                .put("perOvercut", costs.perOvercut());
        FabricJson.putUnlessZero(json, "perRollChange", costs.perRollChange());
        if (!costs.perLengthByColor().isEmpty()) {
            costs.perLengthByColor().forEach(json.putObject("perLengthByColor")::put);
        }
        costs.model()
                .ifPresent(model ->
                        json.put(formulas.type().isInstance(model) ? "layFormula" : "javaModel", model.name()));
        return json;
    }
}
