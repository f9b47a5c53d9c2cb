package org.cutorder.room;

/**
 * One lay of a room.
 *
 * @param fabric its name in the job's style; empty for a plain order
 * @param lay its number, from 1
 */
public record LayId(String job, String fabric, int lay) {
    @Override
    public String toString() {
        return job + (fabric.isEmpty() ? "" : " " + fabric) + " lay " + lay;
    }
}
