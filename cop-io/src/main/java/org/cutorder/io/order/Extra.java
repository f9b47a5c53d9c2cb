package org.cutorder.io.order;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutorder.api.Order;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;

/** The planned extra that a factory cuts on top of an order. */
public final class Extra {
    private Extra() {}

    public static BigDecimal checked(double share) {
        if (!(share >= 0 && share < 1)) {
            throw BadInput.of(
                    "share-out-of-range",
                    "the extra is {value}; it must be 0 or more and under 1, and 3% is 0.03",
                    share);
        }
        return BigDecimal.valueOf(share);
    }

    /** The deliveries are raised as a running total, so that they still add up to the order. */
    public static Style addTo(Style style, BigDecimal share) {
        if (share.signum() == 0) {
            return style;
        }
        Order order = style.order();
        IntUnaryOperator raised = count -> share.add(BigDecimal.ONE)
                .multiply(BigDecimal.valueOf(count))
                .setScale(0, RoundingMode.CEILING)
                .intValue();
        int[][] before = new int[order.colors().size()][order.sizes().size()];
        List<Delivery> deliveries = new ArrayList<>();
        for (Delivery delivery : style.deliveries()) {
            deliveries.add(delivery.withOrder(table(order, (c, s) -> {
                int earlier = before[c][s];
                before[c][s] += delivery.order().quantity(c, s);
                return raised.applyAsInt(before[c][s]) - raised.applyAsInt(earlier);
            })));
        }
        return Style.of(table(order, (c, s) -> raised.applyAsInt(order.quantity(c, s))), style.fabrics())
                .withDeliveries(deliveries)
                .withName(style.name());
    }

    private static Order table(Order like, IntBinaryOperator cell) {
        return Order.of(
                like.colors(),
                like.sizes(),
                IntStream.range(0, like.colors().size())
                        .mapToObj(c -> IntStream.range(0, like.sizes().size())
                                .map(s -> cell.applyAsInt(c, s))
                                .toArray())
                        .toArray(int[][]::new));
    }

    /** Points out a sheet's own column of extras. */
    static void note(List<Block> blocks, BigDecimal share, Remarks remarks) {
        blocks.stream()
                .flatMap(block -> block.table().columns().stream())
                .filter(column -> {
                    String heading = column.title();
                    Words words = Words.of(heading);
                    return Meaning.of(heading).isAny(Meaning.STAGE, Meaning.OTHER)
                            && !words.has(Term.MEASURE, Term.WEIGHT)
                            && (words.has(Term.EXTRA) || (words.has(Term.PERCENT) && words.has(Term.NUMBER)));
                })
                .filter(column ->
                        column.role() == Role.IGNORE || (column.role() == Role.QUANTITY && share.signum() > 0))
                .findFirst()
                .ifPresent(column -> remarks.add(
                        "extra-in-sheet",
                        column.role() == Role.QUANTITY
                                ? "The quantities in {place} seem to have an extra already, and were raised again."
                                : share.signum() > 0
                                        ? "The sheet has its own extra in {place}, which was not read. Check that it is the one that was added."
                                        : "The sheet has an extra in {place}, which was not added. To cut one, give its share.",
                        column.place()));
    }
}
