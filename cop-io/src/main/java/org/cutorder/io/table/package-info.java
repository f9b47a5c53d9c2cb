/** Internal: from a grid of cells to an order. */
@NullMarked
package org.cutorder.io.table;

import org.jspecify.annotations.NullMarked;
