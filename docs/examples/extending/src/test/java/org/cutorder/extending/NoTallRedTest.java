package org.cutorder.extending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.algorithms.Baselines;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Violation;
import org.cutorder.core.Auto;
import org.cutorder.core.Dmoa;
import org.cutorder.core.LatticeDecoupler;
import org.cutorder.core.Planner;
import org.cutorder.json.Json;
import org.cutorder.style.Actuals;
import org.cutorder.style.Edit;
import org.cutorder.style.Job;
import org.cutorder.style.Replan;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's house rule holds in every mode. Without it, one lay of 100 plies cuts the order. */
class NoTallRedTest {
    private static final Order ORDER = Order.builder()
            .sizes("S", "M")
            .color("Navy", 60, 120)
            .color("Red", 40, 80)
            .build();
    private static final Constraints TABLE = withHouseRule(Constraints.builder()
            .maxLays(8)
            .maxPlies(100)
            .maxGarments(3)
            .maxErrorRate(0.05)
            .build());

    private static void keepsRedLow(CutPlan plan) {
        assertThat(plan.lays())
                .filteredOn(lay -> lay.plies(1) > 0)
                .isNotEmpty()
                .allMatch(lay -> lay.totalPlies() <= 30);
    }

    static Stream<Algorithm> algorithms() {
        Baselines paper = Baselines.paper();
        Decoupler lattice = new LatticeDecoupler();
        return Stream.of(
                new Auto(),
                new Dmoa(),
                paper.nsga2(),
                paper.nsga2Lp(lattice),
                paper.nsga2Tr(),
                paper.mopsoLp(lattice),
                paper.saGa(),
                new RandomMarkers());
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void withEveryAlgorithm(Algorithm algorithm) {
        assertThat(Planner.solve(
                                ORDER,
                                TABLE,
                                SolveOptions.builder().algorithm(algorithm).build())
                        .plans())
                .isNotEmpty()
                .allSatisfy(NoTallRedTest::keepsRedLow);
    }

    @Test
    void onRolls() {
        List<Roll> rolls = IntStream.range(0, 12)
                .mapToObj(r -> Roll.of("R" + r, ORDER.colors().get(r % 2), 50 + r))
                .toList();
        Constraints rules = TABLE.toBuilder()
                .fabric(Fabric.builder().sizeLengths(1.1, 1.2).rolls(rolls).build())
                .build();

        assertThat(Planner.solve(ORDER, rules).plans()).isNotEmpty().allSatisfy(NoTallRedTest::keepsRedLow);
    }

    @Test
    void inEachFabricOfAStyle() {
        Style style = Style.of(ORDER, List.of(StyleFabric.of("shell", TABLE), StyleFabric.of("lining", TABLE)));

        assertThat(StylePlanner.solve(style).chosen().fabrics()).hasSize(2).allSatisfy(NoTallRedTest::keepsRedLow);
    }

    @Test
    void inAJobThatIsEditedStoredAndPlannedAgain() throws IOException {
        Job job = Job.of(StyleResult.of(Planner.solve(ORDER, TABLE)).chosen());
        int red = job.plan().lays(0).stream()
                .filter(lay -> lay.lay().plies(1) > 0)
                .findFirst()
                .orElseThrow()
                .number();
        assertThat(job.edit(Edit.plies(red, 0, 31)).preview().violations())
                .extracting(Violation::name)
                .contains("noTallRed");

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Json.write(job, file);
        assertThatThrownBy(() -> Replan.of(Json.readJob(new ByteArrayInputStream(file.toByteArray())))
                        .solve())
                .hasMessageContaining("noTallRed");

        Order more = Order.builder()
                .sizes("S", "M")
                .color("Navy", 60, 120)
                .color("Red", 90, 180)
                .build();
        Job grown = Json.readJob(new ByteArrayInputStream(file.toByteArray()), new NoTallRed())
                .record(Actuals.builder().order(more).build());
        StylePlan next = Replan.of(grown).solve().chosen();
        assertThat(next.waived(0)).isEmpty();
        keepsRedLow(next.lead());
    }

    private static Constraints withHouseRule(Constraints table) {
        return table.toBuilder().houseRule(new NoTallRed()).build();
    }
}
