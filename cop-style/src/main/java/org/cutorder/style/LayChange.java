package org.cutorder.style;

import java.util.Optional;
import org.cutorder.api.Lay;

/**
 * A lay that a revision has added, dropped, or given another marker, other plies or other rolls. One that was spread
 * otherwise than planned is among them.
 *
 * @param fabric its name; empty for a plain order
 * @param lay its number
 * @param before none if it was added
 * @param after none if it was dropped
 */
public record LayChange(String fabric, int lay, Optional<Lay> before, Optional<Lay> after) {}
