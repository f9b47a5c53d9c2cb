package org.cutorder.style;

import org.cutorder.api.Order;
import org.cutorder.style.fabrics.Names;

/**
 * The part of an order that is owed to one purchase order.
 *
 * @param name what the tickets call it
 * @param order its garments, in the colours and sizes of the whole order
 */
public record Delivery(String name, Order order) {
    /** Checks the name. */
    public Delivery {
        Names.checked(name, "delivery");
    }
}
