package org.cutorder.extending;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs each guide's program. In the manual, it also compares what that prints with the page's {@code text} blocks. */
class GuidesTest {
    @ParameterizedTest
    @CsvSource({
        "java-order.md, org.cutorder.extending.PlanAnOrder",
        "java-job.md, org.cutorder.extending.KeepAJob",
        "store.md, org.cutorder.extending.RunARoom",
        "extending.md, org.cutorder.extending.AddARule",
        "dmoa.md, org.cutorder.extending.PapersMethod"
    })
    void theProgramPrintsWhatItsPageShows(String name, Class<?> program, @TempDir Path folder) throws Exception {
        String printed = run(program, folder.resolve("room.db").toString());
        assertThat(printed).isNotBlank();

        // A release's examples are kept without their pages, since a later release may find other plans.
        if (Path.of("../..").toRealPath().endsWith("docs")) {
            assertThat(printed)
                    .isEqualToNormalizingNewlines(Pattern.compile("(?s)```text\n(.*?)```")
                            .matcher(Files.readString(Path.of("../..", name)))
                            .results()
                            .map(block -> block.group(1))
                            .collect(Collectors.joining()));
        }
    }

    private static String run(Class<?> program, String... arguments) throws ReflectiveOperationException {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            program.getMethod("main", String[].class).invoke(null, (Object) arguments);
        } finally {
            System.setOut(console);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }
}
