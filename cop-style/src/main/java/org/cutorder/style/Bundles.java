package org.cutorder.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Order;
import org.cutorder.style.ledger.Fingerprint;
import org.cutorder.style.ledger.TicketSet;
import org.cutorder.style.ledger.Tickets;

/**
 * Turns a plan into numbered bundles.
 *
 * <pre>{@code
 * List<Bundle> bundles = Bundles.of(result.mostAccurate(), 20);
 * }</pre>
 *
 * <p>Each garment of a marker is a stack of pieces. It is split where the roll, the colour or the delivery changes, and
 * each part into the fewest bundles of even size: 45 plies make three of 15, not 20, 20 and 5. A lay's rolls are spread
 * in their order, and then any colours without rolls in theirs.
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

    private final StylePlan plan;
    private final int limit;
    private final List<Tickets> tickets;
    private final Optional<String> shortMark;
    private final Fingerprint print = new Fingerprint();

    /** The lead's bundles by lay and revision. */
    private final Map<List<Integer>, List<Bundle>> lead = new HashMap<>();

    /**
     * The same for the present fabric, by its colour, size and delivery too, and then by the place of each one's first
     * piece.
     */
    private final Map<List<Object>, NavigableMap<Integer, Bundle>> piles = new HashMap<>();

    private int firstPlan;
    private int made;

    private Bundles(StylePlan plan, int limit) {
        this.plan = plan;
        this.limit = limit;
        tickets = Ticketing.of(plan);
        shortMark =
                tickets.get(0).shortCodes().map(codes -> codes.mark(plan.style().name(), limit));
    }

    /** The bundles of a plan in one fabric, each of at most so many pieces. */
    public static List<Bundle> of(CutPlan plan, int bundleSize) {
        return of(StylePlan.alone(plan), bundleSize);
    }

    /** The bundles of all fabrics, each of at most so many pieces, by fabric, lay, size, garment and ply. */
    public static List<Bundle> of(StylePlan plan, int bundleSize) {
        Faults.require(
                bundleSize >= 1, "", "bundle-size", "the bundle size is {value}; it must be 1 or more", bundleSize);
        Faults.require(
                plan.isValid(),
                "",
                "plan-invalid",
                "the plan breaks a rule, so it has no bundles; see which with the evaluator");
        Bundles all = new Bundles(plan, bundleSize);
        List<Bundle> bundles = new ArrayList<>();
        IntStream.range(0, plan.fabrics().size()).forEach(f -> bundles.addAll(all.ofFabric(f)));
        return List.copyOf(bundles);
    }

    private List<Bundle> ofFabric(int fabric) {
        piles.clear();
        lead.forEach((set, bundles) -> bundles.forEach(bundle -> plan.style()
                .fabrics()
                .get(fabric)
                .colorFor(bundle.color())
                .ifPresent(color -> {
                    NavigableMap<Integer, Bundle> pile = piles.computeIfAbsent(
                            List.of(set, color, bundle.size(), bundle.delivery()), any -> new TreeMap<>());
                    pile.put(
                            pile.isEmpty()
                                    ? 0
                                    : pile.lastKey()
                                            + pile.lastEntry().getValue().pieces(),
                            bundle);
                })));
        Map<Integer, TicketSet> latest = tickets.get(fabric).latest();
        Set<Integer> present = Set.copyOf(plan.ledger(fabric).numbers().lays());
        Map<Integer, List<Bundle>> byLay = new HashMap<>();
        for (TicketSet set : tickets.get(fabric).sets()) {
            List<Bundle> own = new ArrayList<>();
            int first = set.revision() == 1 ? firstPlan + 1 : set.first();
            boolean live = present.contains(set.lay()) && set.equals(latest.get(set.lay()));
            Stacks.split(set, limit, part -> {
                made += live ? 1 : 0;
                Faults.require(
                        Math.max(made, firstPlan + own.size()) <= MOST_BUNDLES,
                        "",
                        "too-many-bundles",
                        "the plan makes over the limit of {limit:,} bundles; raise the bundle size, or split the order",
                        MOST_BUNDLES);
                own.add(bundle(fabric, set, part, first + own.size()));
            });
            firstPlan += set.revision() == 1 ? own.size() : 0;
            byLay.put(set.lay(), own);
            if (fabric == 0) {
                lead.put(List.of(set.lay(), set.revision()), own);
            }
        }
        return plan.ledger(fabric).numbers().lays().stream()
                .flatMap(lay -> byLay.getOrDefault(lay, List.of()).stream())
                .toList();
    }

    private Bundle bundle(int fabric, TicketSet set, Stacks.Part part, int number) {
        Order order = plan.fabrics().get(fabric).problem().order();
        TicketSet.Layer layer = part.layer();
        String name = plan.style().fabrics().get(fabric).name();
        String color = order.colors().get(layer.color());
        String size = order.sizes().get(part.size());
        List<Bundle.Match> matches = new ArrayList<>();
        part.shares()
                .forEach(share -> share.lead()
                        .ifPresent(place -> match(
                                piles.getOrDefault(
                                        List.of(List.of(place.lay(), place.revision()), color, size, part.delivery()),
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
                        layer.roll(),
                        layer.shade(),
                        part.delivery())
                .forEach(print::add);
        matches.forEach(match -> print.add(match.bundle()).add(match.pieces()));
        long mark = LEAST_MARK + print.value() % (9 * LEAST_MARK);
        String code = set.revision() == 1 && shortMark.isPresent()
                ? String.format(Locale.ROOT, "%s%06d", shortMark.get(), number)
                : Long.toString(mark * NUMBERS + number % NUMBERS);
        return new Bundle(
                number,
                code,
                name,
                set.lay(),
                color,
                size,
                part.garment(),
                part.firstPly(),
                part.firstPly() + part.pieces() - 1,
                layer.roll(),
                layer.shade(),
                part.delivery(),
                matches);
    }

    private static void match(NavigableMap<Integer, Bundle> pile, int from, int pieces, List<Bundle.Match> matches) {
        long end = (long) from + pieces;
        for (Map.Entry<Integer, Bundle> next = pile.floorEntry(from);
                next != null && next.getKey() < end;
                next = pile.higherEntry(next.getKey())) {
            long shared = Math.min(end, next.getKey() + next.getValue().pieces()) - Math.max(from, next.getKey());
            matches.add(new Bundle.Match(next.getValue().number(), (int) Math.max(0, shared)));
        }
    }
}
