package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.cli.Invocation.cop;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.cutorder.io.JsonFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A job from buying to its account, without a line of JSON written by hand. */
class HandOffCommandsTest {
    private static final String RULES =
            "--max-plies 40 --max-marker-length 6 --size-lengths 1,1.5 --per-length 3 --per-lay 5 --undercut 0 --overcut 0";

    @TempDir
    Path folder;

    private Path order;
    private Path plan;

    @BeforeEach
    void solve() throws IOException {
        order = Files.writeString(folder.resolve("order.csv"), "Color,S,M\nBlack,20,20\n");
        plan = folder.resolve("plan.json");
        Path rolls = Files.writeString(
                folder.resolve("rolls.csv"),
                "Roll,Color,Length,Rack\n1001,Black,31,A1\n1002,Black,42,A2\n1003,Black,36,B7\n");
        cop("solve", order, RULES, "--rolls", rolls, "-o", plan);
    }

    @Test
    void theNextOrderCannotTakeTheSameFabric() throws IOException {
        Path shelf = folder.resolve("shelf.csv");
        Path next = folder.resolve("next.json");
        cop("shelf", plan, "-o", shelf);
        cop("solve", order, RULES, "--rolls", shelf, "-o", next);

        assertThat(JsonFiles.readStyleResult(next).mostAccurate().shelf(0).stream()
                        .mapToDouble(roll -> roll.length().doubleValue())
                        .sum())
                .isBetween(5.0, 109.0 - 2 * 50);
        assertThat(cop("report", next).out()).contains("Location");
        assertThat(cop("shelf", plan, "--fabric lining").err()).contains("this job has one fabric");
    }

    @Test
    void aCadTableInAUnitNeedsTheFlagAndThenLeavesNothingToNest() throws IOException {
        Path table = Files.writeString(
                folder.resolve("cad.txt"),
                JsonFiles.readStyleResult(plan).mostAccurate().markersToNest().stream()
                        .map(own -> own.name() + "\t" + own.estimatedLength().movePointRight(2) + "CM")
                        .collect(Collectors.joining("\n", "Marker\tLength\n", "\n")));

        assertThat(cop("replan", plan, table))
                .returns(2, Invocation::status)
                .extracting(Invocation::err)
                .asString()
                .contains("row 2, column B", "--length-unit");
        assertThat(cop("replan", plan, table, "--length-unit m -o", plan).status())
                .isZero();
        assertThat(cop("markers", plan, "--format table").out()).contains("No marker is waiting");
    }

    @Test
    void buyingTakesTheFlagsOfASolve() {
        assertThat(cop("buy", order, RULES, "--roll-length 30 --length-unit yards --format json")
                        .out())
                .contains("\"net\": 50.00", "\"rolls\": 2", "\"lengthUnit\": \"yd\"");
        assertThat(cop("buy", order, RULES, "--roll-length 30 --max-lays 1 --max-garments 1")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void ticketsNameTheirParts() {
        assertThat(cop("bundles", plan, "--split shade --parts front,<back> --format html")
                        .out())
                .contains("<h3>front</h3>", "<h3>&lt;back&gt;</h3>");
    }

    @Test
    void aSearchIsNotLostWhenItsOutputFails() throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream full = new PrintStream(new OutputStream() {
            @Override
            public void write(int any) {
                throw new OutOfMemoryError("Java heap space");
            }
        });

        int status = Cop.run(
                new Console(InputStream.nullInputStream(), full, new PrintStream(err), false),
                "report",
                plan.toString(),
                "--format",
                "xlsx");

        Path rescue = Path.of(
                err.toString(StandardCharsets.UTF_8).replaceFirst("(?s).*the result went to (.*) as JSON.*", "$1"));
        assertThat(status).isEqualTo(2);
        assertThat(rescue).hasSameTextualContentAs(plan);
        Files.delete(rescue);
    }
}
