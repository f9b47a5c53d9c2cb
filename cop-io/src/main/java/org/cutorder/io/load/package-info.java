/** Bytes to grids of cells: delimited text, workbooks, and HTML or XML saved as a workbook. */
@NullMarked
package org.cutorder.io.load;

import org.jspecify.annotations.NullMarked;
