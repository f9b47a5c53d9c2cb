/**
 * What goes into a solve ({@link org.cutorder.api.Order}, {@link org.cutorder.api.Constraints}), what comes out
 * ({@link org.cutorder.api.PlanningResult}) and what plugs in ({@link org.cutorder.api.Decoupler},
 * {@link org.cutorder.api.Algorithm}, {@link org.cutorder.api.CostModel}).
 *
 * <p>Values are immutable and safe to share between threads; builders are not. An invalid value is refused where it is
 * built, with an {@link java.lang.IllegalArgumentException} that names it. Colours, sizes and lays are indexed from 0,
 * and counted from 1 in messages.
 */
@NullMarked
package org.cutorder.api;

import org.jspecify.annotations.NullMarked;
