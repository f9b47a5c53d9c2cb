package org.cutorder.style.tickets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cutorder.api.Limits;
import org.cutorder.api.Order;

/**
 * All that decides one lay's bundles, but for their size. Colours and sizes go by their indices, which a job never
 * changes.
 *
 * @param revision in which it was made
 * @param first the number of its first bundle; 0 in revision 1, where each lay goes on from the last
 * @param inherits whether a bundle that the lay's set before has too keeps the number that it had there
 * @param pairs whether its plies come in pairs, which stay in one bundle
 * @param ratio up to its last size with garments
 * @param shares in the order in which each colour and size gives its pieces to them. Pieces beyond those are surplus
 */
public record TicketSet(
        int lay,
        int revision,
        int first,
        boolean inherits,
        boolean pairs,
        List<Integer> ratio,
        List<Layer> layers,
        List<Share> shares) {
    /** Plies that lie on each other and come from one roll, or are of one colour that has no rolls. */
    public record Layer(int color, String roll, String shade, int plies) {}

    /**
     * So many pieces for one delivery, or for surplus if that is empty.
     *
     * @param lead in a fabric that follows, the pieces that they match
     */
    public record Share(int color, int size, String delivery, int pieces, Optional<Place> lead) {}

    /**
     * A place among the pieces that one of the lead fabric's sets has of a share's colour, size and delivery; the first
     * is 0.
     */
    public record Place(int lay, int revision, int offset) {}

    /** The pieces of all its bundles. */
    public long pieces() {
        return ratio.stream().mapToLong(Integer::longValue).sum()
                * layers.stream().mapToLong(Layer::plies).sum();
    }

    /** Whether another is of the same plies from the same rolls. */
    public boolean isSpreadLike(TicketSet other) {
        return ratio.equals(other.ratio) && withoutShades().equals(other.withoutShades());
    }

    private List<Layer> withoutShades() {
        return layers.stream()
                .map(layer -> new Layer(layer.color, layer.roll, "", layer.plies))
                .toList();
    }

    public boolean fits(Order order) {
        int colors = order.colors().size();
        return first >= 0
                && ratio.size() <= order.sizes().size()
                && ratio.stream().allMatch(count -> count >= 0 && count <= Limits.MAX_MARKER_GARMENTS)
                && layers.stream().allMatch(layer -> layer.color >= 0 && layer.color < colors && layer.plies > 0)
                && pieces() <= 2L * Limits.MAX_GARMENTS
                && shares.stream()
                        .allMatch(share -> share.color >= 0
                                && share.color < colors
                                && share.size >= 0
                                && share.size < ratio.size()
                                && share.pieces > 0
                                && share.lead.map(Place::offset).orElse(0) >= 0);
    }

    /** Of some sets, the oldest first, each lay's latest by its number. */
    public static Map<Integer, TicketSet> latest(List<TicketSet> sets) {
        return sets.stream().collect(Collectors.toMap(TicketSet::lay, set -> set, (older, newer) -> newer));
    }
}
