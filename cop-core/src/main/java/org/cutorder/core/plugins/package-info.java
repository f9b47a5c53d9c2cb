/** Calls to the caller's plug-ins, whose faults become failures that name them. */
@NullMarked
package org.cutorder.core.plugins;

import org.jspecify.annotations.NullMarked;
