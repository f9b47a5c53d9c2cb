package org.cutorder.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.replan.Revisions;
import org.cutorder.style.tickets.Codes;
import org.cutorder.style.tickets.PartTickets;
import org.cutorder.style.tickets.Stacks;
import org.cutorder.style.tickets.TicketSet;

/**
 * Turns a plan into numbered bundles.
 *
 * <pre>{@code
 * List<Bundle> bundles = Bundles.of(result.mostAccurate(), 20);
 * }</pre>
 *
 * <p>Each garment of a marker is a stack of pieces. It is split where the roll, the colour or the delivery changes, and
 * each part into the fewest bundles of even size: 45 plies make three of 15, not 20, 20 and 5. Where plies come in
 * pairs, a pair stays in one bundle. A {@link Bundling} has further choices. A lay's rolls are spread in their order,
 * and then any colours without rolls in theirs.
 *
 * <p>A first plan's bundles are numbered from 1. In later revisions a bundle that stays the same keeps its number and
 * its code. {@linkplain JobLay#newTickets() New tickets} have numbers after all the earlier ones.
 */
public final class Bundles {
    private static final int MOST_BUNDLES = 500_000;

    /** So many pieces of one of the lead's bundles, which are all for one delivery. */
    private record Cut(Bundle bundle, String delivery, int pieces) {}

    private final StylePlan plan;
    private final Bundling bundling;
    private final List<List<TicketSet>> tickets;
    private final Codes codes;

    /** The lead's pieces by lay and revision, if another fabric has to match them. */
    private final Map<List<Integer>, List<Cut>> lead = new HashMap<>();

    /**
     * The same for the present fabric, by its colour, size and delivery too, and then by the place of each one's first
     * piece.
     */
    private final Map<List<Object>, NavigableMap<Integer, Cut>> piles = new HashMap<>();

    /** One copy of each list of rolls, since thousands of bundles may have it. */
    private final Map<List<TicketSet.Layer>, List<String>> rolls = new HashMap<>();

    private int firstPlan;
    private int made;

    private Bundles(StylePlan plan, Bundling bundling) {
        this.plan = plan;
        this.bundling = bundling;
        tickets = Revisions.printed(plan);
        codes = new Codes(plan, plan.log().style);
    }

    /** The bundles of a plan in one fabric, each of at most so many pieces. */
    public static List<Bundle> of(CutPlan plan, int bundleSize) {
        return of(StylePlan.of(plan), bundleSize);
    }

    /** The bundles of all fabrics, each of at most so many pieces, by fabric, lay, size, garment and ply. */
    public static List<Bundle> of(StylePlan plan, int bundleSize) {
        return tickets(plan, Bundling.of(bundleSize)).stream()
                .map(Ticket::bundle)
                .toList();
    }

    /** The tickets of all fabrics in the same order, and those of one bundle in the order of its parts. */
    public static List<Ticket> tickets(StylePlan plan, Bundling bundling) {
        Faults.require(
                plan.isValid(),
                "",
                "plan-invalid",
                "the plan breaks a rule, so it has no bundles; see which with the evaluator");
        List<String> names =
                plan.style().fabrics().stream().map(StyleFabric::name).toList();
        bundling.parts.keySet().forEach(name -> Fabrics.indexOf(plan.style(), name));
        Bundles all = new Bundles(plan, bundling);
        return new PartTickets(
                IntStream.range(0, names.size()).mapToObj(all::ofFabric).toList(),
                names.stream().map(bundling::partsOf).toList(),
                all.codes);
    }

    private List<Ticket> ofFabric(int fabric) {
        piles.clear();
        lead.forEach((set, cuts) -> cuts.forEach(cut -> plan.style()
                .fabrics()
                .get(fabric)
                .colorFor(cut.bundle.color())
                .ifPresent(color -> {
                    NavigableMap<Integer, Cut> pile = piles.computeIfAbsent(
                            List.of(set, color, cut.bundle.size(), cut.delivery), any -> new TreeMap<>());
                    pile.put(
                            pile.isEmpty()
                                    ? 0
                                    : pile.lastKey() + pile.lastEntry().getValue().pieces,
                            cut);
                })));
        Map<Integer, TicketSet> latest = TicketSet.latest(tickets.get(fabric));
        List<Integer> lays =
                plan.log().planned().fabrics.get(fabric).lays.latest().lays();
        Set<Integer> present = Set.copyOf(lays);
        Map<Integer, List<Ticket>> byLay = new HashMap<>();
        Map<Integer, List<Integer>> ratios = new HashMap<>();
        for (TicketSet set : tickets.get(fabric)) {
            List<Ticket> own = new ArrayList<>();
            int first = set.revision() == 1 ? firstPlan + 1 : set.first();
            boolean live = present.contains(set.lay()) && set.equals(latest.get(set.lay()));
            Map<Ticket, Ticket> earlier = new HashMap<>();
            if (set.ratio().equals(ratios.put(set.lay(), set.ratio())) && set.inherits()) {
                byLay.getOrDefault(set.lay(), List.of())
                        .forEach(ticket -> earlier.put(numbered(ticket, 0, "", 0), ticket));
            }
            Stacks.split(set, bundling.size, bundling.byShade, part -> {
                made += live ? 1 : 0;
                Faults.require(
                        Math.max(made, firstPlan + own.size()) <= MOST_BUNDLES,
                        "",
                        "too-many-bundles",
                        "the plan makes over the limit of {limit:,} bundles; raise the bundle size, or split the order",
                        MOST_BUNDLES);
                own.add(ticket(fabric, set, part, first + own.size(), earlier));
            });
            firstPlan += set.revision() == 1 ? own.size() : 0;
            byLay.put(set.lay(), own);
        }
        return lays.stream()
                .flatMap(lay -> byLay.getOrDefault(lay, List.of()).stream())
                .toList();
    }

