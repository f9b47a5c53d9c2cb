/** Reads a plan back from the CSV or workbook that cop wrote, after a planner may have edited it. */
@NullMarked
package org.cutorder.io.plan;

import org.jspecify.annotations.NullMarked;
