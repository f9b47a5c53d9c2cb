/** The solve of a style's fabrics together. */
@NullMarked
package org.cutorder.style.solve;

import org.jspecify.annotations.NullMarked;
