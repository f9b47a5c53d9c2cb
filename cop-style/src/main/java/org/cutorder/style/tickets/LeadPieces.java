package org.cutorder.style.tickets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The lead fabric's pieces that another fabric has yet to match, by that fabric's colour, size and delivery. */
final class LeadPieces {
    /** What one of the lead's sets has of one key, and which of those are matched. */
    private record Pile(TicketSet set, int pieces, BitSet matched) {}

    private final Map<List<Object>, Map<Integer, Pile>> piles = new HashMap<>();

    /**
     * Those of the lead's sets, in their order; {@code colorPlaces} gives the other fabric's colour for each of the
     * lead's.
     */
    LeadPieces(List<TicketSet> lead, int[] colorPlaces) {
        for (TicketSet set : lead) {
            for (TicketSet.Layer layer : set.layers()) {
                IntStream.range(0, set.ratio().size())
                        .forEach(s -> add(
                                set,
                                colorPlaces[layer.color()],
                                s,
                                "",
                                layer.plies() * set.ratio().get(s)));
            }
            for (TicketSet.Share share : set.shares()) {
                add(set, colorPlaces[share.color()], share.size(), "", -share.pieces());
                add(set, colorPlaces[share.color()], share.size(), share.delivery(), share.pieces());
            }
        }
    }

    private void add(TicketSet set, int color, int size, String delivery, int pieces) {
        if (pieces != 0) {
            of(color, size, delivery)
                    .merge(
                            set.lay(),
                            new Pile(set, pieces, new BitSet()),
                            (old, more) -> new Pile(set, old.pieces + pieces, old.matched));
        }
    }

    private Map<Integer, Pile> of(int color, int size, String delivery) {
        return piles.computeIfAbsent(List.of(color, size, delivery), any -> new LinkedHashMap<>());
    }

    /** Counts as matched what a printed ticket names, even if that lay has had new tickets since. */
    void discount(TicketSet.Share share) {
        share.lead().ifPresent(place -> {
            Pile pile = of(share.color(), share.size(), share.delivery()).get(place.lay());
            if (pile != null && place.offset() < pile.pieces) {
                pile.matched.set(place.offset(), (int) Math.min(pile.pieces, (long) place.offset() + share.pieces()));
            }
        });
    }

    /** Matches so many pieces with the first that are free. */
    List<TicketSet.Share> take(int color, int size, String delivery, int pieces) {
        List<TicketSet.Share> shares = new ArrayList<>();
        int left = pieces;
        Iterator<Pile> waiting = of(color, size, delivery).values().iterator();
        while (left > 0 && waiting.hasNext()) {
            Pile pile = waiting.next();
            for (int from = pile.matched.nextClearBit(0);
                    left > 0 && from < pile.pieces;
                    from = pile.matched.nextClearBit(from)) {
                int end = pile.matched.nextSetBit(from);
                int count = Math.min(left, (end < 0 ? pile.pieces : end) - from);
                shares.add(new TicketSet.Share(
                        color,
                        size,
                        delivery,
                        count,
                        Optional.of(new TicketSet.Place(pile.set.lay(), pile.set.revision(), from))));
                pile.matched.set(from, from + count);
                left -= count;
            }
            if (left > 0) {
                waiting.remove();
            }
        }
        if (left > 0) {
            shares.add(new TicketSet.Share(color, size, delivery, left, Optional.empty()));
        }
        return shares;
    }
}
