package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.cli.Invocation.cop;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Roll;
import org.cutorder.io.JsonFiles;
import org.cutorder.style.StyleResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lengths that are not exact, on the command line and in each output. */
class FloorCommandsTest {
    private static final String RULES =
            "--max-plies 40 --max-marker-length 6 --size-lengths 1,1.5 --per-length 3 --per-lay 5 --undercut 0 --overcut 0";

    @TempDir
    Path folder;

    private Path order;
    private Path rolls;

    @BeforeEach
    void writeFiles() throws IOException {
        order = Files.writeString(folder.resolve("order.csv"), "Color,S,M\nNavy,41,50\n");
        rolls = Files.writeString(
                folder.resolve("rolls.json"),
                IntStream.rangeClosed(1, 6)
                        .mapToObj(r -> "{\"id\": \"R%d\", \"color\": \"Navy\", \"length\": %d, \"measured\": %b}"
                                .formatted(r, 25 + r, r == 6))
                        .collect(Collectors.joining(",", "{\"rolls\": [", "]}")));
    }

    @Test
    void aJobKeepsItsErrorsSparesAndForecastInEveryFile() throws IOException {
        Path saved = folder.resolve("plan.json");
        cop(
                "solve",
                order,
                RULES,
                "--rolls",
                rolls,
                "--roll-length-error 1% --marker-length-error 0.02 --roll-length-bias -0.005 --marker-length-bias 0.001 -o",
                saved);
        StyleResult result = JsonFiles.readStyleResult(saved);
        CutPlan plan = result.mostAccurate().lead();
        Fabric fabric = plan.problem().constraints().fabric();
        assertThat(Stream.of(
                                fabric.rollLengthError(),
                                fabric.markerLengthError(),
                                fabric.rollLengthBias(),
                                fabric.markerLengthBias())
                        .map(BigDecimal::doubleValue))
                .containsExactly(0.01, 0.02, -0.005, 0.001);
        assertThat(fabric.rolls())
                .filteredOn(Roll::isMeasured)
                .extracting(Roll::id)
                .containsExactly("R6");
        assertThat(JsonFiles.toJson(result))
                .isEqualTo(Files.readString(saved))
                .contains("\"toEnd\": true", "\"spareRolls\"", "\"expected\"");
        assertThat(cop("report", saved).out())
                .contains(
                        "to its end",
                        "as far as needed",
                        "Spare rolls, in order",
                        "expect a cost of "
                                + plan.expected().orElseThrow().cost().toPlainString());
        assertThat(cop("report", saved, "--format csv").out())
                .contains("rolls " + String.join(" | ", plan.lays().get(0).spareRolls()));
        for (String name : List.of("plan.json", "plan.csv", "plan.xlsx")) {
            cop("report", saved, "-o", folder.resolve("copy-" + name));
            assertThat(cop("check", saved, folder.resolve("copy-" + name)).out())
                    .as(name)
                    .contains("It obeys every rule.");
        }

        Path news = Files.writeString(
                folder.resolve("news.json"),
                "{\"markers\": [{\"marker\": 1, \"length\": %s}]}"
                        .formatted(plan.marker(0).length().multiply(new BigDecimal("0.97"))));
        cop("replan", saved, news, "-o", saved);
        assertThat(Files.readString(saved)).contains("\"learned\"", "\"markersNested\": 1");
        assertThat(cop("report", saved).out())
                .contains("Going by 1 nested marker, markers are 1.45% shorter than their estimates");
    }

    @Test
    void aPercentageThatIsWrittenAsAShareIsRefusedWithAHint() {
        Invocation run = cop("solve", order, RULES, "--rolls", rolls, "--roll-length-error 2");
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains("0.2", "1% is 0.01");
    }
}
