/** Internal: {@code auto} itself, which shares its time and threads between the searches. */
@NullMarked
package org.cutorder.core.search.portfolio;

import org.jspecify.annotations.NullMarked;
