/** Annealing one garment or one ply at a time. */
@NullMarked
package org.cutorder.core.search.garments;

import org.jspecify.annotations.NullMarked;
