/** Internal: random draws that are the same on every JVM. */
@NullMarked
package org.cutorder.core.random;

import org.jspecify.annotations.NullMarked;
