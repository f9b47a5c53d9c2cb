/** What all phases of one solve share: the clock, the counted work, the stop, the threads, the listener and the log. */
@NullMarked
package org.cutorder.core.scope;

import org.jspecify.annotations.NullMarked;
