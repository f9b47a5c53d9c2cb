package org.cutorder.style;

import org.cutorder.api.Lay;
import org.cutorder.api.Marker;

/**
 * A lay as the cutting room knows it. Numbers count from 1 in each fabric, stay the same in every revision, and are
 * never used again.
 *
 * @param markerName the library marker's, or one made from the job, the fabric and the marker's number. It is safe as
 *     the name of a file
 * @param locked whether no re-plan changes it: it is pinned, issued or spread
 * @param newSheet whether this revision has added or changed it or its marker's length, so that its sheet is to be
 *     printed
 * @param newTickets the same for its bundles' tickets
 */
public record JobLay(
        int number,
        LayStatus status,
        Lay lay,
        int markerNumber,
        String markerName,
        Marker marker,
        boolean locked,
        boolean newSheet,
        boolean newTickets) {}
