package org.cutorder.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.jspecify.annotations.Nullable;

/** The {@code fabric} object and its rolls, both ways. */
public final class FabricJson {
    private static final List<String> KEYS = List.of(
            "sizeLengths",
            "endLoss",
            "stock",
            "markerAllowance",
            "width",
            "groups",
            "rolls",
            "rollLoss",
            "maxRemnants",
            "minRemnant");

    private FabricJson() {}

    /**
     * Reads a fabric.
     *
     * @param order whose sizes it may name, if that is known
     */
    static Fabric read(JsonField json, @Nullable Order order) {
        json.only(KEYS);
        return json.build(() -> {
            Fabric.Builder builder = widthAndGroups(json);
            json.find("sizeLengths").ifPresent(lengths -> addSizeLengths(lengths, order, builder));
            json.find("endLoss").map(JsonField::decimal).ifPresent(builder::endLoss);
            json.find("stock")
                    .ifPresent(stock -> stock.keys()
                            .forEach(color ->
                                    builder.stock(color, stock.get(color).decimal())));
            json.find("markerAllowance").map(JsonField::decimal).ifPresent(builder::markerAllowance);
            json.find("rolls").map(FabricJson::rolls).ifPresent(builder::rolls);
            json.find("rollLoss").map(JsonField::decimal).ifPresent(builder::rollLoss);
            json.find("maxRemnants").map(JsonField::integer).ifPresent(builder::maxRemnants);
            json.find("minRemnant").map(JsonField::decimal).ifPresent(builder::minRemnant);
            return builder.build();
        });
    }

    private static void addSizeLengths(JsonField json, @Nullable Order order, Fabric.Builder builder) {
        if (order != null && json.node().isObject()) {
            builder.sizeLengths(
                    order,
                    json.keys().stream()
                            .collect(Collectors.toMap(
                                    size -> size, size -> json.get(size).decimal())));
        } else {
            builder.sizeLengths(json.list(JsonField::decimal));
        }
    }

    static Fabric.Builder widthAndGroups(JsonField json) {
        Fabric.Builder builder = Fabric.builder();
        json.find("width").map(JsonField::decimal).ifPresent(builder::width);
        json.find("groups")
                .ifPresent(groups -> groups.keys()
                        .forEach(name -> builder.group(name, groups.get(name).decimal())));
        return builder;
    }

    /** Reads a list of rolls, or an object that has one under {@code rolls}. */
    public static List<Roll> rolls(JsonField json) {
        return (json.node().isObject() ? json.get("rolls") : json).list(FabricJson::roll);
    }

    private static Roll roll(JsonField json) {
        json.only(List.of("id", "color", "length", "shade", "width", "group"));
        return json.build(() -> {
            Roll roll = Roll.of(
                    json.get("id").label(),
                    json.get("color").label(),
                    json.get("length").decimal());
            roll = json.find("shade").map(JsonField::label).map(roll::withShade).orElse(roll);
            roll = json.find("width")
                    .map(JsonField::decimal)
                    .map(roll::withWidth)
                    .orElse(roll);
            return json.find("group").map(JsonField::label).map(roll::withGroup).orElse(roll);
        });
    }

    public static ObjectNode write(Fabric fabric) {
        Fabric usual = Fabric.builder().build();
        ObjectNode json = JsonText.object().put("endLoss", fabric.endLoss());
        if (!fabric.sizeLengths().isEmpty()) {
            json.set("sizeLengths", JsonText.decimals(fabric.sizeLengths()));
        }
        if (!fabric.stock().isEmpty()) {
            fabric.stock().forEach(json.putObject("stock")::put);
        }
        putUnlessZero(json, "markerAllowance", fabric.markerAllowance());
        fabric.width().ifPresent(width -> json.put("width", width));
        if (!fabric.groups().isEmpty()) {
            fabric.groups().forEach(json.putObject("groups")::put);
        }
        putUnlessZero(json, "rollLoss", fabric.rollLoss());
        if (fabric.maxRemnants() != usual.maxRemnants()) {
            json.put("maxRemnants", fabric.maxRemnants());
        }
        putUnlessZero(json, "minRemnant", fabric.minRemnant());
        if (!fabric.rolls().isEmpty()) {
            json.set("rolls", JsonText.array(fabric.rolls(), FabricJson::write));
        }
        return json;
    }

    /** So that someone who has no rolls never sees their keys. */
    static void putUnlessZero(ObjectNode json, String key, BigDecimal value) {
        if (value.signum() != 0) {
            json.put(key, value);
        }
    }

    public static ObjectNode write(Roll roll) {
        ObjectNode json = JsonText.object()
                .put("id", roll.id())
                .put("color", roll.color())
                .put("length", roll.length());
        roll.shade().ifPresent(shade -> json.put("shade", shade));
        return withKind(json, roll.width(), roll.group());
    }

    static ObjectNode withKind(ObjectNode json, Optional<BigDecimal> width, Optional<String> group) {
        width.ifPresent(value -> json.put("width", value));
        group.ifPresent(name -> json.put("group", name));
        return json;
    }
}
