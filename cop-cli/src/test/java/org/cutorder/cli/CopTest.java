package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.cli.Invocation.cop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Status;
import org.cutorder.io.JsonFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CopTest {
    private static final String TABLE = "--max-plies 20 --max-garments 4";

    @TempDir
    Path folder;

    private Path order;

    @BeforeEach
    void writeOrder() throws IOException {
        order = Files.writeString(folder.resolve("order.csv"), "Color,S,M,Shipped\nGrün,20,41,4\n");
    }

    @Test
    void plansASpreadsheetAndKeepsWarningsOffStandardOutput() {
        Invocation run = cop("solve", order, TABLE, "--undercut 0 --overcut 3%");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("Plan 1: error 0", "Grün:", "It obeys every rule.")
                .doesNotContain("Shipped");
        assertThat(run.err()).hasLineCount(1).contains("as sizes; not D \"Shipped\".");
    }

    @Test
    void drawsAProgressBarOnATerminal() {
        assertThat(Invocation.of(true, "solve", order, TABLE).err())
                .contains("[.", "%  error ")
                .endsWith("\r\033[K");
    }

    @Test
    void flagsOverrideTheConstraintsFile() throws IOException {
        Path rules = Files.writeString(
                folder.resolve("rules.json"), "{\"maxPlies\": 9, \"maxGarments\": 3, \"costs\": {\"perLay\": 7}}");
        Invocation run = cop(
                "solve",
                order,
                "--constraints",
                rules,
                "--max-plies 30 --per-ply 2 --overcut 3%,2 --max-error-rate 5% --size-lengths 1.1,1.2 --stock Grün=90 --format json");
        assertThat(JsonFiles.parseResult(run.out()).problem().constraints())
                .isEqualTo(Constraints.builder()
                        .maxPlies(30)
                        .maxGarments(3)
                        .overcut(Allowance.of(2, 3))
                        .maxErrorRate(0.05)
                        .fabric(Fabric.builder()
                                .sizeLengths(1.1, 1.2)
                                .stock("Grün", 90)
                                .build())
                        .costs(Costs.builder().perLay(7).perPly(2).build())
                        .build());
    }

    @ParameterizedTest
    @CsvSource({
        "auto, none",
        "dmoa, lattice",
        "nsga2, none",
        "nsga2-lp, lp",
        "nsga2-tr, ridge",
        "mopso-lp, lp",
        "sa-ga, rule-of-thumb"
    })
    void eachAlgorithmRunsWithItsOwnDecoupler(String algorithm, String decoupler) {
        PlanningResult result = JsonFiles.parseResult(cop("solve", order, TABLE, "--format json --algorithm", algorithm)
                .out());
        assertThat(List.of(result.algorithm(), result.decoupler())).containsExactly(algorithm, decoupler);
        assertThat(result.plans()).isNotEmpty();
    }

    @Test
    void aSavedResultCanBeCheckedConvertedLockedAndImproved() throws IOException {
        Path saved = folder.resolve("plan.json");
        assertThat(cop("solve", order, TABLE, "--decoupler mip -o", saved).status())
                .isZero();
        assertThat(cop("check", order, saved, TABLE).status()).isZero();
        Invocation tighter = cop("check", order, saved, "--max-plies 5");
        assertThat(tighter.status()).isEqualTo(1);
        assertThat(tighter.out()).contains("Breaks maxPlies: lay 1 has");
        assertThat(cop("report", saved, "--format csv").out()).startsWith("\uFEFFLay,Marker,Size S,Size M,Plies Grün");
        assertThat(cop("solve", order, TABLE, "--locked-lays", saved).out()).contains("locked");
        assertThat(cop("solve", order, TABLE, "--start-from", saved).out()).contains("and saves 0.");
        assertThat(cop("solve", order, "--max-plies 5 --max-garments 4 --start-from", saved)
                        .out())
                .containsPattern("and costs [\\d.]+ more");
        Files.writeString(saved, Files.readString(saved).replaceFirst("\"plies\": \\[", "$01"));
        assertThat(cop("report", saved).err()).contains("no longer give its stated figures");
    }

    @Test
    void impossibleRulesExitWith1() {
        Invocation run = cop("solve", order, "--max-plies 5 --max-garments 4 --max-lays 2 --format json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("need at least 4 lays of 5 plies × 4 garments; maxLays is 2");
        assertThat(JsonFiles.parseResult(run.out()).status()).isEqualTo(Status.IMPOSSIBLE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        --seed 1                              # --max-plies 80 --max-garments 6
        --max-plies 0                         # maxPlies is 0
        --max-plys 5                          # --max-plies
        --max-plies 5 --time-limit soon       # write it as 500ms, 10s
        --max-plies 5 --overcut 0.03          # a share as 3%
        --max-plies 5 --algorithm best        # choose one of auto, dmoa
        --max-plies 5 -o no/such/plan.json    # a folder that exists
        --constraints missing.json            # missing.json: there is no such file
        """)
    void badUsageExitsWith2AndNoStackTrace(String flags, String message) {
        Invocation run = cop("solve", order, flags);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theOutputNeverReplacesTheInput() {
        assertThat(cop("solve", order, TABLE, "-o", order).status()).isEqualTo(2);
        assertThat(cop("read", order).out()).contains("[20, 41]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Color;S;M\nNavy;20;41",
                "{\"colors\": [\"Navy\"], \"sizes\": [\"S\", \"M\"], \"quantities\": [[20, 41]]}"
            })
    void anOrderMayComeFromAPipe(String text) {
        assertThat(Invocation.piped(text.getBytes(StandardCharsets.UTF_8), false, "read -")
                        .out())
                .contains("[20, 41]");
        assertThat(cop("read -").err()).contains("standard input: the file is empty");
    }

    @Test
    void theHelpHasAnExampleAndGroupsTheFlagsByTopic() {
        assertThat(cop("solve --help-all").out())
                .containsSubsequence(
                        "cop solve order.csv",
                        "Limits on",
                        "--max-plies=",
                        "Prices:",
                        "--per-lay",
                        "Search:",
                        "--seed",
                        "Output:",
                        "--format");
    }
}
