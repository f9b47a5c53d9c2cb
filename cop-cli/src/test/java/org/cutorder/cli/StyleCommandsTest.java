package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.cli.Invocation.cop;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StyleCommandsTest {
    static final String STYLE = """
            {"order": {"colors": ["Navy"], "sizes": ["S", "M"], "quantities": [[45, 90]]},
             "deliveries": [{"name": "PO-1", "quantities": [[15, 30]]}, {"name": "PO-2", "quantities": [[30, 60]]}],
             "fabrics": [{"name": "shell", "constraints": {"maxPlies": 50, "maxGarments": 3, "maxErrorRate": 0}},
                         {"name": "lining", "colors": {"Navy": "Black"},
                          "constraints": {"maxPlies": 50, "maxGarments": 9, "fabric": {"sizeLengths": [1, 1]}}}]}""";

    @TempDir
    Path folder;

    private Path style;
    private Path saved;

    @BeforeEach
    void solve() throws IOException {
        style = Files.writeString(folder.resolve("style.json"), STYLE);
        saved = folder.resolve("plan.json");
        assertThat(cop("solve", style, "-o", saved).status()).isZero();
    }

    @Test
    void aSavedStyleIsReportedAndCheckedInEveryFabric() throws IOException {
        assertThat(cop("report", saved).out()).contains("Fabric shell", "Fabric lining", "To draw", "PO-2");
        assertThat(cop("check", style, saved).status()).isZero();
        Invocation check = cop(
                "check", Files.writeString(style, STYLE.replace("\"maxGarments\": 9", "\"maxGarments\": 8")), saved);
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).containsSubsequence("It obeys every rule", "Fabric lining", "Breaks maxGarments");
    }

    @Test
    void rollsGoToTheFabricThatIsNamedAndAShortOneIsTheReasonForNoPlan() throws IOException {
        Path rolls = Files.writeString(folder.resolve("rolls.csv"), "Roll,Colour,Length (m)\nB1,Black,100\n");
        Invocation run = cop("solve", style, "--length-unit m --rolls-of", Path.of("lining=" + rolls));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("The lining has no plan", "Black");
        assertThat(cop("solve", style, "--rolls-of", Path.of("linen=" + rolls)).err())
                .contains("linen", "lining");
    }

    @Test
    void bundlesAreJsonUnlessAnotherFormIsAskedFor() throws IOException {
        JsonNode bundles = new ObjectMapper()
                .readTree(cop("bundles", saved, "--bundle-size 15").out())
                .get("bundles");
        assertThat(bundles.findValuesAsText("pieces")).containsOnly("15");
        assertThat(bundles).hasSize(18);
        assertThat(bundles.get(1).toString())
                .startsWith("{\"number\":2,\"fabric\":\"shell\",\"lay\":1,\"color\":\"Navy\",\"size\":\"S\"")
                .contains("\"firstPly\":16,\"lastPly\":30", "\"delivery\":\"PO-2\"");
        Path csv = folder.resolve("bundles.csv");
        cop("bundles", saved, "--bundle-size 15 -o", csv);
        assertThat(Files.readAllLines(csv)).hasSize(19);
    }

    @Test
    void badUsageOfBundlesIsNamedAndTheResultIsNotOverwritten() throws IOException {
        String before = Files.readString(saved);
        Map.of(
                        "--plan is 7",
                        cop("bundles", saved, "--plan 7"),
                        "bundle size is 0",
                        cop("bundles", saved, "--bundle-size 0"),
                        "plan.json",
                        cop("bundles", saved, "-o", saved),
                        "style.json",
                        cop("bundles", style))
                .forEach((message, run) -> {
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains(message);
                });
        assertThat(saved).hasContent(before);
    }
}
