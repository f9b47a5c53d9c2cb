/** Internal: searches that leave nothing out, and so prove a bound as well as finding plans. */
@NullMarked
package org.cutorder.core.search.exact;

import org.jspecify.annotations.NullMarked;
