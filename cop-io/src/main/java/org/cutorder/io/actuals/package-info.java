/** Reads what comes back from the CAD room and the cutting table. */
@NullMarked
package org.cutorder.io.actuals;

import org.jspecify.annotations.NullMarked;
