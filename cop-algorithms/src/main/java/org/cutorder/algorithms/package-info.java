/** The baselines that Dong et al. compare DMOA with. Start at {@link org.cutorder.algorithms.Baselines}. */
@NullMarked
package org.cutorder.algorithms;

import org.jspecify.annotations.NullMarked;
