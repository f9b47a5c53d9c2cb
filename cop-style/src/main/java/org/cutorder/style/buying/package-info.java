/** Works out how much fabric to order. */
@NullMarked
package org.cutorder.style.buying;

import org.jspecify.annotations.NullMarked;
