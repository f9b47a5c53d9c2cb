/** A way to read a sheet, as data that a user can see, correct and save. */
@NullMarked
package org.cutorder.io.mapping;

import org.jspecify.annotations.NullMarked;
