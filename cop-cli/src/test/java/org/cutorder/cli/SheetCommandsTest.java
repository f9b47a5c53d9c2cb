package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.SheetMapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetCommandsTest {
    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace(" / ", "\n"))
                .toString();
    }

    @Test
    void aReadingIsChosenSavedAndUsedForTheNextFile() throws IOException {
        String order = file("order.csv", "Color,Size,Original qty,Revised qty / Navy,S,1,2");

        Invocation refused = Invocation.cop("read", order);
        String mapping = file(
                "buyer.json",
                Invocation.cop("read", order, "--reading", "2", "--show-mapping")
                        .out());
        Invocation next = Invocation.cop(
                "read",
                file("next.csv", "Title / Size,Color,Revised qty,Original qty / M,Red,77,3"),
                "--mapping",
                mapping);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err())
                .contains(
                        "(2) read column D \"Revised qty\"",
                        "[color]  [size]  [quantity]",
                        "--range A1:D --color-column A --size-column B --quantity-column C");
        assertThat(next.out()).contains("[77]");
        assertThat(next.err()).doesNotContain("warning", "cop:");
        assertThat(Invocation.cop("read", order, "--reading", "3").err()).contains("choose one from 1 to 2");
    }

    @Test
    void theCommandThatARefusalShowsWorksAsItIs() throws IOException {
        for (Invocation refused : List.of(
                Invocation.cop("read", file("order.csv", "x1,a,4 / x1,b,5")),
                Invocation.cop("rolls", file("rolls.csv", "7,x1,54 / 8,x1,61")))) {
            Invocation pointed = Invocation.cop(refused.err()
                    .lines()
                    .filter(line -> line.startsWith("  cop "))
                    .findFirst()
                    .orElseThrow()
                    .substring("  cop ".length()));
            assertThat(refused.status()).isEqualTo(2);
            assertThat(pointed.out()).contains("\"x1\"");
        }
    }

    @Test
    void aRefusedFileStillShowsTheMappingToStartFrom() throws IOException {
        Invocation shown = Invocation.cop("read", file("order.csv", "Navy,1,2 / Red,3,4"), "--show-mapping");

        assertThat(shown.status()).isEqualTo(2);
        assertThat(SheetMapping.parse(shown.out()).roles().values()).containsOnly(SheetMapping.Role.UNDECIDED);
    }

    @Test
    void sizeLengthsGoByNameWhereTheSizesAreOutOfOrder() throws IOException {
        String order = file("order.csv", "Color,M,S / Navy,2,2");
        String plan = file("plan.csv", "Size S,Size M,Plies Navy / 1,0,2 / 0,1,2");
        String rules = file("rules.json", "{\"fabric\": {\"sizeLengths\": {\"S\": 1.1, \"M\": 1.2}}}");

        Invocation named = Invocation.cop("check", order, plan, "--size-lengths", "s=1.1,M=1.2");
        Invocation placed = Invocation.cop("check", order, plan, "--size-lengths", "1.2,1.1");

        assertThat(named.err()).doesNotContain("warning", "cop:");
        assertThat(Invocation.cop("check", order, plan, "--size-lengths", "1.1,1.2")
                        .err())
                .contains("cop: ", "M=1.1,S=1.2");
        assertThat(Stream.of(named, placed, Invocation.cop("check", order, plan, "--constraints", rules))
                        .map(run -> run.out().replaceAll("J\\w{10}", ""))
                        .distinct())
                .singleElement()
                .asString()
                .contains("1.1");
        assertThat(Invocation.cop("check", order, plan, "--size-lengths", "S=1.1")
                        .err())
                .contains("no length for the size \"M\"");
        assertThat(Invocation.cop("check", order, plan, "--size-lengths", "S=1.1,1.2")
                        .err())
                .contains("1.2 without a size");
    }

    @Test
    void aRollListIsShownAsWrittenOrConverted() throws IOException {
        String list = file("rolls.csv", "Roll,Colour,Yards / 1,NVY,100");

        assertThat(Invocation.cop("rolls", list).out())
                .contains("{\"id\": \"1\", \"color\": \"NVY\", \"length\": 100}");
        assertThat(Invocation.cop("rolls", list).out()).contains("\"lengthUnit\": \"yd\"");
        assertThat(Invocation.cop("rolls", list, "--color", "nvy=Navy", "--length-unit", "m")
                        .out())
                .contains("\"Navy\", \"length\": 91.44");
        assertThat(Invocation.cop(
                                "rolls",
                                list,
                                "--roll-mapping",
                                file(
                                        "mill.json",
                                        Invocation.cop("rolls", list, "--show-mapping")
                                                .out()))
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.csv", "plan.xlsx"})
    void aPlanFromAMillsListIsReadBackWhole(String name) throws IOException {
        String order = file("order.csv", "Color,S,M / Navy,8,12 / White,4,6");
        String rolls = file("rolls.csv", "Roll,Colour,Metres / 01,NAVY,12 / 02,NAVY,30 / 03,Optic,20");
        String plan = folder.resolve(name).toString();
        Function<String, Invocation> run = command -> Invocation.cop(Stream.concat(
                        Arrays.stream(command.split(" "))
                                .map(word -> word.equals("ORDER") ? order : word.equals("PLAN") ? plan : word),
                        Stream.of(
                                "--max-plies",
                                "10",
                                "--max-garments",
                                "5",
                                "--size-lengths",
                                "1.1,1.2",
                                "--rolls",
                                rolls,
                                "--length-unit",
                                "m",
                                "--roll-color",
                                "Optic=White"))
                .toArray());
        Function<String, List<Lay>> lays = command -> JsonFiles.parseResult(
                        run.apply(command + " --format json").out())
                .plans()
                .get(0)
                .lays();
        List<Lay> planned = lays.apply("solve ORDER");
        run.apply("solve ORDER -o PLAN");

        Invocation checked = run.apply("check ORDER PLAN");

        assertThat(checked.status()).isZero();
        assertThat(checked.err()).doesNotContain("warning", "cop:");
        assertThat(planned.get(0).rolls()).isNotEmpty();
        assertThat(lays.apply("solve ORDER --locked-lays PLAN")).isEqualTo(planned);
        assertThat(run.apply("solve ORDER --start-from PLAN").status()).isZero();
    }
}
