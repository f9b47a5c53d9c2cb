package org.cutorder.style.fabrics;

import java.util.List;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;

/** A style's fabrics by their indices: the colours and the problem of each, and the notices about it. */
public final class Fabrics {
    private Fabrics() {}

    /** The index of the fabric of a name, where an empty one stands for the lead. */
    public static int indexOf(Style style, String wanted) {
        List<String> names = style.fabrics().stream().map(StyleFabric::name).toList();
        Faults.require(
                wanted.isEmpty() || names.contains(wanted),
                "/fabric",
                "fabric-unknown",
                "the fabric {name:q} is not one of the job's, {choices}; correct it, or leave it out",
                wanted,
                style.isPlain() ? List.of() : names);
        return Math.max(0, names.indexOf(wanted));
    }

    /** A notice of one fabric's problem, as one of the style. */
    public static Notice about(Style style, int fabric, Notice notice) {
        return style.isPlain()
                ? notice
                : notice.with("fabric", style.fabrics().get(fabric).name()).at("/fabrics/" + fabric + notice.path());
    }

    /** The same, with the fabric's name in front. */
    public static Notice named(Style style, int fabric, Notice notice) {
        return style.isPlain()
                ? notice
                : about(
                        style,
                        fabric,
                        notice.after("{fabric}: ", style.fabrics().get(fabric).name()));
    }

    /** A fabric's problem if the lead cuts these garments. */
    public static Problem problem(Style style, int fabric, Order garments) {
        Constraints rules = style.fabrics().get(fabric).constraints();
        return fabric == 0
                ? Problem.of(garments, rules)
                : Problem.of(
                        inColorsOf(style, fabric, garments),
                        rules.toBuilder().undercut(Allowance.none()).build());
    }

    /** A fabric's own colours. */
    public static List<String> colors(Style style, int fabric) {
        return style.order().colors().stream()
                .flatMap(color -> style.fabrics().get(fabric).colorFor(color).stream())
                .distinct()
                .toList();
    }

    /** For each of the order's colours, its place among a fabric's, or −1. */
    public static int[] colorPlaces(Style style, int fabric) {
        List<String> own = colors(style, fabric);
        return style.order().colors().stream()
                .mapToInt(color -> style.fabrics()
                        .get(fabric)
                        .colorFor(color)
                        .map(own::indexOf)
                        .orElse(-1))
                .toArray();
    }

    /** Garments added up by a fabric's colours. */
    public static Order inColorsOf(Style style, int fabric, Order garments) {
        int[] places = colorPlaces(style, fabric);
        List<String> colors = colors(style, fabric);
        int[][] quantities = new int[colors.size()][garments.sizes().size()];
        for (int c = 0; c < places.length; c++) {
            for (int s = 0; s < garments.sizes().size() && places[c] >= 0; s++) {
                quantities[places[c]][s] += garments.quantity(c, s);
            }
        }
        return Order.ofCut(colors, garments.sizes(), quantities);
    }
}
