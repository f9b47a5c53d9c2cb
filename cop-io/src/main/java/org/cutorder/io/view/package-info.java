/** Internal: a plan as every output shows it. */
@NullMarked
package org.cutorder.io.view;

import org.jspecify.annotations.NullMarked;
