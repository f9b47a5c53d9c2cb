/** Internal: one colour cut with fractional plies of any markers, by column generation. */
@NullMarked
package org.cutorder.core.relaxation;

import org.jspecify.annotations.NullMarked;
