/**
 * Files in and out: {@link org.cutorder.io.OrderReader} for spreadsheets, {@link org.cutorder.io.JsonFiles} for
 * problems and results, and {@link org.cutorder.io.ResultFormat} for what the cutting room gets. Everything here is
 * thread-safe.
 */
@NullMarked
package org.cutorder.io;

import org.jspecify.annotations.NullMarked;
