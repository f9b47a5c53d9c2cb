/** Internal: the search that changes ply heights and solves for the markers. */
@NullMarked
package org.cutorder.core.search.heights;

import org.jspecify.annotations.NullMarked;
