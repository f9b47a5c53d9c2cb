/** Internal: the problem and its plans as flat arrays and doubles, for the searches' inner loops. */
@NullMarked
package org.cutorder.core.model;

import org.jspecify.annotations.NullMarked;
