package org.cutorder.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.ledger.Tickets;
import org.cutorder.style.tickets.Fingerprint;
import org.cutorder.style.tickets.PartTickets;
import org.cutorder.style.tickets.Stacks;
import org.cutorder.style.tickets.TicketSet;
import org.cutorder.style.tickets.Ticketing;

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
 * <p>A first plan's bundles are numbered from 1. In later revisions a lay keeps its bundles unless it has
 * {@linkplain JobLay#newTickets() new tickets}, whose numbers come after all the earlier ones.
 */
public final class Bundles {
    private static final int MOST_BUNDLES = 500_000;

    /**
     * A code is eight digits that follow from all that the bundle is, and the last seven of its number. A spreadsheet
     * keeps fifteen.
     */
    private static final long LEAST_MARK = 10_000_000;

    private static final int NUMBERS = 10_000_000;

    /** So many pieces of one of the lead's bundles, which are all for one delivery. */
    private record Cut(Bundle bundle, String delivery, int pieces) {}

    private final StylePlan plan;
    private final Bundling bundling;
    private final List<Tickets> tickets;

    private final Fingerprint print = new Fingerprint();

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
        tickets = Ticketing.of(plan);
    }

    /** The bundles of a plan in one fabric, each of at most so many pieces. */
    public static List<Bundle> of(CutPlan plan, int bundleSize) {
        return of(StylePlan.alone(plan), bundleSize);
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
                names.stream().map(bundling::partsOf).toList());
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
        Map<Integer, TicketSet> latest = tickets.get(fabric).latest();
        Set<Integer> present = Set.copyOf(plan.ledger(fabric).numbers().lays());
        Map<Integer, List<Ticket>> byLay = new HashMap<>();
        for (TicketSet set : tickets.get(fabric).sets()) {
            List<Ticket> own = new ArrayList<>();
            int first = set.revision() == 1 ? firstPlan + 1 : set.first();
            boolean live = present.contains(set.lay()) && set.equals(latest.get(set.lay()));
            Stacks.split(set, bundling, part -> {
                made += live ? 1 : 0;
                Faults.require(
                        Math.max(made, firstPlan + own.size()) <= MOST_BUNDLES,
                        "",
                        "too-many-bundles",
                        "the plan makes over the limit of {limit:,} bundles; raise the bundle size, or split the order",
                        MOST_BUNDLES);
                own.add(ticket(fabric, set, part, first + own.size()));
            });
            firstPlan += set.revision() == 1 ? own.size() : 0;
            byLay.put(set.lay(), own);
        }
        return plan.ledger(fabric).numbers().lays().stream()
                .flatMap(lay -> byLay.getOrDefault(lay, List.of()).stream())
                .toList();
    }

    private Ticket ticket(int fabric, TicketSet set, Stacks.Part part, int number) {
        Bundle bundle = bundle(fabric, set, part, number);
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
        if (fabric == 0 && plan.fabrics().size() > 1) {
            List<Cut> cuts = lead.computeIfAbsent(List.of(set.lay(), set.revision()), any -> new ArrayList<>());
            byDelivery.forEach((delivery, pieces) -> cuts.add(new Cut(bundle, delivery, pieces)));
        }
        List<String> ids = rolls.computeIfAbsent(
                part.layers(),
                layers -> List.copyOf(layers.stream()
                        .map(TicketSet.Layer::roll)
                        .filter(id -> !id.isEmpty())
                        .toList()));
        return new Ticket(bundle, "", bundle.code(), ids, part.pieces() - byDelivery.getOrDefault(part.delivery(), 0));
    }

    private Bundle bundle(int fabric, TicketSet set, Stacks.Part part, int number) {
        Order order = plan.fabrics().get(fabric).problem().order();
        TicketSet.Layer layer = part.layers().get(0);
        String roll = part.layers().size() == 1 ? layer.roll() : "";
        String name = plan.style().fabrics().get(fabric).name();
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
        Stream.of(
                        plan.style().name(),
                        plan.ledger(0).mark(),
                        name,
                        set.lay(),
                        set.ratio(),
                        number,
                        color,
                        size,
                        part.garment(),
                        part.firstPly(),
                        part.pieces(),
                        roll,
                        layer.shade(),
                        part.delivery())
                .forEach(print::add);
        matches.forEach(match -> print.add(match.bundle()).add(match.pieces()));
        return new Bundle(
                number,
                code(print.value(), number),
                name,
                set.lay(),
                color,
                size,
                part.garment(),
                part.firstPly(),
                part.firstPly() + part.pieces() - 1,
                roll,
                layer.shade(),
                part.delivery(),
                matches);
    }

    /** The code of one of a bundle's parts. Two parts of a bundle differ as their fingerprints do. */
    public static String code(Bundle bundle, long part) {
        return code(Long.parseLong(bundle.code()) / NUMBERS + part / 2, bundle.number());
    }

    private static String code(long fingerprint, int number) {
        return Long.toString((LEAST_MARK + fingerprint % (9 * LEAST_MARK)) * NUMBERS + number % NUMBERS);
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
