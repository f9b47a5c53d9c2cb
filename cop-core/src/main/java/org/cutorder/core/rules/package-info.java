/** Each rule once: its exact check, what the searches ask of it, and how to loosen it. */
@NullMarked
package org.cutorder.core.rules;

import org.jspecify.annotations.NullMarked;
