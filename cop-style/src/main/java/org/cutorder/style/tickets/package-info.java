/** Splits lays into bundles, and decides what their tickets say. */
@NullMarked
package org.cutorder.style.tickets;

import org.jspecify.annotations.NullMarked;
