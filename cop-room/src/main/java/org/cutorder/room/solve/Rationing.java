package org.cutorder.room.solve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Limits;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.core.rules.Rules;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.solve.Solve;
import org.cutorder.core.solve.Task;
import org.cutorder.room.schedule.Cutting;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Pile;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.style.Delivery;
import org.cutorder.style.fabrics.Fabrics;

/**
 * Plans new jobs where a material is short. Its deliveries get fabric in the order of their dates. Then each job in
 * turn is planned from the rolls that are left, less the share of the jobs after it, and cuts as much as that allows.
 */
final class Rationing {

    /** That a delivery is held up must not be for want of time, so each solve has this much work whatever the limit. */
    private static final double WORK = 1e8;

    private record Claim(Desk desk, int fabric, int color, Pile pile, int delivery, LocalDateTime due, double length) {}

    private final Shelves shelves;
    private final Map<Piece, BigDecimal> taken;
    private final Set<Pile> lacking;

    /** The deliveries that there seems to be fabric for, of the jobs that are not yet planned. */
    private final List<Claim> granted = new ArrayList<>();

    /** For jobs that use the piles that are lacking, of whose rolls other jobs take so much. */
    Rationing(List<Desk> desks, Shelves shelves, Map<Piece, BigDecimal> taken, Set<Pile> lacking) {
        this.shelves = shelves;
        this.taken = new HashMap<>(taken);
        this.lacking = lacking;
        Map<Pile, Double> left = new HashMap<>();
        desks.stream()
                .flatMap(Rationing::claims)
                .sorted(Comparator.comparing(Claim::due))
                .forEach(claim -> {
                    double before = left.computeIfAbsent(claim.pile, this::free);
                    left.put(claim.pile, before - Shelves.USAGE * claim.length);
                    granted.addAll(claim.length <= before ? List.of(claim) : List.of());
                });
    }

    private static Stream<Claim> claims(Desk desk) {
        List<Delivery> deliveries = desk.job.deliveries();
        List<Claim> claims = new ArrayList<>();
        for (int d = 0; d < deliveries.size(); d++) {
            int delivery = d;
            LocalDateTime due = deliveries.stream()
                    .skip(d)
                    .flatMap(own -> own.due().stream())
                    .min(Comparator.naturalOrder())
                    .orElse(LocalDateTime.MAX);
            desk.fabrics()
                    .forEach(f -> desk.piles(f)
                            .forEach((c, pile) -> claims.add(new Claim(
                                    desk,
                                    f,
                                    c,
                                    pile,
                                    delivery,
                                    due,
                                    desk.need(f, c, deliveries.get(delivery).order())))));
        }
        return claims.stream();
    }

    private double free(Pile pile) {
        return shelves.pile(pile).stream()
                .map(piece -> piece.left()
                        .subtract(taken.getOrDefault(piece, BigDecimal.ZERO))
                        .doubleValue())
                .reduce(0.0, Double::sum);
    }

    /** The next job's lays with their rolls; none if it can cut nothing. */
    Optional<Cutting> plan(Desk desk, Task task, Scope scope) {
        List<Claim> own = granted.stream().filter(claim -> claim.desk == desk).toList();
        granted.removeAll(own);
        List<CutPlan> plans = new ArrayList<>();
        Map<Piece, BigDecimal> before = Map.copyOf(taken);
        for (int f = 0; f < desk.benches.size() && plans.size() == f; f++) {
            int fabric = f;
            Problem whole = desk.onShelf(taken, (pile, need) -> pile)
                    .problem(f, f == 0 ? List.of() : plans.get(0).lays());
            IntStream.range(0, 4)
                    .mapToObj(step -> problem(desk, fabric, whole, own, step))
                    .distinct()
                    .flatMap(problem ->
                            best(whole, Solve.ofValidPlans(task.with(problem), scope.overtime(WORK))).stream())
                    .findFirst()
                    .ifPresent(plan -> {
                        plans.add(plan);
                        plan.lays()
                                .forEach(lay -> desk.benches
                                        .get(fabric)
                                        .takes(lay)
                                        .forEach((piece, length) -> taken.merge(piece, length, BigDecimal::add)));
                    });
        }
        if (plans.size() < desk.benches.size() || plans.get(0).lays().isEmpty()) {
            taken.clear();
            taken.putAll(before);
            return Optional.empty();
        }
        return Optional.of(desk.cutting(plans, true));
    }

    /** The cheapest plan that cuts the whole order, or else the most accurate. */
    private static Optional<CutPlan> best(Problem whole, PlanningResult result) {
        return result.plans().stream()
                .filter(plan -> Rules.evaluate(whole, plan.lays()).isValid())
                .min(Comparator.comparing(CutPlan::cost))
                .or(() -> result.plans().stream().findFirst());
    }

    /**
     * A fabric's problem in which only some deliveries must be complete. At step 0 those are the granted ones. Then the
     * colours that are lacking give up one more, then all, and last the other colours do.
     */
    private Problem problem(Desk desk, int fabric, Problem whole, List<Claim> own, int step) {
        Constraints rules = whole.constraints();
        Fabric.Builder shares = rules.fabric().toBuilder();
        List<Delivery> deliveries = desk.job.deliveries();
        int[][] under = new int[whole.colorCount()][whole.sizeCount()];
        desk.piles(fabric).forEach((c, pile) -> {
            long complete = own.stream()
                    .filter(claim -> claim.fabric == fabric && claim.color == c)
                    .count();
            long kept =
                    lacking.contains(pile) ? (step < 2 ? Math.max(0, complete - step) : 0) : step < 3 ? complete : 0;
            deliveries.stream()
                    .skip(kept)
                    .map(delivery -> Fabrics.inColorsOf(desk.style, fabric, delivery.order()))
                    .forEach(order -> Arrays.setAll(under[c], s -> under[c][s] + order.quantity(c, s)));
            double later = granted.stream()
                    .filter(claim -> claim.pile.equals(pile))
                    .map(Claim::length)
                    .reduce(0.0, Double::sum);
            if (later > 0 && lacking.contains(pile)) {
                BigDecimal share = BigDecimal.valueOf(Math.max(0, free(pile) - Shelves.USAGE * later))
                        .setScale(3, RoundingMode.DOWN);
                shares.stock(
                        whole.order().colors().get(c),
                        whole.stock(c).map(share::min).orElse(share));
            }
        });
        Constraints.Builder rationed = rules.toBuilder().fabric(shares.build());
        if (Arrays.stream(under).flatMapToInt(Arrays::stream).anyMatch(garments -> garments > 0)) {
            IntStream.range(0, under.length)
                    .forEach(c -> Arrays.setAll(under[c], s -> (int) Math.min(
                            Limits.MAX_GARMENTS,
                            under[c][s]
                                    + whole.allowedUndercut(c, s)
                                    + (under[c][s] > 0 ? surplus(desk, fabric, whole, c, s) : 0))));
            rationed.undercut(Allowance.ofCells(under));
            rules.maxErrorRate().ifPresent(any -> rationed.maxErrorRate(1));
        }
        return Problem.of(whole.order(), rationed.build());
    }

    /** What a fabric has to cut beyond the order, since the lead does. */
    private static long surplus(Desk desk, int fabric, Problem whole, int color, int size) {
        return Math.max(
                0,
                whole.order().quantity(color, size)
                        - desk.benches.get(fabric).problem.order().quantity(color, size));
    }
}
