package org.cutorder.room;

import java.math.BigDecimal;
import org.cutorder.style.LayStatus;

/**
 * What one lay takes of one roll.
 *
 * @param material its name, or for a job's own rolls the job's in brackets
 * @param length with the end loss of its plies
 */
public record Booking(String material, String roll, LayId lay, LayStatus status, int plies, BigDecimal length) {}
