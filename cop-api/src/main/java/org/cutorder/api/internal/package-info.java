/** What only cop's own modules use. */
@NullMarked
package org.cutorder.api.internal;

import org.jspecify.annotations.NullMarked;
