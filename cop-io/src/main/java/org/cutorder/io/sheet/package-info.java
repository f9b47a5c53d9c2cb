/** Internal: from the bytes of a CSV file or workbook to a grid of cells. */
@NullMarked
package org.cutorder.io.sheet;

import org.jspecify.annotations.NullMarked;
