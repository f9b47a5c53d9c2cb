/** The operators of plain NSGA-II, which the baselines and the ablations of the paper's study share. */
@NullMarked
package org.cutorder.algorithms.nsga;

import org.jspecify.annotations.NullMarked;
