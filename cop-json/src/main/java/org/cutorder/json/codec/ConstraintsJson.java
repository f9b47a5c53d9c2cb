package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.HouseRule;
import org.cutorder.api.LengthEstimator;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.DataRule;
import org.jspecify.annotations.Nullable;

/** The {@code constraints} object, both ways. */
public final class ConstraintsJson {

    private static final List<Rule> VALUED = Stream.of(Rule.values())
            .filter(rule -> rule.kind() != Rule.Kind.OTHER)
            .toList();

    private ConstraintsJson() {}

    /** The rules of {@code base}, with each that the object gives in its place, in its fabric and its costs too. */
    public static Constraints read(JsonField json, Constraints base, @Nullable Order order) {
        Members members = new Members(json);
        members.check(() -> StartingRules.checkReplaced(json));
        Constraints.Builder builder = base.toBuilder();
        for (Rule rule : VALUED) {
            members.take(rule.key(), value -> value(rule, value), value -> builder.set(rule, value));
        }
        members.take(
                "houseRules", names -> names.list(name -> name.plugin(HouseRule.class, HouseRule::name)), rules -> {
                    hosts(base).forEach(rule -> builder.withoutHouseRule(rule.name()));
                    rules.forEach(builder::houseRule);
                });
        members.take(
                "estimator", name -> name.plugin(LengthEstimator.class, LengthEstimator::name), builder::estimator);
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

    private static Object value(Rule rule, JsonField json) {
        return switch (rule.kind()) {
            case COUNT, COUNT_OR_NONE -> json.integer();
            case LENGTH, RATE -> json.decimal();
            case ALLOWANCE -> allowance(json);
            case NAME_LISTS -> json.list(names -> names.list(JsonField::label));
            case COUNT_BY_COLOR ->
                json.keys().stream()
                        .collect(Collectors.toMap(
                                color -> color, color -> json.get(color).integer()));
            case OTHER -> throw new IllegalArgumentException(rule.key());
        };
    }

    /** The house rules of which a file holds only the names. */
    private static List<HouseRule> hosts(Constraints rules) {
        return rules.houseRules().stream()
                .filter(rule -> !(rule instanceof DataRule))
                .toList();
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
        for (Rule rule : VALUED) {
            rules.value(rule).ifPresent(value -> json.set(rule.key(), writeValue(value)));
        }
        EventJson.putList(
                json,
                "houseRules",
                JsonText.texts(hosts(rules).stream().map(HouseRule::name).toList()));
        rules.estimator().ifPresent(estimator -> json.put("estimator", estimator.name()));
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

    private static JsonNode writeValue(Object value) {
        if (value instanceof List<?> items) {
            return JsonText.array(items, ConstraintsJson::writeValue);
        }
        if (value instanceof Map<?, ?> counts) {
            ObjectNode json = JsonText.object();
            counts.forEach((name, count) -> json.put((String) name, (Integer) count));
            return json;
        }
        if (value instanceof Number number) {
            return number instanceof BigDecimal decimal
                    ? DecimalNode.valueOf(decimal)
                    : IntNode.valueOf(number.intValue());
        }
        return value instanceof Allowance allowance ? write(allowance) : TextNode.valueOf((String) value);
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
