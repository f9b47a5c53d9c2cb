package org.cutorder.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.StopReason;
import org.cutorder.core.Evaluator;
import org.cutorder.io.JsonFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starts the fat jar in a JVM of its own, and calls it on loopback. */
class ServiceIT {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final Path LOG = Path.of("target/service.log");
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private static Process service;
    private static String jobs;
    private static String problem;

    @BeforeAll
    static void start() throws IOException {
        problem = Files.readString(Path.of("../paper-order-4.json"));
        service = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-jar",
                        "target/service.jar",
                        "--server.port=0")
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        Pattern started = Pattern.compile("started on port (\\d+)");
        jobs = "http://127.0.0.1:"
                + await().atMost(PATIENCE)
                        .until(() -> started.matcher(Files.readString(LOG)), Matcher::find)
                        .group(1) + "/jobs";
    }

    @AfterAll
    static void stop() {
        service.destroyForcibly();
    }

    private static HttpResponse<String> call(String method, String path, String body) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(jobs + path))
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static JsonNode json(String method, String path, String body) throws Exception {
        return new ObjectMapper().readTree(call(method, path, body).body());
    }

    @ParameterizedTest
    @CsvSource({"'', none", "/dmoa, lp"})
    void aJobIsSubmittedPolledCancelledAndFetched(String route, String decoupler) throws Exception {
        String job =
                "/" + json("POST", route + "?seconds=600", problem).get("id").asText();
        assertThat(call("GET", job + "/result", "").statusCode()).isEqualTo(409);
        await().atMost(PATIENCE).until(() -> !json("GET", job, "").get("plans").isEmpty());
        call("DELETE", job, "");
        await().atMost(PATIENCE).until(() -> json("GET", job, "").get("done").asBoolean());
        PlanningResult result =
                JsonFiles.parseResult(call("GET", job + "/result", "").body());
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.decoupler()).isEqualTo(decoupler);
        assertThat(Evaluator.evaluate(result.problem(), result.mostAccurate().lays())
                        .isValid())
                .isTrue();
    }

    @Test
    void aStyleIsPlannedAndItsBundlesAreFetched() throws Exception {
        String job = "/" + json("POST", "?seconds=1", """
        {"order": {"colors": ["Navy"], "sizes": ["S"], "quantities": [[30]]},
         "fabrics": [{"name": "shell", "constraints": {"maxGarments": 1}},
                     {"name": "lining", "constraints": {"maxGarments": 1}}]}""").get("id").asText();
        await().atMost(PATIENCE).until(() -> json("GET", job, "").get("done").asBoolean());
        assertThat(json("GET", job + "/bundles?size=15", "").findValuesAsText("fabric"))
                .containsExactly("shell", "shell", "lining", "lining");
        assertThat(call("GET", job + "/bundles?plan=9", "").statusCode()).isEqualTo(404);
    }

    @Test
    void actualsGiveTheNextRevision() throws Exception {
        String job = "/" + json("POST", "?seconds=1", """
        {"order": {"colors": ["Navy"], "sizes": ["S"], "quantities": [[30]]}, "constraints": {"maxGarments": 1}}""").get("id").asText();
        await().atMost(PATIENCE).until(() -> json("GET", job, "").get("done").asBoolean());
        assertThat(call("POST", job + "/actuals", "{\"issued\": [{\"lay\": 9}]}")
                        .statusCode())
                .isEqualTo(400);
        String next = "/"
                + json("POST", job + "/actuals", "{\"spread\": [{\"lay\": 1, \"plies\": [26]}]}")
                        .get("id")
                        .asText();
        await().atMost(PATIENCE).until(() -> json("GET", next, "").get("done").asBoolean());
        JsonNode result = json("GET", next + "/result", "");
        assertThat(result.get("revision").asInt()).isEqualTo(2);
        assertThat(result.at("/plans/0/lays/1/plies/0").asInt()).isEqualTo(4);
    }

    @Test
    void badInputAndUnknownJobsAreRefused() throws Exception {
        assertThat(json("POST", "", problem.replace("maxPlies", "maxPlys"))
                        .get("detail")
                        .asText())
                .contains("\"maxPlies\"");
        assertThat(call("GET", "/none", "").statusCode()).isEqualTo(404);
    }

    @Test
    void aLargeBodyAndALongSearchAreRefused() throws Exception {
        assertThat(call("POST", "", problem + " ".repeat(1 << 20)).statusCode()).isEqualTo(413);
        assertThat(call("POST", "?seconds=601", problem).body()).contains("from 1 to 600");
    }

    @Test
    void aCancelledJobGivesUpItsPlaceInTheQueue() throws Exception {
        List<String> accepted = new ArrayList<>();
        for (int i = 0; i < 23; i++) {
            Optional.ofNullable(json("POST", "?seconds=600", problem).get("id"))
                    .ifPresent(id -> accepted.add(id.asText()));
        }
        assertThat(accepted).hasSize(22);
        call("DELETE", "/" + accepted.remove(21), "");
        accepted.add(json("POST", "?seconds=600", problem).get("id").asText());
        for (String id : accepted) {
            call("DELETE", "/" + id, "");
            await().atMost(PATIENCE)
                    .until(() -> json("GET", "/" + id, "").get("done").asBoolean());
        }
    }
}
