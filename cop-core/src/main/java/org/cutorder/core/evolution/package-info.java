/** Internal: the generational loop of NSGA-II and DMOA, and their operators. */
@NullMarked
package org.cutorder.core.evolution;

import org.jspecify.annotations.NullMarked;
