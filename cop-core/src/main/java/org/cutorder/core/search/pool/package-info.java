/** Lists many ways to cut each colour with a pool of markers, and combines them. */
@NullMarked
package org.cutorder.core.search.pool;

import org.jspecify.annotations.NullMarked;
