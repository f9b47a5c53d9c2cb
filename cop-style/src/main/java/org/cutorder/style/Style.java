package org.cutorder.style;

import java.text.Normalizer;
import java.util.Formatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.core.Evaluator;
import org.jspecify.annotations.Nullable;

/**
 * An order, the fabrics that its garments are made of, and the deliveries that they are owed to. Immutable.
 *
 * <pre>{@code
 * Style style = Style.of(order, List.of(
 *         StyleFabric.of("shell", shellRules),
 *         StyleFabric.of("lining", liningRules).withColor("Navy", "Black")));
 * }</pre>
 *
 * <p>The first fabric leads: it is planned against the order, and its error is the plan's. Every other is planned
 * against what the lead cuts, and is never short of it.
 */
public final class Style {
    private static final int MOST_FABRICS = 20;
    private static final int MOST_DELIVERIES = 1_000;

    private final Order order;
    private final List<StyleFabric> fabrics;
    private final List<Delivery> deliveries;
    private final String name;

    private Style(Order order, List<StyleFabric> fabrics, List<Delivery> deliveries, String name) {
        this.order = order;
        this.fabrics = List.copyOf(fabrics);
        this.deliveries = List.copyOf(deliveries);
        this.name = name;
    }

    /** A plain order in one fabric, to give deliveries to or to make bundles of. */
    public static Style of(Order order, Constraints constraints) {
        Problem.of(order, constraints);
        return new Style(order, List.of(new StyleFabric("", constraints, Map.of(), null)), List.of(), "");
    }

    /** A style of these fabrics, the lead first. Rules that do not fit a fabric's colours and sizes are refused. */
    public static Style of(Order order, List<StyleFabric> fabrics) {
        require(
                !fabrics.isEmpty() && fabrics.size() <= MOST_FABRICS,
                "a style has %d fabrics; give it from 1 to %d",
                fabrics.size(),
                MOST_FABRICS);
        Style style = new Style(order, fabrics, List.of(), "");
        Set<String> names = new HashSet<>();
        for (int f = 0; f < fabrics.size(); f++) {
            StyleFabric fabric = fabrics.get(f);
            require(
                    names.add(fabric.name().toLowerCase(Locale.ROOT)),
                    "two fabrics are called \"%s\"; rename one",
                    fabric);
            require(
                    f > 0 || fabric.mappedColors().isEmpty(),
                    "the first fabric, \"%s\", is cut in the order's own colors; remove its colors, or put another first",
                    fabric);
            for (String color : fabric.mappedColors()) {
                require(
                        order.colors().contains(color),
                        "the fabric \"%s\" names the color \"%s\", which the order lacks; use one of %s",
                        fabric,
                        color,
                        order.colors());
            }
            require(!style.colors(f).isEmpty(), "no color needs the fabric \"%s\"; remove it", fabric);
            style.requireOneSpellingOfEachColor(f);
            try {
                Problem problem = style.problemFor(f, order);
                fabric.startFrom().ifPresent(problem::checkShape);
            } catch (IllegalArgumentException misfit) {
                throw new IllegalArgumentException(
                        (fabric.name().isEmpty() ? "" : "fabric \"" + fabric + "\": ") + misfit.getMessage(), misfit);
            }
        }
        return style;
    }

