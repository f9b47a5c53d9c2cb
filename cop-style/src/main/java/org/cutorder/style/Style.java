package org.cutorder.style;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Figures;
import org.cutorder.core.Evaluator;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.fabrics.Names;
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

    /** Whether it is that of a job that has begun, whose facts it does not hold. */
    private final boolean running;

    private Style(Order order, List<StyleFabric> fabrics, List<Delivery> deliveries, String name, boolean running) {
        this.running = running;
        this.order = order;
        this.fabrics = List.copyOf(fabrics);
        this.deliveries = List.copyOf(deliveries);
        this.name = name;
    }

    /** A plain order in one fabric, to give deliveries to or to make bundles of. */
    public static Style of(Order order, Constraints constraints) {
        Problem.of(order, constraints);
        return new Style(order, List.of(new StyleFabric("", constraints, Map.of(), null)), List.of(), "", false);
    }

    /** A style of these fabrics, the lead first. Rules that do not fit a fabric's colours and sizes are refused. */
    public static Style of(Order order, List<StyleFabric> fabrics) {
        Faults.require(
                !fabrics.isEmpty() && fabrics.size() <= MOST_FABRICS,
                "/fabrics",
                "fabric-count",
                "a style has {count} fabrics; give it from 1 to {limit}",
                fabrics.size(),
                MOST_FABRICS);
        Style style = new Style(order, fabrics, List.of(), "", false);
        Faults faults = new Faults();
        Set<String> names = new HashSet<>();
        for (int f = 0; f < fabrics.size(); f++) {
            faults.unless(
                    names.add(fabrics.get(f).name().toLowerCase(Locale.ROOT)),
                    "/fabrics/" + f + "/name",
                    "name-repeated",
                    "two fabrics are called \"{name}\"; rename one",
                    fabrics.get(f));
            style.checkColors(f, faults);
            if (!Fabrics.colors(style, f).isEmpty()) {
                style.checkRules(f, faults);
            }
        }
        faults.refuseAny();
        return style;
    }

    private void checkColors(int index, Faults faults) {
        StyleFabric fabric = fabrics.get(index);
        String path = "/fabrics/" + index + "/colors";
        faults.unless(
                index > 0 || fabric.mappedColors().isEmpty(),
                path,
                "lead-has-colors",
                "the first fabric, \"{fabric}\", is cut in the order's own colors; remove its colors, or put another first",
                fabric);
        for (String color : fabric.mappedColors()) {
            faults.unless(
                    order.colors().contains(color),
                    path,
                    "color-unknown",
                    "the fabric \"{fabric}\" names the color \"{color}\", which the order lacks; use one of {colors}",
                    fabric,
                    color,
                    order.colors());
        }
        faults.unless(
                !Fabrics.colors(this, index).isEmpty(),
                path,
                "fabric-unused",
                "no color needs the fabric \"{fabric}\"; remove it",
                fabric);
        // A slip such as "Black" beside "BLACK" would split one colour's plies and stock in two.
        Map<String, String> spellings = new HashMap<>();
        for (String color : Fabrics.colors(this, index)) {
            String bare = Names.unspaced(color).replaceFirst("\\.$", "");
            String other = spellings.putIfAbsent(bare, color);
            faults.unless(
                    other == null || order.colors().containsAll(List.of(other, color)),
                    path,
                    "color-spelt-twice",
                    "the fabric \"{fabric}\" has the colors \"{other}\" and \"{color}\"; spell them alike if they are one, or else rename one",
                    fabric,
                    String.valueOf(other),
                    color);
        }
    }

    private void checkRules(int index, Faults faults) {
        StyleFabric fabric = fabrics.get(index);
        String place = "";
        try {
            Problem problem = Fabrics.problem(this, index, order);
            place = "/startFrom";
            fabric.startFrom().ifPresent(problem::checkShape);
        } catch (BadInputException misfit) {
            for (Notice fault : misfit.notices()) {
                Notice named = isPlain() ? fault : fault.after("fabric \"{fabric}\": ", fabric);
                faults.add(Fabrics.about(this, index, named.at(place + fault.path())));
            }
        }
    }

    /** This style with deliveries, the earliest first. They must add up to the order. */
    public Style withDeliveries(List<Delivery> earliestFirst) {
        Faults.require(
                earliestFirst.size() <= MOST_DELIVERIES,
                "/deliveries",
                "over-limit",
                "there are {count:,} deliveries, over the limit of {limit:,}; merge some",
                earliestFirst.size(),
                MOST_DELIVERIES);
        Faults faults = new Faults();
        Set<String> names = new HashSet<>();
        for (int d = 0; d < earliestFirst.size(); d++) {
            Delivery delivery = earliestFirst.get(d);
            faults.unless(
                    names.add(delivery.name()),
                    "/deliveries/" + d + "/name",
                    "name-repeated",
                    "two deliveries are called \"{name}\"; rename or merge them",
                    delivery.name());
            faults.unless(
                    delivery.order().colors().equals(order.colors())
                            && delivery.order().sizes().equals(order.sizes()),
                    "/deliveries/" + d,
                    "delivery-shape",
                    "the delivery \"{name}\" has other colors or sizes than the order; give it the order's, with 0 for those that it lacks",
                    delivery.name());
        }
        faults.refuseAny();
        for (int cell = 0; cell < order.colors().size() * order.sizes().size() && !earliestFirst.isEmpty(); cell++) {
            int c = cell / order.sizes().size();
            int s = cell % order.sizes().size();
            long owed = earliestFirst.stream()
                    .mapToLong(delivery -> delivery.order().quantity(c, s))
                    .sum();
            faults.unless(
                    owed == order.quantity(c, s),
                    "/order/quantities/" + c + "/" + s,
                    "deliveries-differ",
                    "the deliveries have {owed:,} of {color} {size}, and the order {ordered:,}; make them add up to it",
                    owed,
                    order.colors().get(c),
                    order.sizes().get(s),
                    order.quantity(c, s));
        }
        faults.refuseAny();
        return new Style(order, fabrics, earliestFirst, name, running);
    }

    /** This style with other fabrics. */
    public Style withFabrics(List<StyleFabric> others) {
        return new Style(order, of(order, others).fabrics, deliveries, name, running);
    }

    /** This style with a name for its reports and tickets. */
    public Style withName(String title) {
        return new Style(order, fabrics, deliveries, title, running);
    }

    Style asRunning() {
        return new Style(order, fabrics, deliveries, name, true);
    }

    void refuseIfRunning() {
        Faults.require(
                !running,
                "",
                "job-running",
                "this is the style of a job that has begun, and a new plan of it would forget what was reported; change its lays with Job.edit, and plan again with Replan");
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
        return Fabrics.problem(this, 0, order);
    }

    /**
     * The problem of the fabric at an index from 0: for the lead, the order; for any other, to cut at least what these
     * lays of the lead cut.
     */
    public Problem problem(int fabric, List<Lay> leadLays) {
        if (fabric == 0) {
            return leadProblem();
        }
        CutPlan lead = Figures.of(leadProblem(), leadLays).build();
        int[][] cut = new int[order.colors().size()][order.sizes().size()];
        for (int c = 0; c < cut.length; c++) {
            for (int s = 0; s < cut[c].length; s++) {
                cut[c][s] = (int) Math.min(Integer.MAX_VALUE, lead.cut(c, s));
            }
        }
        return Fabrics.problem(this, fabric, Order.ofCut(order.colors(), order.sizes(), cut));
    }

    /** The figures of a plan made elsewhere, from the lays of each fabric. */
    public StylePlan evaluate(List<List<Lay>> lays) {
        refuseIfRunning();
        Faults.require(
                lays.size() == fabrics.size(),
                "",
                "not-one-a-fabric",
                "the plan has lays for {count} fabrics, and the style has {fabrics}; give lays for each",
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
