package org.cutorder.room;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * What has gone of a roll that no job of the room accounts for: jobs that have ended took it, or a count found it
 * missing. It holds until the roll is measured anew.
 *
 * @param since the last measurement that the room's jobs had of the roll at the time
 * @param measured whether what it leaves was measured
 */
public record Spent(BigDecimal length, Optional<BigDecimal> since, boolean measured) {}
