/** Internal: Pareto dominance, crowding and the elite archive, which every search shares. */
@NullMarked
package org.cutorder.core.archive;

import org.jspecify.annotations.NullMarked;
