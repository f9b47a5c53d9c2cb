/**
 * Internal: linear and integer programs, for searches and bounds alike. They know nothing of garments.
 *
 * <p>They are written here because a search solves thousands of small ones a second, each from the last one's basis. It
 * also needs dual values, and work that is counted so that a seed gives one result.
 */
@NullMarked
package org.cutorder.core.linear;

import org.jspecify.annotations.NullMarked;
