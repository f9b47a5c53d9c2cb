/** What the outputs for people show, beyond the views of cop-json. */
@NullMarked
package org.cutorder.io.view;

import org.jspecify.annotations.NullMarked;
