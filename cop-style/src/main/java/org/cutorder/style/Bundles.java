package org.cutorder.style;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;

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
 */
public final class Bundles {
    private static final int MOST_BUNDLES = 500_000;

    /** Plies that lie on each other and come from one roll, or are of one colour that has no rolls. */
    private record Layer(int color, String roll, String shade, int plies) {}

    /** The pieces of a lead bundle that another fabric has yet to match. */
    private static final class Wanted {
        final int bundle;
        int pieces;

        Wanted(int bundle, int pieces) {
            this.bundle = bundle;
            this.pieces = pieces;
        }
    }

    private final StylePlan plan;
    private final int limit;
    private final String mark;
    private final List<Bundle> bundles = new ArrayList<>();

    /** By the current fabric's colour, size and delivery. */
    private final Map<List<String>, Deque<Wanted>> wanted = new HashMap<>();

    private Bundles(StylePlan plan, int limit) {
        this.plan = plan;
        this.limit = limit;
        CRC32 sum = new CRC32();
        sum.update(
                List.of(plan.style().name(), plan.style().order(), plan.style().deliveries(), limit)
                        .toString()
                        .getBytes(StandardCharsets.UTF_8));
        plan.fabrics()
                .forEach(fabric -> fabric.lays()
                        .forEach(lay -> sum.update((Arrays.toString(lay.ratio()) + Arrays.toString(lay.plies()))
                                .getBytes(StandardCharsets.UTF_8))));
        mark = String.format(Locale.ROOT, "%06d", sum.getValue() % 1_000_000);
    }

    /** The bundles of a plan in one fabric, each of at most so many pieces. */
    public static List<Bundle> of(CutPlan plan, int bundleSize) {
        return of(
                StylePlan.of(Style.of(plan.problem().order(), plan.problem().constraints()), List.of(plan)),
                bundleSize);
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
        all.addFabric(0);
        List<Bundle> lead = List.copyOf(all.bundles);
        for (int f = 1; f < plan.fabrics().size(); f++) {
            all.wanted.clear();
            for (Bundle bundle : lead) {
                plan.style()
                        .fabrics()
                        .get(f)
                        .colorFor(bundle.color())
                        .ifPresent(color -> all.wanted
                                .computeIfAbsent(
                                        List.of(color, bundle.size(), bundle.delivery()), any -> new ArrayDeque<>())
                                .add(new Wanted(bundle.number(), bundle.pieces())));
            }
            all.addFabric(f);
        }
        return List.copyOf(all.bundles);
    }

    private void addFabric(int fabric) {
        CutPlan own = plan.fabrics().get(fabric);
        Owed owed = new Owed(plan, fabric);
        for (int b = 0; b < own.lays().size(); b++) {
            Lay lay = own.lays().get(b);
            List<Layer> layers = layers(own.problem(), lay);
            for (int s = 0; s < own.problem().sizeCount(); s++) {
                for (int garment = 1; garment <= lay.ratio(s); garment++) {
                    addStack(new Stack(fabric, b + 1, s, garment), layers, owed);
                }
            }
        }
    }

    /** One garment of a lay's marker. */
    private record Stack(int fabric, int lay, int size, int garment) {}

    private static List<Layer> layers(Problem problem, Lay lay) {
        List<Layer> layers = new ArrayList<>();
        int[] left = lay.plies();
        for (RollUse use : lay.rolls()) {
            Roll roll = problem.constraints().fabric().roll(use.id()).orElseThrow();
            int color = problem.order().colors().indexOf(roll.color());
            layers.add(new Layer(color, roll.id(), roll.shade().orElse(""), use.plies()));
            left[color] -= use.plies();
        }
        IntStream.range(0, left.length)
                .filter(c -> left[c] > 0)
                .forEach(c -> layers.add(new Layer(c, "", "", left[c])));
        return layers;
    }

    private void addStack(Stack stack, List<Layer> layers, Owed owed) {
        List<Delivery> deliveries = plan.style().deliveries();
        int ply = 1;
        for (Layer layer : layers) {
            for (Owed.Share share : owed.take(layer.color(), stack.size(), layer.plies())) {
                int plies = (int) share.garments();
                int count = (plies - 1) / limit + 1;
                for (int i = 0; i < count; i++) {
                    int pieces = plies / count + (i < plies % count ? 1 : 0);
                    add(
                            stack,
                            layer,
                            ply,
                            pieces,
                            share.delivery() < deliveries.size()
                                    ? deliveries.get(share.delivery()).name()
                                    : "");
                    ply += pieces;
                }
            }
        }
    }

    private void add(Stack stack, Layer layer, int ply, int pieces, String delivery) {
        Faults.require(
                bundles.size() < MOST_BUNDLES,
                "",
                "too-many-bundles",
                "the plan makes over the limit of {limit:,} bundles; raise the bundle size, or split the order",
                MOST_BUNDLES);
        Order order = plan.fabrics().get(stack.fabric()).problem().order();
        String color = order.colors().get(layer.color());
        String size = order.sizes().get(stack.size());
        int number = bundles.size() + 1;
        bundles.add(new Bundle(
                number,
                String.format(Locale.ROOT, "%s%06d", mark, number),
                plan.style().fabrics().get(stack.fabric()).name(),
                stack.lay(),
                color,
                size,
                stack.garment(),
                ply,
                ply + pieces - 1,
                layer.roll(),
                layer.shade(),
                delivery,
                match(wanted.getOrDefault(List.of(color, size, delivery), new ArrayDeque<>(0)), pieces)));
    }

    private static List<Bundle.Match> match(Deque<Wanted> queue, int pieces) {
        List<Bundle.Match> matches = new ArrayList<>();
        for (int left = pieces; left > 0 && !queue.isEmpty(); ) {
            Wanted first = queue.element();
            int share = Math.min(left, first.pieces);
            matches.add(new Bundle.Match(first.bundle, share));
            left -= share;
            first.pieces -= share;
            if (first.pieces == 0) {
                queue.remove();
            }
        }
        return matches;
    }
}