    /** @param earlier the lay's tickets before, by what they say beside their numbers */
    private Ticket ticket(int fabric, TicketSet set, Stacks.Part part, int number, Map<Ticket, Ticket> earlier) {
        Map<String, Integer> byDelivery = new LinkedHashMap<>();
        part.shares().forEach(share -> byDelivery.merge(share.delivery(), share.pieces(), Integer::sum));
        byDelivery.merge(
                "",
                part.pieces()
                        - part.shares().stream()
                                .mapToInt(TicketSet.Share::pieces)
                                .sum(),
                Integer::sum);
        byDelivery.values().removeIf(pieces -> pieces == 0);
        List<String> ids = rolls.computeIfAbsent(
                part.layers(),
                layers -> List.copyOf(layers.stream()
                        .map(TicketSet.Layer::roll)
                        .filter(id -> !id.isEmpty())
                        .toList()));
        Ticket bare = new Ticket(
                bundle(fabric, set, part), "", "", ids, part.pieces() - byDelivery.getOrDefault(part.delivery(), 0), 0);
        Ticket ticket = Objects.requireNonNullElseGet(
                earlier.get(bare),
                () -> numbered(
                        bare,
                        number,
                        codes.of(numbered(bare, number, "", 0).bundle(), set, part.size()),
                        set.revision()));
        if (fabric == 0 && plan.fabrics().size() > 1) {
            List<Cut> cuts = lead.computeIfAbsent(List.of(set.lay(), set.revision()), any -> new ArrayList<>());
            byDelivery.forEach((delivery, pieces) -> cuts.add(new Cut(ticket.bundle(), delivery, pieces)));
        }
        return ticket;
    }

    private static Ticket numbered(Ticket ticket, int number, String code, int revision) {
        Bundle bare = ticket.bundle();
        return new Ticket(
                new Bundle(
                        number,
                        code,
                        bare.fabric(),
                        bare.lay(),
                        bare.color(),
                        bare.size(),
                        bare.garment(),
                        bare.firstPly(),
                        bare.lastPly(),
                        bare.roll(),
                        bare.shade(),
                        bare.delivery(),
                        bare.matches()),
                "",
                code,
                ticket.rolls(),
                ticket.extraPieces(),
                revision);
    }

    /** It has no number and no code yet. */
    private Bundle bundle(int fabric, TicketSet set, Stacks.Part part) {
        Order order = plan.fabrics().get(fabric).problem().order();
        TicketSet.Layer layer = part.layers().get(0);
        String color = order.colors().get(layer.color());
        String size = order.sizes().get(part.size());
        List<Bundle.Match> matches = new ArrayList<>();
        part.shares()
                .forEach(share -> share.lead()
                        .ifPresent(place -> match(
                                piles.getOrDefault(
                                        List.of(List.of(place.lay(), place.revision()), color, size, share.delivery()),
                                        new TreeMap<>()),
                                place.offset(),
                                share.pieces(),
                                matches)));
        return new Bundle(
                0,
                "",
                plan.style().fabrics().get(fabric).name(),
                set.lay(),
                color,
                size,
                part.garment(),
                part.firstPly(),
                part.firstPly() + part.pieces() - 1,
                part.layers().size() == 1 ? layer.roll() : "",
                layer.shade(),
                part.delivery(),
                matches);
    }

    private static void match(NavigableMap<Integer, Cut> pile, int from, int pieces, List<Bundle.Match> matches) {
        long end = (long) from + pieces;
        for (Map.Entry<Integer, Cut> next = pile.floorEntry(from);
                next != null && next.getKey() < end;
                next = pile.higherEntry(next.getKey())) {
            long shared = Math.min(end, next.getKey() + next.getValue().pieces) - Math.max(from, next.getKey());
            matches.add(new Bundle.Match(next.getValue().bundle.number(), (int) Math.max(0, shared)));
        }
    }
}
