/** The {@code cop} command. Its flags and outputs are a contract; its classes are not. */
@NullMarked
package org.cutorder.cli;

import org.jspecify.annotations.NullMarked;
