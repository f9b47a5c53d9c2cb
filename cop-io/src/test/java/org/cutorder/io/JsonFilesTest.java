package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Remedy;
import org.cutorder.api.Rule;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.internal.Figures;
import org.cutorder.json.Json;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundle;
import org.cutorder.style.Bundles;
import org.cutorder.style.Replan;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFilesTest {
    static final Path FORMATS = Path.of("src/test/resources/formats/1");
    private static final String ORDER =
            "\"order\": {\"colors\": [\"Navy\"], \"sizes\": [\"S\", 38], \"quantities\": [[1, 2]]}";

    /** These samples stand for files in users' hands: add to them for a new format version, and never change them. */
    @Test
    void filesOfFormatVersion1OpenWhole() throws IOException {
        ProblemFile file = JsonFiles.readProblem(FORMATS.resolve("problem.json"));
        PlanningResult result =
                JsonFiles.readStyleResult(FORMATS.resolve("result.json")).lead();
        assertThat(result.problem()).isEqualTo(Problem.of(file.order(), file.constraints()));
        assertThat(result.startingPlan().orElseThrow().lays())
                .containsAll(file.style().fabrics().get(0).startFrom().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "result",
                "impossible",
                "none-found",
                "rolls-result",
                "style-result",
                "pairs-result",
                "job-result"
            })
    void aResultOfAReleaseIsWrittenAgainWithNothingLost(String name) throws IOException {
        Path file = FORMATS.resolve(name + ".json");
        ObjectMapper json = new ObjectMapper();
        JsonNode saved = ((ObjectNode) json.readTree(file.toFile())).put("formatVersion", 2);
        assertHolds(json.readTree(Texts.of(JsonFiles.readStyleResult(file))), saved);
    }

    /** It may have gained keys. A job's ledger has become its log, from which all the rest is worked out. */
    private static void assertHolds(JsonNode again, JsonNode saved) {
        if (saved.isObject()) {
            saved.fieldNames()
                    .forEachRemaining(key ->
                            assertHolds(again.path(key), key.equals("ledger") ? again.path(key) : saved.get(key)));
        } else if (saved.isArray()) {
            assertThat(again).hasSameSizeAs(saved);
            IntStream.range(0, saved.size()).forEach(i -> assertHolds(again.get(i), saved.get(i)));
        } else {
            assertThat(again).isEqualTo(saved);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rolls", "style"})
    void aResultWithoutRevisionsIsTakenUpAsAJobAndItsLaysKeepTheirCodes(String name) throws IOException {
        StyleResult saved = JsonFiles.readStyleResult(FORMATS.resolve(name + "-result.json"));
        List<Bundle> printed = Bundles.of(saved.mostAccurate(), 20);
        StylePlan copied = Texts.result(Texts.of(saved)).mostAccurate();
        Actuals news =
                Actuals.builder().spreadAsPlanned(2).spoiled("Navy", "M", 2).build();
        StylePlan next = Texts.result(Texts.of(Replan.of(copied, news).solve())).mostAccurate();
        List<Bundle> spread = printed.stream()
                .filter(bundle -> bundle.lay() == 2
                        && bundle.fabric().equals(printed.get(0).fabric()))
                .toList();
        assertThat(spread).isNotEmpty();
        assertThat(Bundles.of(next, 20))
                .startsWith(spread.toArray(Bundle[]::new))
                .allMatch(bundle -> bundle.code().length() == 15);
    }

    @Test
    void theTicketsOfAReleaseKeepTheirCodes() throws IOException {
        StylePlan plan = JsonFiles.readStyleResult(FORMATS.resolve("job-result.json"))
                .plans()
                .get(0);
        assertThat(new String(BundleFormat.CSV.toBytes(plan, 20), StandardCharsets.UTF_8)
                        .lines()
                        .map(line -> line.replaceFirst("(,[^,]+){2}$", "")))
                .containsExactlyElementsOf(Files.readAllLines(FORMATS.resolve("job-bundles.csv")));
    }

    @Test
    void everyKeyOfAProblemIsReadAndWritten() throws IOException {
        ProblemFile file = JsonFiles.readProblem(FORMATS.resolve("problem.json"));
        assertThat(file.constraints())
                .isEqualTo(Constraints.builder()
                        .maxLays(12)
                        .maxMarkers(6)
                        .minPlies(2)
                        .maxPlies(80)
                        .plyMultiple(2)
                        .maxColorsPerLay(2)
                        .maxPerSize(4)
                        .minGarments(1)
                        .maxGarments(6)
                        .maxSizesPerMarker(3)
                        .maxMarkerLength(7.5)
                        .maxErrorRate(0.01)
                        .overcut(Allowance.of(2, 3))
                        .undercut(Allowance.ofCells(new int[][] {{0, 2, 0}, {0, 0, 2}}))
                        .fabric(Fabric.builder()
                                .sizeLengths(1.1, 1.2, 1.3)
                                .endLoss(0.04)
                                .stock("Navy", 700)
                                .build())
                        .costs(Costs.builder()
                                .perLay(50)
                                .perMarker(30)
                                .perPly(0.5)
                                .perLength(4)
                                .perOvercut(2)
                                .perLength("0420", 4.5)
                                .model(Json.formula("5 * colors"))
                                .build())
                        .lockedLays(List.of(Lay.of(new int[] {1, 2, 1}, new int[] {40, 0})))
                        .markerLibrary(List.of(Marker.measured(new int[] {1, 2, 1}, 4.62)))
                        .build());
        assertThat(Texts.problem(Texts.of(Problem.of(file.order(), file.constraints())))
                        .constraints())
                .isEqualTo(file.constraints());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        "constraints": {"maxPlys": 5}                  # unknown key "maxPlys"; the nearest known key is "maxPlies"
        "constraints": {"costs": {"perlay": 5}}        # constraints.costs has the unknown key "perlay"
        "constraint": {}                               # the nearest known key is "constraints"
        "maxPlies": 5                                  # move it under "constraints"
        "constraints": {"maxPlies": "80"}              # constraints.maxPlies is "80"; it must be a whole number
        "constraints": {"fabric": {"sizeLengths": ["1.1", 1, 1]}} # sizeLengths[0] is "1.1"; it must be a number, without quotes
        "constraints": {"maxPlies": 80.5}              # constraints.maxPlies is 80.5
        "constraints": {"maxPlies": 1e999999999}       # constraints.maxPlies is
        "constraints": {"maxPlies": 5, "maxPlies": 6}  # Duplicate field
        "constraints": {"overcut": 3}                  # constraints.overcut is 3; it must be an object
        "constraints": {"maxErrorRate": NaN}           # line 1, column
        "constraints": {"costs": {"layFormula": "2 * plys"}} # has "plys" where it needs
        "startFrom": [{"ratio": [1], "plies": [1]}]    # startFrom: lay 1 has 1 ratio entries
        "formatVersion": 3                             # upgrade cop
        """)
    void badContentIsRefusedWithItsPath(String rest, String message) {
        assertThatThrownBy(() -> Texts.problem("{" + ORDER + ", " + rest + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void deepNestingAndEndlessNumbersAreRefused() {
        assertThatThrownBy(() -> Texts.problem("[" + "1".repeat(5_000) + "]")).hasMessageContaining("over a limit");
        assertThatThrownBy(() -> Texts.problem("[".repeat(100_000))).hasMessageContaining("nesting depth (33)");
    }

    @Test
    void aFormulaFollowsTheUsualOrderOfOperations() {
        Lay lay = Lay.of(new int[] {1, 0, 3}, new int[] {70, 0, 5, 1});
        assertThat(Json.formula("100 - 2 * colors ^ 2 + max(0, plies - 60) / garments + ceil(length) * -(sizes - 3)")
                        .cost(lay, Marker.measured(lay.ratio(), 4.2)))
                .isEqualTo(100 - 18 + 4 + 5);
    }

    @Test
    void theLargestResultOpensAgain() {
        Assumptions.assumeTrue(Runtime.getRuntime().maxMemory() >= 1L << 30, "it takes a heap of 1 GB");
        List<String> names =
                IntStream.range(0, Limits.MAX_SIZES).mapToObj(i -> "N" + i).toList();
        int[] counts = new int[names.size()];
        Arrays.fill(counts, 1);
        List<Lay> lays = Collections.nCopies(Limits.MAX_LAYS, Lay.of(counts, counts));
        Problem problem = Problem.of(
                Order.of(names, names, new int[names.size()][names.size()]),
                Constraints.builder().lockedLays(lays).build());
        CutPlan plan = Figures.of(problem, lays).build();
        PlanningResult result = PlanningResult.builder(problem, Status.FEASIBLE, StopReason.COMPLETED)
                .plans(List.of(plan))
                .startingPlan(plan)
                .build();
        assertThat(JsonFiles.parseResult(Texts.of(result)).equals(result)).isTrue();
    }

    @Test
    void remediesSurviveAResultFile(@TempDir Path folder) throws IOException {
        PlanningResult result = PlanningResult.builder(
                        JsonFiles.readStyleResult(FORMATS.resolve("none-found.json"))
                                .lead()
                                .problem(),
                        Status.NONE_FOUND,
                        StopReason.COMPLETED)
                .remedies(List.of(new Remedy(
                        Map.of(Rule.MAX_LAYS, new BigDecimal("7"), Rule.MAX_ERROR_RATE, new BigDecimal("0.0324")),
                        "raise both")))
                .build();
        Path file = Files.writeString(folder.resolve("result.json"), Texts.of(result));
        assertThat(JsonFiles.readStyleResult(file).lead().remedies()).isEqualTo(result.remedies());
        assertThat(JsonFiles.readProblem(file).order())
                .isEqualTo(result.problem().order());
    }
}
