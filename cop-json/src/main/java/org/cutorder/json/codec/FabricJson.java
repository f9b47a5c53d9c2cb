package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.json.input.Units;
import org.jspecify.annotations.Nullable;

/** The {@code fabric} object and its rolls, both ways. */
public final class FabricJson {

    private FabricJson() {}

    /**
     * A fabric with each key that the object gives in its place.
     *
     * @param order whose sizes it may name, if that is known
     */
    static Fabric read(JsonField json, Fabric base, @Nullable Order order) {
        Members members = new Members(json);
        Fabric.Builder builder = base.toBuilder();
        members.attempt(() -> addKinds(json, builder));
        members.take("sizeLengths", lengths -> lengths, lengths -> addSizeLengths(lengths, order, builder));
        members.take("endLoss", JsonField::decimal, builder::endLoss);
        members.takeAmounts("stock", builder::stock);
        members.take("markerAllowance", JsonField::decimal, builder::markerAllowance);
        // A roll that is at fault leaves a stand-in, so that the others are still checked, each at its own place.
        members.take(
                "rolls",
                rolls -> inUnitsOf(
                        builder.build(),
                        rolls,
                        listed(rolls)
                                .list(roll -> roll.is("rejected")
                                        ? Optional.<Roll>empty()
                                        : members.attempt(() -> roll(roll)).or(() -> Optional.of(standIn(roll))))
                                .stream()
                                .flatMap(Optional::stream)
                                .toList()),
                builder::rolls);
        members.take("rollLoss", JsonField::decimal, builder::rollLoss);
        members.take("maxRemnants", JsonField::integer, builder::maxRemnants);
        members.take("minRemnant", JsonField::decimal, builder::minRemnant);
        members.take("rollLengthError", JsonField::decimal, builder::rollLengthError);
        members.take("markerLengthError", JsonField::decimal, builder::markerLengthError);
        members.take("rollLengthBias", JsonField::decimal, builder::rollLengthBias);
        members.take("markerLengthBias", JsonField::decimal, builder::markerLengthBias);
        members.take("material", JsonField::label, builder::material);

        return members.build(builder::build);
    }

    private static Roll standIn(JsonField roll) {
        return new Faults()
                .value(() -> Roll.of(roll.get("id").label(), "?", 1))
                .orElseGet(() -> Roll.of(roll.pointer(), "?", 1));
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

    /** The units that a list of rolls names, as a shelf that is pasted in whole does. */
    public static Units unitsOf(JsonField shelf) {
        return Units.of(
                shelf.find("lengthUnit").map(JsonField::text),
                shelf.find("widthUnit").map(JsonField::text));
    }

    private static List<Roll> inUnitsOf(Fabric fabric, JsonField shelf, List<Roll> rolls) {
        try {
            return unitsOf(shelf).convert(rolls, Units.of(fabric));
        } catch (BadInput refusal) {
            throw refusal.at(shelf.pointer());
        }
    }

    /** Adds the units, the width and the groups. */
    static Fabric.Builder addKinds(JsonField json, Fabric.Builder builder) {
        json.find("lengthUnit").map(JsonField::text).ifPresent(builder::lengthUnit);
        json.find("widthUnit").map(JsonField::text).ifPresent(builder::widthUnit);
        json.find("width").map(JsonField::decimal).ifPresent(builder::width);
        json.find("groups")
                .ifPresent(groups -> groups.keys()
                        .forEach(name -> builder.group(name, groups.get(name).decimal())));
        return builder;
    }

    /** Reads a list of rolls, or an object that has one under {@code rolls}. */
    public static List<Roll> rolls(JsonField json) {
        return listed(json).list(roll -> roll(roll));
    }

    public static JsonField listed(JsonField json) {
        return json.node().isObject() ? json.get("rolls") : json;
    }

    public static Roll roll(JsonField json) {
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
            roll = json.is("measured") ? roll.asMeasured() : roll;
            roll = json.find("weight")
                    .map(JsonField::decimal)
                    .map(roll::withWeight)
                    .orElse(roll);
            roll = json.find("location")
                    .map(JsonField::label)
                    .map(roll::withLocation)
                    .orElse(roll);
            return json.find("group").map(JsonField::label).map(roll::withGroup).orElse(roll);
        });
    }

    public static ObjectNode write(Fabric fabric) {
        Fabric usual = Fabric.builder().build();
        ObjectNode json = JsonText.object();
        putUnlessZero(json, "endLoss", fabric.endLoss());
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
        // An error that a list of rolls would not change is stated or in force. Even 0 must be written then.
        Fabric onRolls = fabric.listsRolls()
                ? fabric
                : fabric.toBuilder().rolls(List.of()).build();
        if (fabric.rollLengthError().compareTo(onRolls.rollLengthError()) == 0) {
            json.put("rollLengthError", fabric.rollLengthError());
        }
        if (fabric.markerLengthError().compareTo(onRolls.markerLengthError()) == 0) {
            json.put("markerLengthError", fabric.markerLengthError());
        }
        putUnlessZero(json, "rollLengthBias", fabric.rollLengthBias());
        putUnlessZero(json, "markerLengthBias", fabric.markerLengthBias());
        Units.of(fabric).addTo(json);
        fabric.material().ifPresent(name -> json.put("material", name));
        if (fabric.listsRolls()) {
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
        withKind(json, roll.width(), roll.group());
        roll.weight().ifPresent(weight -> json.put("weight", weight));
        roll.location().ifPresent(place -> json.put("location", place));
        return roll.isMeasured() ? json.put("measured", true) : json;
    }

    public static ObjectNode withKind(ObjectNode json, Optional<BigDecimal> width, Optional<String> group) {
        width.ifPresent(value -> json.put("width", value));
        group.ifPresent(name -> json.put("group", name));
        return json;
    }
}
