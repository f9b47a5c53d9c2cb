package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.cutorder.api.BadInputException;
import org.cutorder.api.CostModel;
import org.cutorder.api.Costs;
import org.cutorder.json.formula.Formula;
import org.cutorder.json.input.BadInput;

/** The {@code costs} object, both ways. */
final class CostsJson {

    private CostsJson() {}

    static boolean statesAny(JsonField json) {
        return json.keys().stream()
                .anyMatch(
                        key -> !key.equals(StartingRules.NOTE) && json.find(key).isPresent());
    }

    /** The prices that were stated before, with each that the object gives in its place. */
    static Costs read(JsonField json, Optional<Costs> stated) {
        Members members = new Members(json);
        Costs.Builder builder = stated.map(Costs::toBuilder).orElseGet(Costs::builder);
        members.take("perLay", JsonField::decimal, builder::perLay);
        members.take("perMarker", JsonField::decimal, builder::perMarker);
        members.take("perPly", JsonField::decimal, builder::perPly);
        members.take("perLength", JsonField::decimal, builder::perLength);
        members.take("perOvercut", JsonField::decimal, builder::perOvercut);
        members.take("perRollChange", JsonField::decimal, builder::perRollChange);
        members.takeAmounts("perLengthByColor", builder::perLength);
        members.take("javaModel", name -> name.plugin(CostModel.class, CostModel::name), builder::model);
        members.take("layFormula", formula -> formula(formula), builder::model);
        return members.build(builder::build);
    }

    private static CostModel formula(JsonField json) {
        String text = json.text();
        try {
            return Formula.of(text);
        } catch (BadInputException refusal) {
            throw BadInput.of(refusal).at(json.pointer());
        }
    }

    static ObjectNode prices(Costs costs) {
        return JsonText.object()
                .put("perLay", costs.perLay())
                .put("perMarker", costs.perMarker())
                .put("perPly", costs.perPly())
                .put("perLength", costs.perLength())
                .put("perOvercut", costs.perOvercut());
    }

    static ObjectNode write(Costs costs) {
        ObjectNode json = prices(costs);
        FabricJson.putUnlessZero(json, "perRollChange", costs.perRollChange());
        if (!costs.perLengthByColor().isEmpty()) {
            costs.perLengthByColor().forEach(json.putObject("perLengthByColor")::put);
        }
        costs.model().ifPresent(model -> json.put(model instanceof Formula ? "layFormula" : "javaModel", model.name()));
        return json;
    }
}
