/** Gives rolls to plies where lengths are not exact, by trying a plan on simulated floors, and forecasts its cost. */
@NullMarked
package org.cutorder.core.floor;

import org.jspecify.annotations.NullMarked;
