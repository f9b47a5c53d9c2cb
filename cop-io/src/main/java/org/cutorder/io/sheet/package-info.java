/** A sheet as a grid of cells, and the numbers in them. */
@NullMarked
package org.cutorder.io.sheet;

import org.jspecify.annotations.NullMarked;
