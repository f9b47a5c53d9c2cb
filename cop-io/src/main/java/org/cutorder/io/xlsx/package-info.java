/** Writes workbooks. */
@NullMarked
package org.cutorder.io.xlsx;

import org.jspecify.annotations.NullMarked;
