/** Internal: bytes and text from a file, and the refusal of what cannot be read. */
@NullMarked
package org.cutorder.json.input;

import org.jspecify.annotations.NullMarked;
