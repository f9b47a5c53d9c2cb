/** Reads a list of rolls from a sheet, and guesses its mapping. */
@NullMarked
package org.cutorder.io.rolls;

import org.jspecify.annotations.NullMarked;
