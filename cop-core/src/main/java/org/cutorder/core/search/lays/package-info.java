/** Annealing single lays and their rolls, for small problems on which the other searches find no plan. */
@NullMarked
package org.cutorder.core.search.lays;

import org.jspecify.annotations.NullMarked;
