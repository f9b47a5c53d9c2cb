/** The one shelf: what is left on each roll, and who counts on it. */
@NullMarked
package org.cutorder.room.shelf;

import org.jspecify.annotations.NullMarked;
