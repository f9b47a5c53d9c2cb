/** One solve as a list of phases. */
@NullMarked
package org.cutorder.core.solve;

import org.jspecify.annotations.NullMarked;
