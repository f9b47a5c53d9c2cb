/** Puts lays on tables, and reshapes them to meet dates. */
@NullMarked
package org.cutorder.room.schedule;

import org.jspecify.annotations.NullMarked;
