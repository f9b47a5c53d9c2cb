/** A cutting room in an SQLite or PostgreSQL database. Start with {@link org.cutorder.store.RoomStore}. */
@NullMarked
package org.cutorder.store;

import org.jspecify.annotations.NullMarked;
