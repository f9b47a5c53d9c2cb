/**
 * Plans all the fabrics of a style with {@link org.cutorder.style.StylePlanner}, and turns a plan into
 * {@link org.cutorder.style.Bundles}.
 */
@NullMarked
package org.cutorder.style;

import org.jspecify.annotations.NullMarked;
