package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command makes of the library's notices. */
class ErrorsTest {
    @TempDir
    Path folder;

    private Path file(String name, String lines) throws IOException {
        return Files.writeString(folder.resolve(name), lines.replace(" / ", "\n"));
    }

    private static JsonNode errors(Invocation run) throws IOException {
        assertThat(run.status()).isEqualTo(Cop.BAD_INPUT);
        return new ObjectMapper().readTree(run.out()).get("errors");
    }

    @Test
    void everyFaultIsALineAndWithJsonAnObject() throws IOException {
        Path order = file("order.csv", "Color,S,M / Navy,1.5,2 / Red,3,-4 / Tan,5,6");

        Invocation plain = Invocation.cop("solve", order);
        JsonNode errors = errors(Invocation.cop("solve", order, "--format json"));

        assertThat(plain.out()).isEmpty();
        assertThat(plain.err().lines().filter(line -> line.startsWith("cop: "))).hasSize(2);
        assertThat(errors.findValuesAsText("path")).containsExactly("B2", "C3");
        assertThat(errors.get(1).at("/values/file").asText()).isEqualTo(order.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "solve absent.json --format json, file-missing",
        "solve absent.json --max-plies many --format=JSON, usage-wrong",
        "solve absent.json --format json --plan 0, usage-wrong"
    })
    void theCommandsOwnFaultsHaveCodesToo(String command, String code) throws IOException {
        assertThat(errors(Invocation.cop(command)).findValuesAsText("code")).containsExactly(code);
    }

    @Test
    void theCommandAddsTheFlagThatAnswersANotice() throws IOException {
        Path styles = file("styles.csv", "Style,Color,S / P14,Navy,1 / P15,Red,3");
        Path rolls = file("rolls.csv", "Roll,Fabric,Color,Length / R1,Twill,Navy,50 / R2,Satin,Navy,40");

        assertThat(Invocation.cop("read", styles).err()).contains("choose one (--style)");
        assertThat(Invocation.cop("solve", styles, "--style P14 --size-lengths 1 --rolls", rolls)
                        .err())
                .contains("choose one (--roll-fabric)");
    }
}
