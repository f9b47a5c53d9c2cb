package org.cutorder.core.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.Trials;
import org.cutorder.core.search.counting.HeightCounting;
import org.cutorder.core.search.garments.GarmentAnnealing;
import org.cutorder.core.search.heights.HeightAnnealing;
import org.cutorder.core.search.markers.FreeEnergyAnnealing;
import org.cutorder.core.search.pool.PoolSearch;
import org.cutorder.core.search.rebuild.GreedyCompletion;
import org.cutorder.core.search.rebuild.RuinAndRecreate;

/** What every search promises. */
class SearchesTest {
    private static final List<Search> SEARCHES = List.of(
            new RuinAndRecreate(),
            new HeightAnnealing(),
            new FreeEnergyAnnealing(),
            new HeightCounting(),
            new PoolSearch(),
            new GarmentAnnealing());

    private static List<Draft> found(Search search, Model model, long seed) {
        Draft empty = new Draft(model, List.of());
        Draft start =
                new Draft(model, new GreedyCompletion(Trials.trial(model, empty, seed)).complete(new ArrayList<>()));
        Trial trial = Trials.trial(
                model, start, Trials.shaped(Math.max(1, start.lays), Math.max(1, start.runs.size())), seed, 1_000_000);
        search.run(trial);
        return trial.found.members();
    }

    @Property(tries = 60, seed = "1")
    void underAnyRulesItsFiguresAreTheEvaluatorsAndItsSeedDecidesItsPlans(@ForAll long seed) {
        Model model = Trials.randomModel(new Random(seed));
        List<Draft> all = new ArrayList<>();
        for (Search search : SEARCHES) {
            List<Draft> found = found(search, model, seed);
            assertThat(found(search, model, seed).stream().map(Draft::toLays))
                    .isEqualTo(found.stream().map(Draft::toLays).toList());
            all.addAll(found);
        }
        assertThat(all).isNotEmpty().allSatisfy(draft -> Trials.assertAgreesWithEvaluator(model, draft));
    }
}
