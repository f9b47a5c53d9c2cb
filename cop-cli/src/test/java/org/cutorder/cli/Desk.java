package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder of files, and commands that name them by their bare names. */
record Desk(Path folder) {
    private static final String FILE = "[\\w-]+\\.(jsonl?|csv|xlsx|xml|html|db)";

    /** In a text, " / " is a line break, and an apostrophe a quote. */
    Path put(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace(" / ", "\n").replace('\'', '"'));
    }

    String text(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(text(name));
    }

    Invocation run(String command) {
        return Invocation.cop(Stream.of(command.split(" "))
                .map(word -> word.matches(FILE) ? folder.resolve(word) : word)
                .toArray());
    }

    /** What a command prints, which must succeed. */
    String done(String command) {
        Invocation run = run(command);
        assertThat(run.status()).as("%s: %s", command, run.err()).isEqualTo(Cop.PLANNED);
        return run.out();
    }

    /** Why a command was refused, as it must be. */
    String refused(String command) {
        Invocation run = run(command);
        assertThat(run.status()).as("%s: %s", command, run.err()).isEqualTo(Cop.BAD_INPUT);
        return run.err();
    }
}
