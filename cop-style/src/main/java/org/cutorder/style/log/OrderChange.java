package org.cutorder.style.log;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.HouseRule;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.SizesApart;
import org.cutorder.api.internal.Shapes;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.fabrics.Names;

/**
 * Gives a job's style another order. Its colours and sizes keep their places, so that its lays still mean the same; new
 * ones come after them.
 */
final class OrderChange {
    private final Style style;
    private final Order given;
    private final List<String> colors;
    private final List<String> sizes;
    private final Consumer<Notice> warn;

    private OrderChange(Style style, Order given, Consumer<Notice> warn) {
        this.style = style;
        this.given = given;
        this.warn = warn;
        colors = Stream.concat(style.order().colors().stream(), given.colors().stream())
                .distinct()
                .toList();
        sizes = Stream.concat(style.order().sizes().stream(), given.sizes().stream())
                .distinct()
                .toList();
    }

    /** The style, which has no locked lays, with this order and these deliveries. Their cells stand as in the order. */
    static Style of(Style style, Order order, List<Delivery> deliveries, Consumer<Notice> warn) {
        OrderChange change = new OrderChange(style, order, warn);
        change.noteLost("color", style.order().colors(), order.colors());
        change.noteLost("size", style.order().sizes(), order.sizes());

        List<Delivery> given = deliveries.isEmpty() && isOneDate(style)
                ? List.of(style.deliveries().get(0).withOrder(order))
                : deliveries;
        List<String> names = style.deliveries().stream().map(Delivery::name).toList();
        return Style.of(
                        change.placed(order),
                        IntStream.range(0, style.fabrics().size())
                                .mapToObj(change::fabric)
                                .toList())
                .withDeliveries(given.stream()
                        .map(delivery -> new Delivery(
                                Names.among(names, delivery.name()).orElse(delivery.name()),
                                change.placed(delivery.order()),
                                delivery.due().or(() -> dueOf(style, delivery.name()))))
                        .toList())
                .withName(style.name());
    }

    /** Such a job keeps its delivery and its date when a new order names none. */
    static boolean isOneDate(Style style) {
        return style.deliveries().size() == 1 && style.deliveries().get(0).due().isPresent();
    }

    /** The style with other names for its sizes. */
    static Style withSizes(Style style, List<String> sizes) {
        UnaryOperator<Order> renamed = order -> Order.of(order.colors(), sizes, order.quantities());
        List<StyleFabric> fabrics = style.fabrics().stream()
                .map(fabric -> {
                    Constraints.Builder rules = fabric.constraints().toBuilder();
                    for (HouseRule rule : fabric.constraints().houseRules()) {
                        if (rule instanceof SizesApart apart) {
                            rules.withoutHouseRule(apart.name())
                                    .houseRule(new SizesApart(apart.value().stream()
                                            .map(names -> names.stream()
                                                    .map(name -> Names.among(
                                                                    style.order()
                                                                            .sizes(),
                                                                    name)
                                                            .map(style.order().sizes()::indexOf)
                                                            .map(sizes::get)
                                                            .orElse(name))
                                                    .toList())
                                            .toList()));
                        }
                    }
                    return fabric.withConstraints(rules.build());
                })
                .toList();
        return Style.of(renamed.apply(style.order()), fabrics)
                .withDeliveries(style.deliveries().stream()
                        .map(delivery -> delivery.withOrder(renamed.apply(delivery.order())))
                        .toList())
                .withName(style.name());
    }

    private void noteLost(String kind, List<String> before, List<String> now) {
        List<String> lost = before.stream().filter(name -> !now.contains(name)).toList();
        if (!lost.isEmpty()) {
            warn.accept(Notice.of(
                            "order-lacks-names",
                            "The new order lacks the " + kind + " {names:qlist}, so none of that is ordered now.",
                            lost)
                    .at("/order/" + kind + "s"));
        }
    }

    private Order placed(Order order) {
        int[] columns = sizes.stream().mapToInt(given.sizes()::indexOf).toArray();
        return Order.of(
                colors,
                sizes,
                colors.stream()
                        .mapToInt(given.colors()::indexOf)
                        .mapToObj(c -> Arrays.stream(columns)
                                .map(s -> c < 0 || s < 0 ? 0 : order.quantity(c, s))
                                .toArray())
                        .toArray(int[][]::new));
    }

    private StyleFabric fabric(int index) {
        StyleFabric fabric = style.fabrics().get(index);
        Constraints rules = fabric.constraints();
        long rows = colors.stream()
                .flatMap(color -> fabric.colorFor(color).stream())
                .distinct()
                .count();
        Constraints.Builder grown = rules.toBuilder()
                .markerLibrary(rules.markerLibrary().stream()
                        .map(marker -> Shapes.measured(
                                Shapes.padded(Shapes.of(marker), sizes.size(), 0),
                                marker.length(),
                                marker.name().orElse("")))
                        .toList());
        rules.overcut().flatMap(Allowance::cells).ifPresent(cells -> grown.overcut(padded(cells, rows)));
        rules.undercut().flatMap(Allowance::cells).ifPresent(cells -> grown.undercut(padded(cells, rows)));
        List<BigDecimal> lengths = new ArrayList<>(rules.fabric().sizeLengths());
        for (String size : lengths.isEmpty() ? List.<String>of() : sizes.subList(lengths.size(), sizes.size())) {
            lengths.add(neighboursLength(size, rules.fabric().sizeLengths()));
            warn.accept(Fabrics.about(
                    style,
                    index,
                    Notice.of(
                                    "size-length-assumed",
                                    "The new size {size:q} is taken to be {length} long, like the size beside it; nest its markers before they are spread.",
                                    size,
                                    lengths.get(lengths.size() - 1))
                            .at("/constraints/fabric/sizeLengths")));
        }
        return fabric.withConstraints(
                grown.fabric(rules.fabric().toBuilder().sizeLengths(lengths).build())
                        .build());
    }

    /** That of the nearest size that has one, and of two the larger. */
    private BigDecimal neighboursLength(String size, List<BigDecimal> lengths) {
        int place = given.sizes().indexOf(size);
        return IntStream.range(0, lengths.size())
                .boxed()
                .min(Comparator.<Integer>comparingInt(s -> given.sizes().contains(sizes.get(s))
                                ? Math.abs(given.sizes().indexOf(sizes.get(s)) - place)
                                : Integer.MAX_VALUE)
                        .thenComparing(lengths::get, Comparator.reverseOrder()))
                .map(lengths::get)
                .orElseThrow();
    }

    private Allowance padded(int[][] cells, long rows) {
        return Allowance.ofCells(IntStream.range(0, (int) rows)
                .mapToObj(c -> Arrays.copyOf(c < cells.length ? cells[c] : new int[0], sizes.size()))
                .toArray(int[][]::new));
    }

    /** A buyer's sheet may give no dates, and the job's then stand. */
    private static Optional<LocalDateTime> dueOf(Style style, String delivery) {
        return style.deliveries().stream()
                .filter(own -> Names.among(List.of(own.name()), delivery).isPresent())
                .flatMap(own -> own.due().stream())
                .findFirst();
    }
}
