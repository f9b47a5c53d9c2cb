package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Rule;
import org.jspecify.annotations.Nullable;

/** The {@code constraints} object, both ways. */
public final class ConstraintsJson {
    private record Count(
            Rule rule, Function<Constraints, OptionalInt> getter, ObjIntConsumer<Constraints.Builder> setter) {}

    private static final List<Count> COUNTS = List.of(
            new Count(Rule.MAX_LAYS, Constraints::maxLays, Constraints.Builder::maxLays),
            new Count(Rule.MAX_MARKERS, Constraints::maxMarkers, Constraints.Builder::maxMarkers),
            new Count(Rule.MIN_PLIES, Constraints::minPlies, Constraints.Builder::minPlies),
            new Count(Rule.MAX_PLIES, Constraints::maxPlies, Constraints.Builder::maxPlies),
            new Count(Rule.PLY_MULTIPLE, Constraints::plyMultiple, Constraints.Builder::plyMultiple),
            new Count(Rule.MAX_COLORS_PER_LAY, Constraints::maxColorsPerLay, Constraints.Builder::maxColorsPerLay),
            new Count(Rule.MAX_PER_SIZE, Constraints::maxPerSize, Constraints.Builder::maxPerSize),
            new Count(Rule.MIN_GARMENTS, Constraints::minGarments, Constraints.Builder::minGarments),
            new Count(Rule.MAX_GARMENTS, Constraints::maxGarments, Constraints.Builder::maxGarments),
            new Count(
                    Rule.MAX_SIZES_PER_MARKER, Constraints::maxSizesPerMarker, Constraints.Builder::maxSizesPerMarker),
            new Count(Rule.MAX_SHADES_PER_LAY, Constraints::maxShadesPerLay, Constraints.Builder::maxShadesPerLay));

    private ConstraintsJson() {}

    /** The rules of {@code base}, with each that the object gives in its place, in its fabric and its costs too. */
    public static Constraints read(JsonField json, Constraints base, @Nullable Order order) {
        Members members = new Members(json);
        members.check(() -> StartingRules.checkReplaced(json));
        Constraints.Builder builder = base.toBuilder();
        for (Count count : COUNTS) {
            members.take(
                    count.rule().key(),
                    JsonField::integer,
                    value -> count.setter().accept(builder, value));
        }
        members.take("maxRemainderLays", JsonField::integer, builder::maxRemainderLays);
        members.take("maxMarkerLength", JsonField::decimal, builder::maxMarkerLength);
        members.take("maxErrorRate", JsonField::decimal, builder::maxErrorRate);
        members.take("overcut", ConstraintsJson::allowance, builder::overcut);
        members.take("undercut", ConstraintsJson::allowance, builder::undercut);
        members.take("fabric", fabric -> FabricJson.read(fabric, base.fabric(), order), builder::fabric);
        members.take(
                "costs",
                costs -> Optional.of(costs)
                        .filter(CostsJson::statesAny)
                        .map(own -> CostsJson.read(own, base.statedCosts())),
                costs -> costs.ifPresent(builder::costs));
        members.take("lockedLays", LaysJson::read, builder::lockedLays);
        members.take("markerLibrary", markers -> markers.list(ConstraintsJson::marker), builder::markerLibrary);
        members.take("libraryOnly", JsonField::flag, builder::libraryOnly);
        return members.build(builder::build);
    }

    private static Allowance allowance(JsonField json) {

        if (json.find("cells").isPresent()) {
            json.expect(
                    json.find("pieces").isEmpty() && json.find("percent").isEmpty(),
                    "given by cells, or by pieces and percent, not both");
            return json.build(() -> Allowance.ofCells(json.get("cells").table()));
        }
        return json.build(() -> Allowance.of(
                json.find("pieces").map(JsonField::integer).orElse(0),
                json.find("percent").map(JsonField::decimal).orElse(BigDecimal.ZERO)));
    }

    /**
     * Only the marker library, and the units, the width and the groups that its markers refer to. No other rule can
     * then miss the lengths that are still to be fitted.
     */
    public static Constraints readLibrary(JsonField json) {
        return json.build(() -> Constraints.builder()
                .fabric(json.find("fabric")
                        .map(fabric -> FabricJson.addKinds(fabric, Fabric.builder()))
                        .orElseGet(Fabric::builder)
                        .build())
                .markerLibrary(json.get("markerLibrary").list(ConstraintsJson::marker))
                .build());
    }

    static Marker marker(JsonField json) {
        return json.build(() -> {
            Marker marker = Marker.measured(
                            json.get("ratio").ints(), json.get("length").decimal())
                    .withName(json.find("name").map(JsonField::label).orElse(""));
            marker = json.find("width")
                    .map(JsonField::decimal)
                    .map(marker::withWidth)
                    .orElse(marker);
            return json.find("group")
                    .map(JsonField::label)
                    .map(marker::withGroup)
                    .orElse(marker);
        });
    }

    static ObjectNode write(Marker marker) {
        ObjectNode json = JsonText.object().set("ratio", JsonText.ints(marker.ratio()));
        json.put("length", marker.length());
        marker.name().ifPresent(name -> json.put("name", name));
        return FabricJson.withKind(json, marker.width(), marker.group());
    }

    static ObjectNode write(Constraints rules) {
        ObjectNode json = JsonText.object();
        COUNTS.forEach(count -> count.getter()
                .apply(rules)
                .ifPresent(value -> json.put(count.rule().key(), value)));
        if (rules.maxRemainderLays() > 0) {
            json.put("maxRemainderLays", rules.maxRemainderLays());
        }
        rules.maxMarkerLength().ifPresent(length -> json.put("maxMarkerLength", length));
        rules.maxErrorRate().ifPresent(rate -> json.put("maxErrorRate", rate));
        rules.overcut().ifPresent(allowance -> json.set("overcut", write(allowance)));
        rules.undercut().ifPresent(allowance -> json.set("undercut", write(allowance)));
        ObjectNode fabric = FabricJson.write(rules.fabric());
        if (!fabric.isEmpty()) {
            json.set("fabric", fabric);
        }
        rules.statedCosts().ifPresent(costs -> json.set("costs", CostsJson.write(costs)));
        if (!rules.lockedLays().isEmpty()) {
            json.set("lockedLays", JsonText.array(rules.lockedLays(), LaysJson::write));
        }
        if (!rules.markerLibrary().isEmpty()) {
            json.set("markerLibrary", JsonText.array(rules.markerLibrary(), ConstraintsJson::write));
            json.put("libraryOnly", rules.libraryOnly());
        }
        return json;
    }

    private static ObjectNode write(Allowance allowance) {
        ObjectNode json = JsonText.object();
        allowance
                .cells()
                .ifPresentOrElse(
                        cells -> json.set("cells", JsonText.table(cells)),
                        () -> json.put("pieces", allowance.pieces()).put("percent", allowance.percent()));
        return json;
    }
}
