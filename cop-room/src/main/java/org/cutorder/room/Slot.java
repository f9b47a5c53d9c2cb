package org.cutorder.room;

import java.time.LocalDateTime;

/** Where and when a lay is spread and cut, in local time. It pauses outside the shifts. */
public record Slot(String table, LocalDateTime start, LocalDateTime end) {}
