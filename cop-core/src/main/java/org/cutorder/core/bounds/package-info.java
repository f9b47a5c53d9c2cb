/** Internal: what can be proved of a problem: lower bounds, impossible rules and the exact front of a tiny one. */
@NullMarked
package org.cutorder.core.bounds;

import org.jspecify.annotations.NullMarked;
