/** For orders of many sizes: choosing heights by how many ways of cutting the order they leave. */
@NullMarked
package org.cutorder.core.search.counting;

import org.jspecify.annotations.NullMarked;
