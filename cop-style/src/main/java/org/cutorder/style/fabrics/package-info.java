/** What every part of a style's planning asks of its fabrics: their colours, problems and names. */
@NullMarked
package org.cutorder.style.fabrics;

import org.jspecify.annotations.NullMarked;
