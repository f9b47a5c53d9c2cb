/** Finds the tables on a sheet, and reads them by a mapping or by their headings, whatever they hold. */
@NullMarked
package org.cutorder.io.table;

import org.jspecify.annotations.NullMarked;
