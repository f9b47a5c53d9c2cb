package org.cutorder.style.tickets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.Delivery;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.StylePlan;
import org.cutorder.style.deliveries.Owed;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.ledger.Tickets;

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

    private final StylePlan plan;
    private final int revision;

    /** Above every number that a bundle of any size may have so far. */
    private long next;

    private Ticketing(StylePlan plan) {
        this.plan = plan;
        revision = plan.revision();
        List<TicketSet> sets = IntStream.range(0, plan.fabrics().size())
                .boxed()
                .flatMap(f -> plan.ledger(f).tickets().sets().stream())
                .toList();
        next = Math.max(
                sets.stream()
                        .filter(set -> set.revision() == 1)
                        .mapToLong(TicketSet::pieces)
                        .sum(),
                sets.stream().mapToLong(set -> set.first() + set.pieces()).max().orElse(0));
    }

    /** Each fabric's tickets as they are. */
    public static List<Tickets> of(StylePlan plan) {
        if (plan.revision() > 1) {
            return IntStream.range(0, plan.fabrics().size())
                    .mapToObj(f -> plan.ledger(f).tickets())
                    .toList();
        }
        return next(plan);
    }

    /** Each fabric's tickets for a plan whose ledgers still have those of the revision before. */
    public static List<Tickets> next(StylePlan plan) {
        Ticketing ticketing = new Ticketing(plan);
        List<List<TicketSet>> live = new ArrayList<>();
        for (int f = 0; f < plan.fabrics().size(); f++) {
            live.add(ticketing.live(f, f == 0 ? List.of() : live.get(0)));
        }
        Set<List<Integer>> named = live.stream()
                .flatMap(List::stream)
                .flatMap(set -> set.shares().stream())
                .flatMap(share -> share.lead().stream())
                .map(place -> List.of(place.lay(), place.revision()))
                .collect(Collectors.toSet());
        return IntStream.range(0, live.size())
                .mapToObj(f -> {
                    Tickets old = plan.ledger(f).tickets();
                    Set<TicketSet> own = Set.copyOf(live.get(f));
                    Stream<TicketSet> kept = old.sets().stream()
                            .filter(set -> set.revision() == 1
                                    || own.contains(set)
                                    || (f == 0 && named.contains(List.of(set.lay(), set.revision()))));
                    return new Tickets(Stream.concat(
                                    kept, live.get(f).stream().filter(set -> set.revision() == plan.revision()))
                            .toList());
                })
                .toList();
    }

    private List<TicketSet> live(int fabric, List<TicketSet> lead) {
        Map<Integer, TicketSet> latest = plan.ledger(fabric).tickets().latest();
        Owed owed = new Owed(plan, fabric);
        LeadPieces pieces = new LeadPieces(lead, Fabrics.colorPlaces(plan.style(), fabric));
        List<JobLay> lays = plan.lays(fabric);
        List<TicketSet> sets = new ArrayList<>(
                lays.stream().map(lay -> bare(plan.fabrics().get(fabric), lay)).toList());
        BitSet frozen = new BitSet();
        for (int b = 0; b < sets.size(); b++) {
            TicketSet old = latest.get(lays.get(b).number());
            if (old != null && lays.get(b).status().compareTo(LayStatus.ISSUED) >= 0 && old.isSpreadLike(sets.get(b))) {
                frozen.set(b);
                sets.set(b, old);
                old.shares().forEach(owed::discount);
                old.shares().forEach(pieces::discount);
            }
        }
        for (int b = frozen.nextClearBit(0); b < sets.size(); b = frozen.nextClearBit(b + 1)) {
            TicketSet bare = sets.get(b);
            List<TicketSet.Share> shares = shares(lays.get(b).lay(), owed, pieces);
            TicketSet old = latest.get(bare.lay());
            boolean same = old != null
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

    private static TicketSet bare(CutPlan plan, JobLay numbered) {
        Problem problem = plan.problem();
        Lay lay = numbered.lay();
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
                numbered.number(),
                0,
                0,
                problem.constraints().plyMultiple().orElse(1) % 2 == 0,
                Arrays.stream(lay.ratio()).limit(sizes).boxed().toList(),
                List.copyOf(layers),
                List.of());
    }

    private List<TicketSet.Share> shares(Lay lay, Owed owed, LeadPieces lead) {
        List<Delivery> deliveries = plan.style().deliveries();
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
