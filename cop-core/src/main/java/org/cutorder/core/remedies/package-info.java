/** Ways to loosen the rules of a problem that has no plan. */
@NullMarked
package org.cutorder.core.remedies;

import org.jspecify.annotations.NullMarked;
