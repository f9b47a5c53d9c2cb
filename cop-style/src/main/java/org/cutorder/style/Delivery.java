package org.cutorder.style;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.cutorder.api.Order;
import org.cutorder.style.fabrics.Names;

/**
 * The part of an order that is owed to one purchase order.
 *
 * @param name what the tickets call it
 * @param order its garments, in the colours and sizes of the whole order
 * @param due when it is to be cut, in local time
 */
public record Delivery(String name, Order order, Optional<LocalDateTime> due) {
    /** Checks the name. */
    public Delivery {
        Names.checked(name, "delivery");
    }

    /** One without a date. */
    public Delivery(String name, Order order) {
        this(name, order, Optional.empty());
    }

    /** This delivery with a date. */
    public Delivery withDue(LocalDateTime time) {
        return new Delivery(name, order, Optional.of(time.truncatedTo(ChronoUnit.MINUTES)));
    }

    /** This delivery with other garments. */
    public Delivery withOrder(Order other) {
        return new Delivery(name, other, due);
    }
}
