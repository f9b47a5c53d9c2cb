package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.StopReason;
import org.cutorder.io.JsonFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What shows only when the command is a process of its own, started by a shell. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class ProcessTest {
    private static final String SOLVE = "cop solve order.csv --max-plies 20 --max-garments 4 ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeOrder() throws IOException {
        Files.writeString(folder.resolve("order.csv"), "Color,S,M\nGrün,20,40\n");
    }

    private Process start(String script) throws IOException {
        Files.writeString(
                folder.resolve("script"),
                "cop() { exec \"$JAVA\" $OPTS " + Cop.class.getName() + " \"$@\"; }\n" + script);
        ProcessBuilder shell = new ProcessBuilder("sh", "script")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        shell.environment()
                .putAll(Map.of(
                        "JAVA",
                        System.getProperty("java.home") + "/bin/java",
                        "CLASSPATH",
                        System.getProperty("java.class.path")));
        return shell.start();
    }

    private Invocation run(String script) throws Exception {
        return new Invocation(start(script).waitFor(), text("out"), text("err"));
    }

    private String text(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    /** A JVM that was started in the background ignores SIGINT, so the signal is put back to its default first. */
    @ParameterizedTest
    @CsvSource({"INT, lattice, 130", "INT, mip, 130", "TERM, lattice, 143"})
    void aSignalEndsTheSearchWithItsPlansAndLeavesNoNativeFiles(String signal, String decoupler, int status)
            throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Process process = start("exec env --default-signal \"$JAVA\" -Djava.io.tmpdir=tmp " + Cop.class.getName()
                + " solve " + Path.of("../docs/examples/paper-order-4.json").toAbsolutePath()
                + " --max-error-rate 45% --time-limit 1h --format json --verbose --decoupler " + decoupler);
        while (process.isAlive() && !text("err").contains("improved")) {
            Thread.sleep(20);
        }

        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                .start()
                .waitFor();

        assertThat(process.waitFor()).isEqualTo(status);
        PlanningResult result = JsonFiles.parseResult(text("out"));
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.plans()).isNotEmpty();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void onlyVerboseLogs() throws Exception {
        assertThat(run(SOLVE + "-o plan.xlsx").err()).hasLineCount(2).endsWith("Wrote plan.xlsx.\n");
        assertThat(run(SOLVE + "--verbose").err()).containsSubsequence("INFO Solve 1 started", "DEBUG", "ended");
    }

    @Test
    void tooLittleMemoryIsSaidPlainlyAndIsNotNoPlan() throws Exception {
        Files.writeString(folder.resolve("order.csv"), "Color,Size,Qty\n" + "Navy blue,XL,12345\n".repeat(99_000));
        Invocation run = run("OPTS=-Xmx12m; " + SOLVE);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("ran out of memory", "-Xmx").doesNotContain("\tat ");
    }

    @Test
    void standardOutputAsTheOutputFileAddsToALog() throws Exception {
        run("echo earlier > log; " + SOLVE + "-o /dev/stdout >> log");
        assertThat(text("log")).startsWith("earlier\n").contains("It obeys every rule.");
    }

    @Test
    void withoutTheNativeLibraryTheMessageSaysWhatToDoAndPureJavaWorks() throws Exception {
        Invocation lp = run("OPTS=-Djava.io.tmpdir=missing; " + SOLVE + "--decoupler lp");
        assertThat(lp.status()).isEqualTo(2);
        assertThat(lp.err()).contains("java.io.tmpdir (missing), which must exist");
        assertThat(run("OPTS=-Djava.io.tmpdir=missing; " + SOLVE).out()).contains("It obeys every rule.");
    }
}
