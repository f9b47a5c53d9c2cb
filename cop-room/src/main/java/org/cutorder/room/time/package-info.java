/** Working time. */
@NullMarked
package org.cutorder.room.time;

import org.jspecify.annotations.NullMarked;
