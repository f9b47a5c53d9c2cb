/** Internal: problem and result files, both ways. */
@NullMarked
package org.cutorder.io.json;

import org.jspecify.annotations.NullMarked;
