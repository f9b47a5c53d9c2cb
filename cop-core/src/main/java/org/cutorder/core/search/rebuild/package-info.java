/** Internal: building a plan greedily, from nothing or from a part of another. */
@NullMarked
package org.cutorder.core.search.rebuild;

import org.jspecify.annotations.NullMarked;
