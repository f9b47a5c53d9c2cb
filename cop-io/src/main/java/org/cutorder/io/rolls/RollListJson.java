package org.cutorder.io.rolls;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Roll;
import org.cutorder.io.table.Remarks;
import org.cutorder.json.codec.FabricJson;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.input.Messages;
import org.cutorder.json.input.Units;

/**
 * Reads a list of rolls that is JSON. It may name its units, and each roll's fabric, as the shelf that a job leaves
 * does.
 */
public final class RollListJson {
    private RollListJson() {}

    public static ListedRolls read(JsonField root, RollOptions options, Remarks remarks) {
        List<Map.Entry<String, Roll>> all = new ArrayList<>();

        FabricJson.listed(root).list(json -> {
            Roll roll = FabricJson.roll(json);
            if (json.is("rejected")) {
                remarks.leftOut("the roll " + Messages.quote(roll.id()) + ", which is marked as rejected");
            } else {
                all.add(Map.entry(json.node().path("fabric").asText(""), roll));
            }
            return roll;
        });
        Units stated = FabricJson.unitsOf(root);
        options.units()
                .length()
                .filter(any -> stated.length().isEmpty())
                .ifPresent(unit -> remarks.add(
                        "length-unit-assumed",
                        "The list does not name the unit of its lengths, so they were taken to be in {unit}.",
                        unit.plural()));

        boolean named = options.fabric() != null
                || all.stream().anyMatch(roll -> !roll.getKey().isEmpty());
        List<Roll> rolls = (named ? RollList.ofFabric(all, Map.Entry::getKey, options) : all)
                .stream().map(Map.Entry::getValue).toList();
        Units units = options.units().or(stated);
        return new ListedRolls(stated.convert(rolls, units), units);
    }
}
