package org.cutorder.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GuardTest {
    private static final Guard GUARD = new Guard(Path.of("guard"));

    static List<Path> problems() throws IOException {
        return Orders.filesIn(GUARD.folder());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("problems")
    void eachProblemHasItsRecordedPlans(Path problem) throws IOException {
        assertThat(Guard.figures(problem))
                .as("if the change is meant, record it with cop-benchmarks/run guard")
                .isEqualTo(GUARD.recorded().get(problem.getFileName().toString()));
    }

    @Test
    void recordingShowsWhatMoved(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("a.json"), "{\"colors\": [\"Navy\"], \"sizes\": [\"S\"], \"quantities\": [[1]]}");
        Files.writeString(folder.resolve("figures.txt"), "a.json: 0 for 600\n");

        assertThat(new Guard(folder).record()).contains("was 0 for 600", "is  0 for 510", "1 of 1");
        assertThat(new Guard(folder).record()).isEqualTo("0 of 1 problems have moved.");
    }
}
