/** Internal: finds the plies for given markers as a closest-vector problem. */
@NullMarked
package org.cutorder.core.lattice;

import org.jspecify.annotations.NullMarked;
