package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.cli.Invocation.cop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.io.JsonFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a newcomer types, and what a host in another language pipes. */
class FirstStepsTest {
    @TempDir
    Path folder;

    private Path order;

    @BeforeEach
    void writeOrder() throws IOException {
        order = file("order.csv", "Color,S,M\nNavy,20,40\nRed,10,20\n");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Invocation piped(String input, Object... arguments) {
        return Invocation.piped(input.getBytes(StandardCharsets.UTF_8), false, arguments);
    }

    @Test
    void theLastOfARepeatedFlagWinsAndTheOthersStay() {
        Invocation run =
                cop("solve", order, "--undercut 0 --max-garments 3 --max-plies 80 --max-plies 100 --format json");

        Constraints rules = JsonFiles.parseResult(run.out()).problem().constraints();
        assertThat(rules.maxPlies()).hasValue(100);
        assertThat(rules.maxGarments()).hasValue(3);
        assertThat(rules.undercut()).isPresent();
    }

    @Test
    void aSecondStyleIsRefused() throws IOException {
        Path two = file("two.csv", "Style,Color,S,M\nA,Navy,20,40\nB,Red,10,20\n");

        Invocation run = cop("read", two, "--style A --style B");

        assertThat(run.status()).isEqualTo(Cop.BAD_INPUT);
        assertThat(run.err()).contains("as A and B; give only one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.pdf", "plan.xls"})
    void aFormatThatIsNotWrittenIsRefused(String name) {
        Invocation run = cop("solve", order, "--max-garments 3 -o", folder.resolve(name));

        assertThat(run.status()).isEqualTo(Cop.BAD_INPUT);
        assertThat(run.err()).contains(name);
        assertThat(folder.resolve(name)).doesNotExist();
    }

    @Test
    void anUndercutOfMoreThanAllIsWarnedOf() {
        assertThat(cop("solve", order, "--max-garments 3 --undercut 150%").err())
                .contains("undercut is 150%");
    }

    @Test
    void aColorWithoutRollsHasNoFabric() throws IOException {
        Path rolls = file("rolls.csv", "Roll,Color,Length\n1,Navy,100\n");

        Invocation run = cop("solve", order, "--max-garments 3 --size-lengths 1,1.1 --rolls", rolls);

        assertThat(run.status()).isEqualTo(Cop.NO_PLAN);
        assertThat(run.err()).contains("Red needs", "neither rolls nor stock");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "plan.csv"})
    void aPlanWithControlCharactersInItsNamesPassesTheCheck(String name) throws IOException {
        Path problem = file("problem.json", """
                {"order": {"sizes": ["S\\u0001", "M\\tL"], "colors": ["Na\\u000bvy", "Red\\nWine"], "quantities": [[20, 40], [10, 20]]},
                 "constraints": {"maxGarments": 3}}""");
        assertThat(cop("solve", problem, "-o", folder.resolve(name)).status()).isEqualTo(Cop.PLANNED);

        Invocation check = cop("check", problem, folder.resolve(name));

        assertThat(check.status()).as(check.err()).isEqualTo(Cop.PLANNED);
    }

    @Test
    void theHelpIsShortUnlessAllIsAskedFor() {
        Invocation usual = cop("solve --help");

        assertThat(usual.out().lines().filter(line -> line.matches(" {2,6}-.*")))
                .hasSizeBetween(10, 25);
        assertThat(usual.out().lines().filter(line -> line.startsWith("  cop solve")))
                .hasSize(2);
        assertThat(usual.out()).doesNotContain("--seed");
        assertThat(cop("solve --help-all").out()).contains("--seed");
    }

    @Test
    void startingRulesAreRefusedUntilTheyAreYours() throws IOException {
        Path rules = folder.resolve("rules.json");
        assertThat(cop("init", order, "-o", rules).status()).isEqualTo(Cop.PLANNED);

        assertThat(cop("solve", order, "--constraints", rules).err())
                .contains(
                        "constraints still has made-up values", "constraints.fabric still", "constraints.costs still");
        Files.writeString(rules, Files.readString(rules).replaceAll(".*REPLACE.*", ""));
        Invocation run = cop("solve", order, "--constraints", rules, "--format json");
        assertThat(JsonFiles.parseResult(run.out()).mostAccurate().fabric(0)).isPositive();
        assertThat(rules).content().contains("minPlies", "maxRemainderLays", "markerAllowance");
        assertThat(cop("init", order, "-o", rules).err()).contains("may hold your own rules");
    }

    @Test
    void everyCommandReadsStandardInput() throws IOException {
        String rules = piped(Files.readString(order), "init -").out().replace("REPLACE", "");
        String problem = piped(Files.readString(order), "read -").out();
        String result =
                piped(rules, "solve", order, "--constraints - --format json").out();
        Path saved = file("result.json", result);
        String actuals = "{\"spread\": [{\"lay\": 1}]}";

        assertThat(List.of(
                        piped(problem, "solve - --max-garments 3"),
                        piped(result, "report -"),
                        piped(result, "bundles -"),
                        piped(result, "markers -"),
                        piped(result, "account -"),
                        piped(result, "replan -", file("actuals.json", actuals)),
                        piped(actuals, "replan", saved, "-"),
                        piped("Roll,Color,Length\n1,Navy,100\n", "rolls -"),
                        piped("{\"markerLibrary\": [{\"ratio\": [1, 1], \"length\": 2.2}]}", "fit -")))
                .allSatisfy(run -> {
                    assertThat(run.status()).as(run.err()).isEqualTo(Cop.PLANNED);
                    assertThat(run.out()).isNotBlank();
                });
        assertThat(piped("{", "report -").err()).contains("standard input");
        assertThat(piped(result, "replan - -").err()).contains("standard input can be read once");
    }
}
