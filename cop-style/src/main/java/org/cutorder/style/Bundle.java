package org.cutorder.style;

import java.util.List;

/**
 * Consecutive plies of one garment in a marker, from one roll, shade or colour, for one delivery. Numbers count from 1,
 * and plies from the table up. A text is empty where there is no such thing.
 *
 * @param number its own among all fabrics of the plan
 * @param code what its barcode says. No other bundle has it, in any revision or in another plan of the order
 * @param garment which of the marker's garments of this size it is
 * @param roll empty too if its plies come from several
 * @param delivery empty for surplus too
 * @param matches in a fabric that follows, the lead fabric's bundles that its pieces are for
 */
public record Bundle(
        int number,
        String code,
        String fabric,
        int lay,
        String color,
        String size,
        int garment,
        int firstPly,
        int lastPly,
        String roll,
        String shade,
        String delivery,
        List<Match> matches) {
    /** So many of a bundle's pieces are for the lead fabric's bundle of this number. */
    public record Match(int bundle, int pieces) {}

    /** Copies the matches. */
    public Bundle {
        matches = List.copyOf(matches);
    }

    /** The garments that it has the pieces of: one a ply. */
    public int pieces() {
        return lastPly - firstPly + 1;
    }
}
