package org.cutorder.core.search.rolls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.core.Evaluator;
import org.cutorder.core.RollSamples;
import org.cutorder.core.Samples;
import org.cutorder.core.model.Model;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.core.rolls.Placement;
import org.cutorder.core.rolls.RollPlan;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Spread;

class SpreadAnnealingTest {
    private static final List<Lay> LAYS = Samples.lays("1221 x 46 22, 0220 x 12 10, 1100 x 15 12, 1001 x 1 1");

    private static Shelf shelf(long seed) {
        Fabric.Builder fabric = RollSamples.variedFabric(seed, 1.5)
                .maxRemnants((int) (seed & 3))
                .minRemnant((seed >> 2 & 1) * 5);
        Constraints rules = RollSamples.table(fabric)
                .maxShadesPerLay(1)
                .maxColorsPerLay(1 + (int) (seed >> 3 & 1))
                .undercut(Allowance.ofPieces(30))
                .overcut(Allowance.ofPieces(30))
                .build();
        return new Shelf(new Model(Problem.of(RollSamples.ORDER, rules)));
    }

    private static List<String> cut(Shelf shelf, List<Spread> spreads) {
        return IntStream.range(0, 2)
                .mapToObj(c -> IntStream.range(0, shelf.model.sizes)
                        .map(s -> spreads.stream()
                                .mapToInt(spread -> spread.units[c] * spread.marker.ratio().counts[s])
                                .sum())
                        .boxed()
                        .toList()
                        .toString())
                .toList();
    }

    @Property(tries = 20, seed = "1")
    void changesKeepTheCutAndUseLegalMarkers(@ForAll long seed) {
        Shelf shelf = shelf(seed);
        SpreadMoves moves = new SpreadMoves(shelf, new SeededRandom(seed));
        List<Spread> start = Placement.of(shelf, LAYS, 0);
        List<Spread> spreads = start;
        int changes = 0;

        for (int step = 0; step < 300; step++) {
            List<Spread> next = new ArrayList<>(spreads);
            if (moves.change(next, step % 2)) {
                spreads = RollPlan.merged(shelf.model, next);
                changes++;
                assertThat(cut(shelf, spreads)).isEqualTo(cut(shelf, start));
                assertThat(spreads).allMatch(spread -> spread.marker.ratio().legal);
            }
        }

        assertThat(changes).isGreaterThan(50);
    }

    @Property(tries = 30, seed = "2")
    void theFiguresAreTheEvaluators(@ForAll long seed) {
        Shelf shelf = shelf(seed);
        SpreadAnnealing annealing = new SpreadAnnealing(shelf, seed, () -> false);

        annealing.improve(annealing.start(LAYS, true), 20, 10_000_000, 1);

        assertThat(annealing.found.members()).isNotEmpty().allSatisfy(plan -> {
            CutPlan exact = Evaluator.evaluate(shelf.model.problem, plan.toLays());
            assertThat(plan.violation() == 0).isEqualTo(exact.isValid());
            Statistics.collect(exact.isValid());
            assertThat(plan.error()).isEqualTo(exact.error());
            // A roll that is split between two lays of a spread is a roll change that the search does not count.
            double splits = 0.5 * 2 * (exact.lays().size() - plan.spreads.size());
            assertThat(exact.cost().doubleValue()).isBetween(plan.cost() - 1e-4, plan.cost() + splits + 1e-4);
        });
        Statistics.coverage(found -> found.check(true).percentage(share -> share > 80));
    }
}