    /** A slip such as "Black" beside "BLACK" would split one colour's plies and stock in two. */
    private void requireOneSpellingOfEachColor(int fabric) {
        Map<String, String> spellings = new HashMap<>();
        for (String color : colors(fabric)) {
            String bare = Normalizer.normalize(color, Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\s+|\\.\\s*$", "");
            String other = spellings.putIfAbsent(bare, color);
            require(
                    other == null || order.colors().containsAll(List.of(other, color)),
                    "the fabric \"%s\" has the colors \"%s\" and \"%s\"; spell them alike if they are one, or else rename one",
                    fabrics.get(fabric),
                    String.valueOf(other),
                    color);
        }
    }

    static void require(boolean holds, String format, Object... arguments) {
        if (!holds) {
            throw new IllegalArgumentException(
                    new Formatter(Locale.ROOT).format(format, arguments).toString());
        }
    }

    static String checkName(String name, String kind) {
        require(
                !name.isBlank() && name.length() <= Limits.MAX_NAME_LENGTH,
                "a %s's name has %d characters; give it from 1 to %d",
                kind,
                name.strip().length(),
                Limits.MAX_NAME_LENGTH);
        return name;
    }

    /** This style with deliveries, the earliest first. They must add up to the order. */
    public Style withDeliveries(List<Delivery> earliestFirst) {
        require(
                earliestFirst.size() <= MOST_DELIVERIES,
                "there are %,d deliveries, over the limit of %,d; merge some",
                earliestFirst.size(),
                MOST_DELIVERIES);
        Set<String> names = new HashSet<>();
        for (Delivery delivery : earliestFirst) {
            require(
                    names.add(delivery.name()),
                    "two deliveries are called \"%s\"; rename or merge them",
                    delivery.name());
            require(
                    delivery.order().colors().equals(order.colors())
                            && delivery.order().sizes().equals(order.sizes()),
                    "the delivery \"%s\" has other colors or sizes than the order; give it the order's, with 0 for those that it lacks",
                    delivery.name());
        }
        for (int cell = 0; cell < order.colors().size() * order.sizes().size() && !earliestFirst.isEmpty(); cell++) {
            int c = cell / order.sizes().size();
            int s = cell % order.sizes().size();
            long owed = earliestFirst.stream()
                    .mapToLong(delivery -> delivery.order().quantity(c, s))
                    .sum();
            require(
                    owed == order.quantity(c, s),
                    "the deliveries have %,d of %s %s, and the order %,d; make them add up to it",
                    owed,
                    order.colors().get(c),
                    order.sizes().get(s),
                    order.quantity(c, s));
        }
        return new Style(order, fabrics, earliestFirst, name);
    }

    /** This style with other fabrics. */
    public Style withFabrics(List<StyleFabric> others) {
        return new Style(order, of(order, others).fabrics, deliveries, name);
    }

    /** This style with a name for its reports and tickets. */
    public Style withName(String title) {
        return new Style(order, fabrics, deliveries, title);
    }

    /** The order. */
    public Order order() {
        return order;
    }

    /** The fabrics, the lead first. */
    public List<StyleFabric> fabrics() {
        return fabrics;
    }

    /** The deliveries, the earliest first; there may be none. */
    public List<Delivery> deliveries() {
        return deliveries;
    }

    /** Its name; may be empty. */
    public String name() {
        return name;
    }

    /** Whether it is an order in one fabric without a name. */
    public boolean isPlain() {
        return fabrics.get(0).name().isEmpty();
    }

    /** The lead fabric's problem. */
    public Problem leadProblem() {
        return problemFor(0, order);
    }

    /** A fabric's problem: for the lead, the order; for any other, to cut at least what these lays of the lead cut. */
    public Problem problem(int fabric, List<Lay> leadLays) {
        if (fabric == 0) {
            return leadProblem();
        }
        CutPlan lead = CutPlan.builder(leadProblem(), leadLays).build();
        int[][] cut = new int[order.colors().size()][order.sizes().size()];
        for (int c = 0; c < cut.length; c++) {
            for (int s = 0; s < cut[c].length; s++) {
                cut[c][s] = (int) Math.min(Integer.MAX_VALUE, lead.cut(c, s));
            }
        }
        return problemFor(fabric, Order.of(order.colors(), order.sizes(), cut));
    }

    private Problem problemFor(int fabric, Order garments) {
        Constraints rules = fabrics.get(fabric).constraints();
        return fabric == 0
                ? Problem.of(garments, rules)
                : Problem.of(
                        inColorsOf(fabric, garments),
                        rules.toBuilder().undercut(Allowance.none()).build());
    }

    private List<String> colors(int fabric) {
        return order.colors().stream()
                .flatMap(color -> fabrics.get(fabric).colorFor(color).stream())
                .distinct()
                .toList();
    }

    /** For each of the order's colours, its place among a fabric's, or −1. */
    int[] colorPlaces(int fabric) {
        List<String> own = colors(fabric);
        return order.colors().stream()
                .mapToInt(color ->
                        fabrics.get(fabric).colorFor(color).map(own::indexOf).orElse(-1))
                .toArray();
    }

    /** Garments added up by a fabric's colours. */
    Order inColorsOf(int fabric, Order garments) {
        int[] places = colorPlaces(fabric);
        int[][] quantities = new int[colors(fabric).size()][order.sizes().size()];
        for (int c = 0; c < places.length; c++) {
            for (int s = 0; s < order.sizes().size() && places[c] >= 0; s++) {
                quantities[places[c]][s] += garments.quantity(c, s);
            }
        }
        return Order.of(colors(fabric), order.sizes(), quantities);
    }

    /** The figures of a plan made elsewhere, from the lays of each fabric. */
    public StylePlan evaluate(List<List<Lay>> lays) {
        require(
                lays.size() == fabrics.size(),
                "the plan has lays for %d fabrics, and the style has %s; give lays for each",
                lays.size(),
                fabrics);
        return StylePlan.of(
                this,
                IntStream.range(0, lays.size())
                        .mapToObj(f -> Evaluator.evaluate(problem(f, lays.get(0)), lays.get(f)))
                        .toList());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Style that
                && List.of(order, fabrics, deliveries, name)
                        .equals(List.of(that.order, that.fabrics, that.deliveries, that.name));
    }

    @Override
    public int hashCode() {
        return order.hashCode();
    }

    @Override
    public String toString() {
        return order + " in " + fabrics;
    }
}
