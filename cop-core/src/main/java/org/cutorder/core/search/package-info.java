/** Internal: what the searches of {@code auto} share: a trial, its goal, and small changes to a marker. */
@NullMarked
package org.cutorder.core.search;

import org.jspecify.annotations.NullMarked;
