/** Chooses markers, lays and rolls together, by changes that keep what a plan cuts. */
@NullMarked
package org.cutorder.core.search.rolls;

import org.jspecify.annotations.NullMarked;
