package org.cutorder.io.rolls;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.io.words.Unit;
import org.cutorder.json.codec.FabricJson;
import org.cutorder.json.codec.JsonField;

/**
 * Reads a list of rolls that is JSON. It may name its units, and each roll's fabric, as the shelf that a job leaves
 * does.
 */
public final class RollListJson {
    private RollListJson() {}

    public static List<Roll> read(JsonField root, RollOptions options, List<Notice> warnings) {
        boolean bare = !root.node().isObject();
        List<Map.Entry<String, Roll>> all = (bare ? root : root.get("rolls"))
                .list(roll -> Map.entry(roll.node().path("fabric").asText(""), FabricJson.roll(roll, "fabric")));
        Optional<String> lengths =
                bare ? Optional.empty() : root.find("lengthUnit").map(JsonField::text);
        Optional<String> widths =
                bare ? Optional.empty() : root.find("widthUnit").map(JsonField::text);
        Optional<String> wantedLengths =
                Optional.ofNullable(options.lengthUnit()).map(Unit::symbol);
        Optional<String> wantedWidths = Optional.ofNullable(options.widthUnit()).map(Unit::symbol);
        if (lengths.isEmpty() && widths.isEmpty() && (wantedLengths.isPresent() || wantedWidths.isPresent())) {
            warnings.add(Notice.of("units-not-converted", "JSON names no units, so nothing was converted."));
        }
        if (wantedLengths.isEmpty()
                && lengths.filter(unit -> Unit.named(unit) != Unit.METRE).isPresent()) {
            warnings.add(Notice.of(
                    "length-unit-kept",
                    "The lengths are in {unit}, and were not converted. Name the unit of your other lengths.",
                    Unit.named(lengths.get()).plural()));
        }
        if (all.isEmpty()) {
            warnings.add(Notice.of("no-rolls", "The list has no rolls, so nothing limits the fabric."));
        }
        boolean named = all.stream().anyMatch(roll -> !roll.getKey().isEmpty());
        return (named ? RollList.ofFabric(all, Map.Entry::getKey, options) : all)
                .stream()
                        .map(roll -> Unit.converted(
                                roll.getValue(),
                                Unit.converter(lengths, wantedLengths),
                                Unit.converter(widths, wantedWidths)))
                        .toList();
    }
}
