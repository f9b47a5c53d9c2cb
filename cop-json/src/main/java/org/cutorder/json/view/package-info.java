/** Internal: a plan as every output shows it. */
@NullMarked
package org.cutorder.json.view;

import org.jspecify.annotations.NullMarked;
