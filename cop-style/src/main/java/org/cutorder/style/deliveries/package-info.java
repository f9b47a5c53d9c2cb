/** What each fabric owes to each delivery, and the order of lays that follows. */
@NullMarked
package org.cutorder.style.deliveries;

import org.jspecify.annotations.NullMarked;
