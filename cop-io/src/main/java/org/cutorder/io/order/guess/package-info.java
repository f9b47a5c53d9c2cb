/** Guesses the mapping of an order's sheet from its words and its arithmetic. */
@NullMarked
package org.cutorder.io.order.guess;

import org.jspecify.annotations.NullMarked;
