/** Reads an order from the tables that a mapping describes, and checks it against their totals. */
@NullMarked
package org.cutorder.io.order;

import org.jspecify.annotations.NullMarked;
