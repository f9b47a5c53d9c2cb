/** Finds the tables on a sheet, and reads them by a mapping that is given or guessed, whatever they hold. */
@NullMarked
package org.cutorder.io.table;

import org.jspecify.annotations.NullMarked;
