/** A job's events, and the facts that follow from them. */
@NullMarked
package org.cutorder.style.log;

import org.jspecify.annotations.NullMarked;
