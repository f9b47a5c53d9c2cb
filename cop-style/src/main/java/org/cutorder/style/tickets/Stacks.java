package org.cutorder.style.tickets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Splits the stacks of one lay into bundles, which have no numbers yet. */
public final class Stacks {
    /**
     * Consecutive plies of one garment in the marker.
     *
     * @param layers those that its plies are in, which have one colour and shade
     * @param shares its pieces by what they are for, but for any surplus that matches nothing
     */
    public record Part(
            int size,
            int garment,
            List<TicketSet.Layer> layers,
            int firstPly,
            int pieces,
            String delivery,
            List<TicketSet.Share> shares) {}

    /** Layers between which a bundle need not end, by the ply at which each starts. */
    private record Run(NavigableMap<Integer, TicketSet.Layer> layers) {
        TicketSet.Layer last() {
            return layers.lastEntry().getValue();
        }

        /** The ply after its last. */
        int end() {
            return layers.lastKey() + last().plies();
        }

        List<TicketSet.Layer> between(int ply, int end) {
            return List.copyOf(layers.subMap(layers.floorKey(ply), end).values());
        }
    }

    /** The plies that stay together. */
    private final int step;

    private final int mostSteps;
    private final List<Run> runs = new ArrayList<>();

    /** By colour and size, the shares that still wait for pieces. */
    private final Map<List<Integer>, Deque<TicketSet.Share>> waiting = new HashMap<>();

    private Stacks(TicketSet set, int size, boolean byShade) {
        step = set.pairs() ? 2 : 1;
        mostSteps = Math.max(1, size / step);
        set.shares()
                .forEach(share -> waiting.computeIfAbsent(
                                List.of(share.color(), share.size()), any -> new ArrayDeque<>())
                        .add(share));
        int ply = 1;
        for (TicketSet.Layer layer : set.layers()) {
            if (runs.isEmpty() || !goesOn(runs.get(runs.size() - 1), layer, byShade)) {
                runs.add(new Run(new TreeMap<>()));
            }
            runs.get(runs.size() - 1).layers.put(ply, layer);
            ply += layer.plies();
        }
    }

    /** A roll that ended within a pair goes on into the next too. */
    private boolean goesOn(Run run, TicketSet.Layer layer, boolean byShade) {
        return run.last().color() == layer.color()
                && run.last().shade().equals(layer.shade())
                && (byShade || (run.end() - run.layers.firstKey()) % step != 0);
    }

    /** Passes on each part, by size, garment and ply. */
    public static void split(TicketSet set, int size, boolean byShade, Consumer<Part> taker) {
        Stacks stacks = new Stacks(set, size, byShade);
        for (int s = 0; s < set.ratio().size(); s++) {
            for (int garment = 1; garment <= set.ratio().get(s); garment++) {
                for (Run run : stacks.runs) {
                    stacks.split(s, garment, run, taker);
                }
            }
        }
    }

    private void split(int size, int garment, Run run, Consumer<Part> taker) {
        Deque<TicketSet.Share> shares = waiting.getOrDefault(List.of(run.last().color(), size), new ArrayDeque<>(0));
        int end = run.end();
        for (int ply = run.layers.firstKey(); ply < end; ) {
            String delivery = shares.isEmpty() ? "" : shares.element().delivery();
            long owed = delivery.isEmpty()
                    ? Long.MAX_VALUE
                    : shares.stream()
                            .takeWhile(share -> share.delivery().equals(delivery))
                            .mapToLong(TicketSet.Share::pieces)
                            .sum();
            int steps = (int) (Math.min(end - ply, owed) - 1) / step + 1;
            int count = (steps - 1) / mostSteps + 1;
            for (int i = 0; i < count; i++) {
                int pieces = Math.min(end - ply, step * (steps / count + (i < steps % count ? 1 : 0)));
                taker.accept(new Part(
                        size, garment, run.between(ply, ply + pieces), ply, pieces, delivery, take(shares, pieces)));
                ply += pieces;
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
