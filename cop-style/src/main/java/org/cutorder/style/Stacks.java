package org.cutorder.style;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cutorder.style.ledger.TicketSet;

/** Splits the stacks of one lay into bundles, which have no numbers yet. */
final class Stacks {
    /**
     * Consecutive plies of one garment in the marker.
     *
     * @param shares its pieces, which are all for one delivery, by what they match
     */
    record Part(
            int size,
            int garment,
            TicketSet.Layer layer,
            int firstPly,
            int pieces,
            String delivery,
            List<TicketSet.Share> shares) {}

    private final TicketSet set;
    private final int limit;

    /** By colour and size, the shares that still wait for pieces. */
    private final Map<List<Integer>, Deque<TicketSet.Share>> waiting = new HashMap<>();

    private Stacks(TicketSet set, int limit) {
        this.set = set;
        this.limit = limit;
        set.shares()
                .forEach(share -> waiting.computeIfAbsent(
                                List.of(share.color(), share.size()), any -> new ArrayDeque<>())
                        .add(share));
    }

    /** Passes on each part of at most so many pieces, by size, garment and ply. */
    static void split(TicketSet set, int limit, Consumer<Part> taker) {
        Stacks stacks = new Stacks(set, limit);
        for (int s = 0; s < set.ratio().size(); s++) {
            for (int garment = 1; garment <= set.ratio().get(s); garment++) {
                stacks.split(s, garment, taker);
            }
        }
    }

    private void split(int size, int garment, Consumer<Part> taker) {
        int ply = 1;
        for (TicketSet.Layer layer : set.layers()) {
            Deque<TicketSet.Share> shares = waiting.getOrDefault(List.of(layer.color(), size), new ArrayDeque<>(0));
            for (int end = ply + layer.plies(); ply < end; ) {
                String delivery = shares.isEmpty() ? "" : shares.element().delivery();
                long owed = delivery.isEmpty()
                        ? Long.MAX_VALUE
                        : shares.stream()
                                .takeWhile(share -> share.delivery().equals(delivery))
                                .mapToLong(TicketSet.Share::pieces)
                                .sum();
                int plies = (int) Math.min(end - ply, owed);
                int count = (plies - 1) / limit + 1;
                for (int i = 0; i < count; i++) {
                    int pieces = plies / count + (i < plies % count ? 1 : 0);
                    taker.accept(new Part(size, garment, layer, ply, pieces, delivery, take(shares, pieces)));
                    ply += pieces;
                }
            }
        }
    }

    private static List<TicketSet.Share> take(Deque<TicketSet.Share> shares, int pieces) {
        List<TicketSet.Share> taken = new ArrayList<>();
        for (int left = pieces; left > 0 && !shares.isEmpty(); ) {
            TicketSet.Share share = shares.remove();
            int count = Math.min(left, share.pieces());
            taken.add(part(share, 0, count));
            if (count < share.pieces()) {
                shares.addFirst(part(share, count, share.pieces() - count));
            }
            left -= count;
        }
        return taken;
    }

    private static TicketSet.Share part(TicketSet.Share share, int from, int pieces) {
        return new TicketSet.Share(
                share.color(),
                share.size(),
                share.delivery(),
                pieces,
                share.lead().map(place -> new TicketSet.Place(place.lay(), place.revision(), place.offset() + from)));
    }
}
