/** Internal: problem and result files, both ways. */
@NullMarked
package org.cutorder.json.codec;

import org.jspecify.annotations.NullMarked;
