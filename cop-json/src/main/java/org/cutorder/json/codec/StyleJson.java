package org.cutorder.json.codec;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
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

    static Style withFabrics(JsonField root, Order order) {
        List<StyleFabric> fabrics = merge(
                root, order, Style.of(order, Constraints.builder().build()).fabrics());
        if (root.find("fabrics").isPresent()) {
            root.find("startFrom").ifPresent(StyleJson::refuseStray);
            return root.build(() -> Style.of(order, fabrics));
        }
        Style plain = root.build(() -> Style.of(order, fabrics.get(0).constraints()));
        return root.find("startFrom")
                .map(json -> plain.withFabrics(
                        List.of(plain.fabrics().get(0).withStart(ProblemJson.fitting(json, plain.leadProblem())))))
                .orElse(plain);
    }

    private static void refuseStray(JsonField stray) {
        stray.expect(false, "inside one of the \"fabrics\", since each has its own");
    }

    /** Some fabrics under a file's {@code constraints} or {@code fabrics}, key by key. */
    static List<StyleFabric> merge(JsonField root, Order order, List<StyleFabric> base) {
        if (root.find("fabrics").isEmpty()) {
            return root.find("constraints")
                    .map(json -> withLead(json, order, base))
                    .orElse(base);
        }
        root.find("constraints").ifPresent(StyleJson::refuseStray);
        return fabrics(root.get("fabrics"), order, base);
    }

    static List<StyleFabric> withLead(JsonField constraints, Order order, List<StyleFabric> base) {
        List<StyleFabric> fabrics = new ArrayList<>(base);
        StyleFabric lead = base.get(0);
        fabrics.set(0, lead.withConstraints(ConstraintsJson.read(constraints, lead.constraints(), order)));
        return fabrics;
    }

    /** Fabrics go by their names, and new ones come last. The one fabric of a plain order becomes the list's first. */
    private static List<StyleFabric> fabrics(JsonField list, Order order, List<StyleFabric> base) {
        StyleFabric lead = base.get(0);
        List<StyleFabric> fabrics = new ArrayList<>(lead.name().isEmpty() ? List.of() : base);
        List<String> known = fabrics.stream().map(StyleFabric::name).toList();
        list.list(json -> json.build(() -> {
            String name = json.get("name").label();
            int place = known.indexOf(name);
            if (place >= 0) {
                return fabrics.set(place, fabric(json, fabrics.get(place), order));
            }
            StyleFabric fresh = StyleFabric.of(
                    name,
                    fabrics.isEmpty()
                            ? lead.constraints()
                            : Constraints.builder().build());
            fresh = lead.startFrom()
                    .filter(any -> fabrics.isEmpty())
                    .map(fresh::withStart)
                    .orElse(fresh);
            return fabrics.add(fabric(json, fresh, order));
        }));
        return fabrics;
    }

    private static StyleFabric fabric(JsonField json, StyleFabric base, Order order) {
        StyleFabric fabric =
                base.withConstraints(ConstraintsJson.read(json.get("constraints"), base.constraints(), order));
        for (String color : json.find("colors").map(JsonField::keys).orElse(List.of())) {
            Optional<JsonField> own = json.get("colors").find(color);
            fabric = own.isPresent() ? fabric.withColor(color, own.get().label()) : fabric.withoutColor(color);
        }
        return json.find("startFrom").map(LaysJson::read).map(fabric::withStart).orElse(fabric);
    }

    static Style withDeliveries(JsonField root, Style style) {
        Order order = style.order();
        return root.find("deliveries")
                .map(list -> list.build(() -> style.withDeliveries(list.list(json -> json.build(() -> new Delivery(
                        json.get("name").label(),
                        Order.of(
                                order.colors(),
                                order.sizes(),
                                json.get("quantities").table()),
                        json.find("due").map(JsonField::time)))))))
                .orElse(style);
    }

    /** Adds what a problem file has of a style. */
    public static ObjectNode addTo(ObjectNode json, Style style) {
        if (!style.name().isEmpty()) {
            json.put("name", style.name());
        }
        ProblemJson.addTo(json, style.leadProblem());
        if (!style.isPlain()) {
            json.remove("constraints");
            json.set("fabrics", JsonText.array(style.fabrics(), fabric -> write(fabric, style.order())));
        }
        return addDeliveries(json, style.deliveries());
    }

    public static ObjectNode addDeliveries(ObjectNode json, List<Delivery> deliveries) {
        return deliveries.isEmpty() ? json : json.set("deliveries", JsonText.array(deliveries, StyleJson::write));
    }

    private static ObjectNode write(Delivery delivery) {
        ObjectNode json = JsonText.object().put("name", delivery.name());
        delivery.due().ifPresent(time -> json.put("due", time.toString()));
        return json.set("quantities", JsonText.table(delivery.order().quantities()));
    }

    private static ObjectNode write(StyleFabric fabric, Order order) {
        ObjectNode json = JsonText.object().put("name", fabric.name());
        ObjectNode colors = JsonText.object();
        order.colors().stream()
                .filter(color -> !fabric.colorFor(color).equals(Optional.of(color)))
                .forEach(color -> colors.put(color, fabric.colorFor(color).orElse(null)));
        if (!colors.isEmpty()) {
            json.set("colors", colors);
        }
        return json.set("constraints", ConstraintsJson.write(fabric.constraints()));
    }
}
