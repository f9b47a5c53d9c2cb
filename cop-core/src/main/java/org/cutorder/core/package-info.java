/** Start at {@link org.cutorder.core.Planner}. The packages below this one are internal and may change. */
@NullMarked
package org.cutorder.core;

import org.jspecify.annotations.NullMarked;
