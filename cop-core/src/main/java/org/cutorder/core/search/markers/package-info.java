/** Internal: the searches that change markers and let the plies follow. */
@NullMarked
package org.cutorder.core.search.markers;

import org.jspecify.annotations.NullMarked;
