/** Internal: a result as text, CSV, a workbook or a page. */
@NullMarked
package org.cutorder.io.report;

import org.jspecify.annotations.NullMarked;
