/** A cutting room: many jobs, one shelf, a few tables and due dates. Start at {@link org.cutorder.room.Room}. */
@NullMarked
package org.cutorder.room;

import org.jspecify.annotations.NullMarked;
