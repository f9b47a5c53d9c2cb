package org.cutorder.room;

/** One roll of a room: its material's name, and its id there. */
public record RollId(String material, String roll) {}
