package org.cutorder.style.tickets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.Delivery;
import org.cutorder.style.Style;
import org.cutorder.style.deliveries.Owed;
import org.cutorder.style.fabrics.Fabrics;

/**
 * Decides what each lay's tickets say: which delivery its pieces are for, and in a fabric that follows, which of the
 * lead's pieces they match.
 *
 * <p>A lay that is on the table as its tickets say keeps them, with the pieces that they have claimed. The others share
 * out what is left, in their order, and get new tickets only if those then differ.
 */
public final class Ticketing {
    /** A new set's numbers start after a whole hundred. */
    private static final int ROUND = 100;

    /**
     * One fabric of a plan.
     *
     * @param numbers of its lays
     * @param fixed the numbers of those that are spread or issued
     * @param printed the sets of the earlier revisions
     */
    public record Part(CutPlan plan, List<Integer> numbers, Set<Integer> fixed, List<TicketSet> printed, Owed owed) {}

    private final Style style;
    private final int revision;

    /** Above every number that a bundle of any size may have so far. */
    private long next;

    private Ticketing(Style style, int revision, List<TicketSet> sets) {
        this.style = style;
        this.revision = revision;
        next = Math.max(
                sets.stream()
                        .filter(set -> set.revision() == 1)
                        .mapToLong(TicketSet::pieces)
                        .sum(),
                sets.stream().mapToLong(set -> set.first() + set.pieces()).max().orElse(0));
    }

    /** By fabric, the sets that a revision makes. */
    public static List<List<TicketSet>> next(Style style, int revision, List<Part> parts) {
        Ticketing ticketing = new Ticketing(
                style,
                revision,
                parts.stream().flatMap(part -> part.printed.stream()).toList());
        List<List<TicketSet>> live = new ArrayList<>();
        for (int f = 0; f < parts.size(); f++) {
            live.add(ticketing.live(
                    parts.get(f), new LeadPieces(f == 0 ? List.of() : live.get(0), Fabrics.colorPlaces(style, f))));
        }
        return live.stream()
                .map(sets ->
                        sets.stream().filter(set -> set.revision() == revision).toList())
                .toList();
    }

    private List<TicketSet> live(Part part, LeadPieces pieces) {
        Map<Integer, TicketSet> latest = TicketSet.latest(part.printed);
        Owed owed = part.owed;
        List<Lay> lays = part.plan.lays();
        List<TicketSet> sets = new ArrayList<>();
        IntStream.range(0, lays.size())
                .forEach(b -> sets.add(bare(part.plan.problem(), part.numbers.get(b), lays.get(b))));
        BitSet frozen = new BitSet();
        for (int b = 0; b < sets.size(); b++) {
            TicketSet old = latest.get(part.numbers.get(b));
            if (old != null && part.fixed.contains(old.lay()) && old.isSpreadLike(sets.get(b))) {
                frozen.set(b);
                sets.set(b, old);
                old.shares()
                        .forEach(share -> owed.discount(share.color(), share.size(), share.delivery(), share.pieces()));
                old.shares().forEach(pieces::discount);
            }
        }
        for (int b = frozen.nextClearBit(0); b < sets.size(); b = frozen.nextClearBit(b + 1)) {
            TicketSet bare = sets.get(b);
            List<TicketSet.Share> shares = shares(lays.get(b), owed, pieces);
            TicketSet old = latest.get(bare.lay());
            boolean same = old != null
                    && old.ratio().equals(bare.ratio())
                    && old.layers().equals(bare.layers())
                    && old.shares().equals(shares);
            sets.set(
                    b,
                    same
                            ? old
                            : new TicketSet(
                                    bare.lay(),
                                    revision,
                                    revision == 1 ? 0 : reserve(bare.pieces()),
                                    revision > 1,
                                    bare.pairs(),
                                    bare.ratio(),
                                    bare.layers(),
                                    shares));
        }
        return sets;
    }

    private int reserve(long pieces) {
        long first = (next / ROUND + 1) * ROUND + 1;
        next = first + pieces;
        Faults.require(
                next <= Integer.MAX_VALUE,
                "",
                "over-limit",
                "the job's bundles have used up their {limit:,} numbers; plan the rest as a new order",
                Integer.MAX_VALUE);
        return (int) first;
    }

    private static TicketSet bare(Problem problem, int number, Lay lay) {
        List<TicketSet.Layer> layers = new ArrayList<>();
        int[] left = lay.plies();
        for (RollUse use : lay.rolls()) {
            problem.constraints().fabric().roll(use.id()).ifPresent(roll -> {
                int color = problem.order().colors().indexOf(roll.color());
                layers.add(new TicketSet.Layer(color, roll.id(), roll.shade().orElse(""), use.plies()));
                left[color] -= use.plies();
            });
        }
        IntStream.range(0, left.length)
                .filter(c -> left[c] > 0)
                .forEach(c -> layers.add(new TicketSet.Layer(c, "", "", left[c])));
        int sizes = IntStream.range(0, problem.sizeCount())
                        .filter(s -> lay.ratio(s) > 0)
                        .max()
                        .orElse(-1)
                + 1;
        return new TicketSet(
                number,
                0,
                0,
                false,
                problem.constraints().plyMultiple().orElse(1) % 2 == 0,
                Arrays.stream(lay.ratio()).limit(sizes).boxed().toList(),
                List.copyOf(layers),
                List.of());
    }

    private List<TicketSet.Share> shares(Lay lay, Owed owed, LeadPieces lead) {
        List<Delivery> deliveries = style.deliveries();
        List<TicketSet.Share> shares = new ArrayList<>();
        int[] ratio = lay.ratio();
        int[] plies = lay.plies();
        for (int c = 0; c < plies.length; c++) {
            for (int s = 0; s < ratio.length && plies[c] > 0; s++) {
                for (Owed.Share share : owed.take(c, s, (long) plies[c] * ratio[s])) {
                    String delivery = share.delivery() < deliveries.size()
                            ? deliveries.get(share.delivery()).name()
                            : "";
                    shares.addAll(lead.take(c, s, delivery, (int) share.garments()));
                }
            }
        }
        shares.removeIf(share -> share.delivery().isEmpty() && share.lead().isEmpty());
        return List.copyOf(shares);
    }
}
