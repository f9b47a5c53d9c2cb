/** Internal: the searches that {@code auto} runs, and the portfolio that shares time between them. */
@NullMarked
package org.cutorder.core.search;

import org.jspecify.annotations.NullMarked;
