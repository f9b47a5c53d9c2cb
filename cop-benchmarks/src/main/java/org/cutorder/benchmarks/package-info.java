/**
 * The measurements behind the documentation. To enter your own algorithm, start at
 * {@link org.cutorder.benchmarks.PaperStudy}.
 */
@NullMarked
package org.cutorder.benchmarks;

import org.jspecify.annotations.NullMarked;
