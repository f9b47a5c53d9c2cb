/** Planning what is left of one fabric of a job. */
@NullMarked
package org.cutorder.style.replan;

import org.jspecify.annotations.NullMarked;
