/** Gives rolls to the plies of given markers, and holds a plan from rolls as its search sees it. */
@NullMarked
package org.cutorder.core.rolls;

import org.jspecify.annotations.NullMarked;
