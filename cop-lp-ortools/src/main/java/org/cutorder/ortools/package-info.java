/**
 * The decoupling model of Dong et al. (Eqs. 22 to 29) on OR-Tools, relaxed and exact. This package loads native code.
 */
@NullMarked
package org.cutorder.ortools;

import org.jspecify.annotations.NullMarked;
