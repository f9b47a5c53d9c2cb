/** Internal: the arithmetic of a cost formula. */
@NullMarked
package org.cutorder.io.formula;

import org.jspecify.annotations.NullMarked;
