package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each {@code console} block of the manual, and compares what it prints. A line of "…" stands for any lines. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    /** The random part of a job's id. */
    private static final String MARK = "J[A-Z2-9]{10}";

    static Stream<Arguments> transcripts() throws IOException {
        List<Arguments> transcripts = new ArrayList<>();
        try (Stream<Path> pages =
                Stream.concat(Stream.of(ROOT.resolve("README.md")), Files.list(ROOT.resolve("docs")))) {
            for (Path page :
                    pages.filter(path -> path.toString().endsWith(".md")).toList()) {
                // The blocks of a page go on from each other.
                String blocks = Pattern.compile("(?s)```console\n(.*?)```")
                        .matcher(Files.readString(page))
                        .results()
                        .map(block -> block.group(1))
                        .collect(Collectors.joining());
                if (!blocks.isEmpty()) {
                    transcripts.add(Arguments.of(page.getFileName(), blocks));
                }
            }
        }
        return transcripts.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("transcripts")
    void theCommandsPrintWhatTheManualShows(Path page, String transcript, @TempDir Path folder) {
        for (String step : transcript
                .replaceAll(" \\\\\n +", " ")
                .substring("$ ./cop ".length())
                .split("(?m)^\\$ \\./cop ")) {
            String command = step.lines().findFirst().orElseThrow();
            Invocation run = Invocation.cop(Arrays.stream(command.split(" "))
                    .map(word -> word.startsWith("docs/")
                            ? ROOT.resolve(word)
                            : word.matches("\\w+\\.(jsonl?|csv|html|xlsx|db)") ? folder.resolve(word) : word)
                    .toArray());
            String expected = step.lines()
                    .skip(1)
                    .map(line -> line.equals("…") ? "(?s:.*)" : Pattern.quote(line.replaceAll(MARK, "J")) + "\n")
                    .collect(Collectors.joining());
            assertThat((run.out() + run.err())
                            .replace(folder + "/", "")
                            .replace("../docs", "docs")
                            .replaceAll(MARK, "J"))
                    .as("%s: %s", page, command)
                    .matches(expected);
        }
    }
}
