package org.cutorder.io.rolls;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Shapes;
import org.cutorder.io.words.Names;
import org.cutorder.json.input.BadInput;

/** Fits rolls from a mill's list to the order and the fabric that they are for. */
public final class RollMatching {
    /** Widths that differ by more than this factor are in different units: an inch is 2.54 cm. */
    private static final double MOST_WIDTH_FACTOR = 2.2;

    private RollMatching() {}

    /** The rolls with each colour under another name; those whose name becomes empty are left out. */
    public static List<Roll> renamed(List<Roll> rolls, UnaryOperator<String> renamer) {
        List<Roll> renamed = new ArrayList<>();
        for (Roll roll : rolls) {
            String color = renamer.apply(roll.color());
            if (!color.isEmpty()) {
                renamed.add(Shapes.like(roll, color, roll.length()));
            }
        }
        return renamed;
    }

    /** The rolls with colours that differ only in case and spacing spelt as the first of them is. */
    public static List<Roll> speltAlike(List<Roll> rolls) {
        Map<String, String> names = new HashMap<>();
        return renamed(rolls, color -> names.computeIfAbsent(Names.unspaced(color), any -> color));
    }

    /** The rolls with their colours spelt as the order has them. */
    public static List<Roll> inColorsOf(Order order, List<Roll> rolls) {
        List<String> colors = order.colors();
        Map<String, String> names = new LinkedHashMap<>();
        for (String color : rolls.stream().map(Roll::color).distinct().toList()) {
            List<String> alike = colors.stream()
                    .filter(own -> Names.unspaced(own).equals(Names.unspaced(color)))
                    .toList();
            boolean unnamed = colors.size() == 1 && color.equals(RollList.UNNAMED);
            names.put(
                    color,
                    colors.contains(color) ? color : unnamed ? colors.get(0) : alike.size() == 1 ? alike.get(0) : "");
        }
        List<String> unknown = names.keySet().stream()
                .filter(color -> "".equals(names.get(color)))
                .toList();
        if (!unknown.isEmpty()) {
            String first = unknown.get(0);
            String likely = colors.stream()
                    .filter(own ->
                            Names.nearlyMatch(own, first) || Names.bare(first).contains(Names.bare(own)))
                    .findFirst()
                    .orElse("COLOR");
            throw BadInput.of(
                    "roll-colors-unknown",
                    "there are rolls of {unknown:qlist}, and the order's colors are {colors:qlist}; name the order's color for each, as in {example:q}, or leave its rolls out, as in {without:q}",
                    unknown,
                    colors,
                    first + "=" + likely,
                    first + "=");
        }
        return renamed(rolls, color -> names.getOrDefault(color, color));
    }

    /** Refuses rolls whose widths are in another unit than the fabric's. */
    public static void checkWidths(List<Roll> rolls, BigDecimal fabricWidth) {
        for (Roll roll : rolls) {
            double factor = roll.width()
                    .map(width -> width.doubleValue() / fabricWidth.doubleValue())
                    .orElse(1.0);
            if (Math.max(factor, 1 / factor) > MOST_WIDTH_FACTOR) {
                throw BadInput.of(
                        "width-units-differ",
                        "the roll {id:q} is {width} wide and the fabric {fabricWidth}, so they are not in one unit; name the list's unit in its heading, and name the fabric's",
                        roll.id(),
                        roll.width().orElseThrow(),
                        fabricWidth);
            }
        }
    }
}
