/** Fits size lengths to measured markers. */
@NullMarked
package org.cutorder.core.fit;

import org.jspecify.annotations.NullMarked;
