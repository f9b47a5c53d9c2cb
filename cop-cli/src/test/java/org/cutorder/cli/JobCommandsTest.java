package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.cli.Invocation.cop;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobCommandsTest {
    private static final String PROBLEM = """
            {"name": "PO 7", "order": {"colors": ["Navy"], "sizes": ["S", "M"], "quantities": [[30, 60]]},
             "constraints": {"maxPlies": 20, "maxMarkerLength": 3.2, "maxErrorRate": 0, "fabric": {"sizeLengths": [1, 1]},
                             "markerLibrary": [{"ratio": [1, 2], "length": 3.1, "name": "CAD-17"}]%s}}""";

    @TempDir
    Path folder;

    private Path saved;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static JsonNode json(Invocation run) throws IOException {
        return new ObjectMapper().readTree(run.out());
    }

    @BeforeEach
    void solve() throws IOException {
        saved = folder.resolve("plan.json");
        assertThat(cop("solve", file("problem.json", PROBLEM.formatted("")), "-o", saved)
                        .status())
                .isZero();
    }

    @Test
    void aRevisionMayTakeTheResultsPlaceAndEveryOutputShowsIt() throws IOException {
        Path spread = file("a.json", "{\"spread\": [{\"lay\": 2, \"plies\": [6]}]}");
        Path corrected = file("b.json", "{\"spread\": [{\"lay\": 2, \"plies\": [7]}], \"issued\": [{\"lay\": 1}]}");
        assertThat(cop("replan", saved, spread, corrected, "-o", saved).err())
                .contains("Lay 2 now has Navy:7", "Revision 2: 1 lay added, 1 lay changed.");
        JsonNode result = json(cop("report", saved, "--format json"));
        assertThat(result.at("/plans/0/lays").findValuesAsText("status")).containsExactly("spread", "issued", "firm");
        assertThat(result.at("/plans/0/lays").findValuesAsText("number")).containsExactly("2", "1", "3");
        assertThat(result.at("/changes").findValuesAsText("change")).containsExactly("changed", "added");
        String job = result.at("/plans/0/job").asText();
        for (String command : List.of(
                "report --format table", "report --format csv", "report --format html", "bundles --format html")) {
            assertThat(cop(command, saved).out()).as(command).contains(job, "issued", "CAD-17");
        }
        assertThat(cop("replan", saved, corrected).err()).contains("not saved");
    }

    @Test
    void actualsThatMakeNoSenseAreRefusedByPlaceAndTheResultStays() throws IOException {
        String before = Files.readString(saved);
        Path wrong = file(
                "a.json",
                "{\"issued\": [{\"lay\": 1}, {\"lay\": 9}], \"markers\": [{\"marker\": 1, \"length\": 4}, {\"marker\": 7, \"length\": 4}]}");
        assertThat(cop("replan", saved, wrong, "-o", saved).err()).contains("a.json: issued[1]: there is no lay 9");
        assertThat(json(cop("replan", saved, wrong, "--format json")).findValuesAsText("path"))
                .containsExactly("/markers/1/marker", "/issued/1/lay");
        Invocation misspelt = cop(
                "replan",
                saved,
                file("b.json", "{\"spred\": [], \"spread\": [{\"lay\": 1, \"roll\": []}]}"),
                "--format json");
        assertThat(misspelt.status()).isEqualTo(2);
        assertThat(json(misspelt).findValuesAsText("path")).containsExactlyInAnyOrder("/spred", "/spread/0/roll");
        assertThat(cop("replan", saved, saved).err()).contains("this is a plan, and not actuals");
        assertThat(saved).hasContent(before);
    }

    @Test
    void aRevisionWhoseLaysWereEditedIsRefused() throws IOException {
        String revised = cop("replan", saved, file("a.json", "{\"spread\": [{\"lay\": 1}]}"), "--format json")
                .out();
        assertThat(cop("report", file("edited.json", revised.replaceFirst("\"plies\": \\[\\d+]", "\"plies\": [3]")))
                        .err())
                .contains("does not go with its log");
    }

    @Test
    void noOutputSaysThatAPlanWithATooLongLockedLayObeysEveryRule() throws IOException {
        Path problem = file(
                "locked.json",
                PROBLEM.formatted(", \"lockedLays\": [{\"ratio\": [2, 2], \"plies\": [5], \"table\": 2}]"));
        Invocation run = cop("solve", problem, "-o", saved);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("A locked lay breaks a rule");
        for (Invocation shown : List.of(cop("report", saved), cop("check", problem, saved))) {
            assertThat(shown.out()).contains("Does not keep maxMarkerLength").doesNotContain("obeys");
        }
    }

    @Test
    void aMisspeltKeyOfALockedLayIsRefused() throws IOException {
        Invocation run = cop(
                "solve",
                file(
                        "locked.json",
                        PROBLEM.formatted(", \"lockedLays\": [{\"ratio\": [1, 2], \"plies\": [5], \"roll\": []}]")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("lockedLays[0]", "\"roll\"", "\"rolls\"");
    }
}
