package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The cases in a file of shapes, whose first lines describe its form. */
final class Shapes {
    record Shape(String name, List<String> expectations, String text) {
        Optional<String> after(String word) {
            return expectations.stream()
                    .filter(item -> item.startsWith(word + " "))
                    .map(item -> item.substring(word.length() + 1))
                    .findFirst();
        }

        /** The reading that is expected, as lists of words. */
        List<List<String>> reading() {
            String reading = expectations.stream()
                    .filter(item -> !item.startsWith("--"))
                    .findFirst()
                    .orElseThrow();
            return Arrays.stream(reading.replace("usual", "S M L / Navy 120 260 140 / White 80 210 90")
                            .split(" / "))
                    .map(part -> Arrays.stream(part.split(" "))
                            .map(word -> word.replace('_', ' '))
                            .toList())
                    .toList();
        }

        /** The answers to the file's questions. */
        int[] readings() {
            return after("--reading").stream()
                    .flatMap(answers -> Arrays.stream(answers.split(",")))
                    .mapToInt(Integer::parseInt)
                    .toArray();
        }

        InputStream open() {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }

        void checkWarnings(List<String> warnings) {
            if (expectations.contains("quiet")) {
                assertThat(warnings).isEmpty();
            }
            after("warns").ifPresent(part -> assertThat(warnings).anyMatch(warning -> warning.contains(part)));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private Shapes() {}

    static Stream<Shape> of(String file) throws IOException {
        return Arrays.stream(Files.readString(Path.of("src/test/resources/shapes", file))
                        .split("\n== "))
                .skip(1)
                .map(text -> text.split("\n", 3))
                .map(lines -> new Shape(
                        lines[0], List.of(lines[1].substring("-> ".length()).split("; ")), lines[2]));
    }

    /** The sample files in a folder, each with what its {@code expected.json} says. */
    static Stream<Arguments> samples(String folder) throws IOException {
        Path samples = Path.of("src/test/resources", folder);
        return new ObjectMapper()
                .readTree(samples.resolve("expected.json").toFile()).properties().stream()
                        .map(entry -> Arguments.of(samples.resolve(entry.getKey()), entry.getValue()));
    }
}
