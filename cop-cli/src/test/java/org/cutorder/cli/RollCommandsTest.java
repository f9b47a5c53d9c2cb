package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.cli.Invocation.cop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.io.JsonFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RollCommandsTest {
    private static final String RULES =
            "--max-plies 20 --max-garments 4 --size-lengths 1,1.5 --per-length 3 --per-lay 5 --undercut 0 --overcut 0";

    @TempDir
    Path folder;

    private Path order;
    private Path rolls;

    @BeforeEach
    void writeFiles() throws IOException {
        order = Files.writeString(folder.resolve("order.csv"), "Color,S,M\nNavy,10,20\n");
        rolls = rolls(25, 30);
    }

    private Path rolls(int first, int second) throws IOException {
        return Files.writeString(folder.resolve("rolls.json"), """
        {"rolls": [{"id": "R1", "color": "Navy", "length": %d}, {"id": "R2", "color": "Navy", "length": %d}]}
        """.formatted(first, second));
    }

    @Test
    void theFlagsSetTheRollsAndTheirRules() {
        Invocation run = cop(
                "solve",
                order,
                RULES,
                "--rolls",
                rolls,
                "--roll-loss 0.2 --max-remnants 2 --min-remnant 1 --max-shades-per-lay 1",
                "--fabric-width 146 --group P2=1.02 --per-roll-change 0.5 --marker-allowance 0.1 --format json");
        Constraints rules = JsonFiles.parseResult(run.out()).problem().constraints();
        assertThat(rules.fabric())
                .isEqualTo(Fabric.builder()
                        .sizeLengths(1, 1.5)
                        .markerAllowance(0.1)
                        .rollLoss(0.2)
                        .maxRemnants(2)
                        .minRemnant(1)
                        .width(146)
                        .group("P2", 1.02)
                        .rolls(List.of(Roll.of("R1", "Navy", 25), Roll.of("R2", "Navy", 30)))
                        .build());
        assertThat(rules.maxShadesPerLay()).hasValue(1);
        assertThat(rules.costs().perRollChange()).isEqualByComparingTo("0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "dmoa", "nsga2", "nsga2-lp", "nsga2-tr", "mopso-lp", "sa-ga"})
    void everyAlgorithmsPlansGetRolls(String algorithm) {
        PlanningResult result = JsonFiles.parseResult(cop(
                        "solve",
                        order,
                        "--max-plies 20 --max-garments 4 --size-lengths 1,1.5 --per-length 3 --rolls",
                        rolls,
                        "--format json --algorithm",
                        algorithm)
                .out());
        assertThat(result.plans())
                .isNotEmpty()
                .flatExtracting(CutPlan::lays)
                .allSatisfy(lay -> assertThat(
                                lay.rolls().stream().mapToInt(RollUse::plies).sum())
                        .isEqualTo(lay.totalPlies()));
    }

    @Test
    void lockedLaysKeepTheirRollsUnlessTheyAreReallocated() throws IOException {
        Path lays = Files.writeString(folder.resolve("lays.json"), """
        [{"ratio": [1, 2], "plies": [10], "rolls": [{"id": "R1", "plies": 6}, {"id": "R2", "plies": 4}]}]
        """);
        Path shorter = rolls(17, 30);
        Invocation kept = cop("solve", order, RULES, "--rolls", shorter, "--locked-lays", lays);
        assertThat(kept.status()).isEqualTo(1);
        assertThat(kept.err()).contains("among the locked lays", "R1");
        Invocation fresh =
                cop("solve", order, RULES, "--rolls", shorter, "--locked-lays", lays, "--reallocate --format json");
        assertThat(JsonFiles.parseResult(fresh.out())
                        .mostAccurate()
                        .lays()
                        .get(0)
                        .rolls())
                .containsExactlyInAnyOrder(new RollUse("R1", 4), new RollUse("R2", 6));
    }

    @Test
    void tooLittleFabricNamesTheColorAndTheLength() throws IOException {
        Invocation run = cop("solve", order, RULES, "--rolls", rolls(10, 20));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("Navy lacks at least 10.00 of fabric", "Plan 1:");
    }

    @Test
    void fitPrintsLengthsThatCanBePassedAsConstraints() throws IOException {
        Path library = Files.writeString(folder.resolve("library.json"), """
        {"markerLibrary": [{"ratio": [1, 0], "length": 1.2}, {"ratio": [0, 4], "length": 4.6},
                           {"ratio": [3, 3], "length": 6.5}, {"ratio": [1, 1], "length": 2.3}]}
        """);
        Invocation run = cop("fit", library);
        assertThat(run.err()).startsWith("Fitted to 4 markers.");
        Fabric fitted = JsonFiles.readFabrics(
                        Files.writeString(folder.resolve("fit.json"), run.out()),
                        Order.builder()
                                .sizes("S", "M", "L")
                                .color("Navy", 1, 1, 1)
                                .build())
                .get(0)
                .constraints()
                .fabric();
        assertThat(fitted.markerAllowance().doubleValue()).isBetween(0.18, 0.22);
        assertThat(fitted.sizeLengths().get(1).doubleValue()).isBetween(1.08, 1.12);
        assertThat(cop("fit", Files.writeString(library, "{}")).err()).contains("has no \"markerLibrary\"");
    }
}
