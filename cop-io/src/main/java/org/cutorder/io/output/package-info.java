/** Internal: writing a file without harm to the one that is there. */
@NullMarked
package org.cutorder.io.output;

import org.jspecify.annotations.NullMarked;
