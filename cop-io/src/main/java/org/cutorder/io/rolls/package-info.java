/** Reads a list of rolls from a sheet, by its headings or a mapping. */
@NullMarked
package org.cutorder.io.rolls;

import org.jspecify.annotations.NullMarked;
