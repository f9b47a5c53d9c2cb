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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the fat jar in a JVM of its own, and calls it on loopback. */
class ServiceIT {
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    @TempDir
    static Path folder;

    private static Process service;
    private static String address;

    @BeforeAll
    static void start() throws IOException {
        Path log = Files.createTempFile(folder, "service", ".log");
        service = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "target/service.jar",
                        "--server.port=0",
                        "--room.store=" + folder.resolve("room.db"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Pattern started = Pattern.compile("started on port (\\d+)");
        address = "http://127.0.0.1:"
                + await().atMost(Duration.ofSeconds(90))
                        .until(() -> started.matcher(Files.readString(log)), Matcher::find)
                        .group(1);
    }

    @AfterAll
    static void kill() throws InterruptedException {
        service.destroyForcibly().waitFor();
    }

    private static HttpResponse<String> call(String method, String path, String body) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(address + path))
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static JsonNode done(String method, String path, String body) throws Exception {
        HttpResponse<String> response = call(method, path, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return new ObjectMapper().readTree(response.body());
    }

    private static String example(String name) throws IOException {
        return Files.readString(Path.of("..", name));
    }

    @Test
    void theRoomOutlivesTheService() throws Exception {
        done("POST", "/room", example("room.json"));
        done("POST", "/plan?now=2027-01-04T06:00&seconds=1", "");
        done("POST", "/jobs", example("rush-job.json"));
        assertThat(done("POST", "/materials/twill", "[{\"id\": \"S99\", \"color\": \"Stone\", \"length\": 80}]")
                        .asInt())
                .isOne();
        assertThat(done("POST", "/reports?sender=T1", example("room-actuals.json"))
                        .get("events")
                        .asInt())
                .isEqualTo(2);
        JsonNode before = done("GET", "/plan", "");

        kill();
        start();
        assertThat(done("GET", "/plan", "")).isEqualTo(before);
        assertThat(done("POST", "/reports?sender=T1", example("room-actuals.json"))
                        .get("events")
                        .asInt())
                .isZero();
        assertThat(done("POST", "/plan?now=2027-01-04T09:00&seconds=1", "").at("/jobs/2/lays"))
                .isNotEmpty();
        assertThat(done("GET", "/jobs/Chino", "").get("revision").asInt()).isEqualTo(2);
        assertThat(call("POST", "/jobs/Chino/close", "").body()).contains("there is no report of");
    }

    @Test
    void orToolsLoadsFromTheFatJar() throws Exception {
        assertThat(done("POST", "/quote?seconds=1", example("paper-order-4.json"))
                        .findValuesAsText("decoupler"))
                .containsExactly("lp");
    }

    @Test
    void badInputALargeBodyAndALongSearchAreRefused() throws Exception {
        String problem = example("paper-order-4.json");
        assertThat(call("POST", "/quote", problem.replace("maxPlies", "maxPlys"))
                        .body())
                .contains("400", "the nearest known key");
        assertThat(call("POST", "/quote", problem + " ".repeat(1 << 20)).statusCode())
                .isEqualTo(413);
        assertThat(call("POST", "/quote?seconds=601", problem).body()).contains("from 1 to 600");
    }
}
