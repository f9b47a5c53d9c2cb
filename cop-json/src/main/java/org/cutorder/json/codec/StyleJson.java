package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.Constraints;
import org.cutorder.api.Order;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;

/**
 * A style's fabrics and deliveries, both ways. A file with {@code constraints} is a style of one fabric without a name.
 */
public final class StyleJson {
    private StyleJson() {}

    static Style withFabrics(JsonField root, Order order, Formulas formulas) {
        Constraints none = Constraints.builder().build();
        if (root.find("fabrics").isPresent()) {
            for (String key : List.of("constraints", "startFrom")) {
                root.find(key)
                        .ifPresent(
                                stray -> stray.expect(false, "inside one of the \"fabrics\", since each has its own"));
            }
            return root.build(() -> Style.of(order, fabrics(root.get("fabrics"), order, formulas)));
        }
        Constraints rules = root.find("constraints")
                .map(json -> ConstraintsJson.read(json, none, order, formulas))
                .orElse(none);
        Style plain = root.build(() -> Style.of(order, rules));
        return root.find("startFrom")
                .map(json -> plain.withFabrics(
                        List.of(plain.fabrics().get(0).withStart(ProblemJson.fitting(json, plain.leadProblem())))))
                .orElse(plain);
    }

    public static List<StyleFabric> fabrics(JsonField list, Order order, Formulas formulas) {
        return list.list(json -> json.only(List.of("name", "colors", "constraints", "startFrom"))
                .build(() -> fabric(json, order, formulas)));
    }

    private static StyleFabric fabric(JsonField json, Order order, Formulas formulas) {
        StyleFabric fabric = StyleFabric.of(
                json.get("name").label(),
                ConstraintsJson.read(
                        json.get("constraints"), Constraints.builder().build(), order, formulas));
        for (String color : json.find("colors").map(JsonField::keys).orElse(List.of())) {
            Optional<JsonField> own = json.get("colors").find(color);
            fabric = own.isPresent() ? fabric.withColor(color, own.get().label()) : fabric.withoutColor(color);
        }
        return json.find("startFrom").map(LaysJson::read).map(fabric::withStart).orElse(fabric);
    }

    static Style withDeliveries(JsonField root, Style style) {
        Order order = style.order();
        return root.find("deliveries")
                .map(list ->
                        list.build(() -> style.withDeliveries(list.list(json -> json.only(List.of("name", "quantities"))
                                .build(() -> new Delivery(
                                        json.get("name").label(),
                                        Order.of(
                                                order.colors(),
                                                order.sizes(),
                                                json.get("quantities").table())))))))
                .orElse(style);
    }

    /** Adds what a problem file has of a style. */
    public static ObjectNode addTo(ObjectNode json, Style style, Formulas formulas) {
        if (!style.name().isEmpty()) {
            json.put("name", style.name());
        }
        ProblemJson.addTo(json, style.leadProblem(), formulas);
        if (!style.isPlain()) {
            json.remove("constraints");
            json.set("fabrics", JsonText.array(style.fabrics(), fabric -> write(fabric, style.order(), formulas)));
        }
        return addDeliveries(json, style);
    }

    public static ObjectNode addDeliveries(ObjectNode json, Style style) {
        return style.deliveries().isEmpty()
                ? json
                : json.set(
                        "deliveries",
                        JsonText.array(
                                style.deliveries(),
                                delivery -> JsonText.object()
                                        .put("name", delivery.name())
                                        .set(
                                                "quantities",
                                                JsonText.table(delivery.order().quantities()))));
    }

    private static ObjectNode write(StyleFabric fabric, Order order, Formulas formulas) {
        ObjectNode json = JsonText.object().put("name", fabric.name());
        ObjectNode colors = JsonText.object();
        order.colors().stream()
                .filter(color -> !fabric.colorFor(color).equals(Optional.of(color)))
                .forEach(color -> colors.put(color, fabric.colorFor(color).orElse(null)));
        if (!colors.isEmpty()) {
            json.set("colors", colors);
        }
        return json.set("constraints", ConstraintsJson.write(fabric.constraints(), formulas));
    }
}
