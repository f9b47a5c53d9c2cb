package org.cutorder.style.ledger;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * What a fabric's tickets are printed from. A lay keeps its {@link TicketSet} for as long as that is right, and for
 * good once it is on the table.
 *
 * @param sets oldest first: the first plan's, whose bundles are numbered through; each lay's latest; and those that
 *     another fabric's name. None before the first re-plan
 */
public record Tickets(List<TicketSet> sets, Optional<ShortCodes> shortCodes) {
    /** Those of a plan that was never planned again. */
    public static final Tickets NONE = new Tickets(List.of(), Optional.empty());

    /**
     * A result file without revisions has codes of twelve digits, which its first plan's bundles keep: six of a
     * checksum of these texts, and the bundle's number.
     *
     * @param order the order and its deliveries then
     * @param lays all ratios and plies then
     */
    public record ShortCodes(String order, String lays) {
        /** The first six digits. */
        public String mark(String styleName, int bundleSize) {
            CRC32 sum = new CRC32();
            sum.update(
                    ("[" + styleName + ", " + order + ", " + bundleSize + "]" + lays).getBytes(StandardCharsets.UTF_8));
            return String.format(Locale.ROOT, "%06d", sum.getValue() % 1_000_000);
        }
    }

    /** By lay number. */
    public Map<Integer, TicketSet> latest() {
        Map<Integer, TicketSet> latest = new HashMap<>();
        sets.forEach(set -> latest.put(set.lay(), set));
        return latest;
    }
}
