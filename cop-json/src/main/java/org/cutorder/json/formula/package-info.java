/** Internal: the arithmetic of a cost formula. */
@NullMarked
package org.cutorder.json.formula;

import org.jspecify.annotations.NullMarked;
