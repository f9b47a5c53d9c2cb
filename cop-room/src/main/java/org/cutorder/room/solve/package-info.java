/** One solve of a room. */
@NullMarked
package org.cutorder.room.solve;

import org.jspecify.annotations.NullMarked;
