package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundles;
import org.cutorder.style.Replan;
import org.cutorder.style.RollReport;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HandOffTest {
    private static final StylePlan PLAN = SampleJob.inMetres();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"JSON", "CSV", "XLSX"})
    void theShelfIsReadBackAsItIs(HandOff.Format format) throws IOException {
        Path file = folder.resolve("shelf");
        HandOff.shelf(PLAN).write(format, file);

        assertThat(RollReader.create().lengthUnit("m").read(file).rolls())
                .hasSize(3)
                .isEqualTo(PLAN.shelf(0));
        assertThat(RollReader.create().lengthUnit("m").read(file).warnings()).isEmpty();
        assertThat(RollReader.create()
                        .lengthUnit("cm")
                        .read(file)
                        .rolls()
                        .get(2)
                        .length())
                .isEqualByComparingTo("5000");
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "CSV"})
    void eachFabricOfTheNextStyleTakesItsOwnRolls(HandOff.Format format) throws IOException {
        Function<String, StyleFabric> fabric = name -> StyleFabric.of(
                name,
                Constraints.builder()
                        .fabric(Fabric.builder()
                                .sizeLengths(1)
                                .rolls(List.of(Roll.of("1", "Navy", 10 * name.length())))
                                .build())
                        .build());
        List<Lay> lays = List.of(Lay.of(new int[] {1}, new int[] {8}).withRolls(List.of(new RollUse("1", 8))));
        Path file = folder.resolve("shelf");
        HandOff.shelf(Style.of(
                                Order.builder().sizes("S").color("Navy", 8).build(),
                                List.of(fabric.apply("shell"), fabric.apply("lining")))
                        .evaluate(List.of(lays, lays)))
                .write(format, file);

        assertThat(RollReader.create()
                        .forFabric("lining", Fabric.builder().build())
                        .read(file)
                        .rolls())
                .containsExactly(Roll.of("1", "Navy", 52));
        assertThatThrownBy(() -> RollReader.create().lengthUnit("m").read(file))
                .hasMessageContaining("more than one fabric");
    }

    @Test
    void theStoresOtherRollsStayOnTheShelf() throws IOException {
        String csv = SampleJob.text(
                HandOff.shelf(
                        PLAN,
                        0,
                        Files.writeString(
                                folder.resolve("store.csv"),
                                PLAN.style().leadProblem().constraints().fabric().rolls().stream()
                                        .map(roll -> roll.id() + ",Navy," + roll.length())
                                        .collect(Collectors.joining("\n", "Roll,Color,Length\n", "\nW1,White,44\n")))),
                HandOff.Format.CSV);
        assertThat(csv).contains("White,,44").containsOnlyOnce("R2,shell");
    }

    @Test
    void aRevisionKeepsWhatWasPlannedAndPicksOnlyWhatIsStillToBeSpread() throws IOException {
        Actuals actuals = Actuals.builder()
                .issued(2)
                .spread(1, List.of(RollReport.of("007", 6).withLeft(1), RollReport.of("R2", 4)))
                .build();
        String json = Texts.of(Replan.of(PLAN, actuals).solve());
        StylePlan saved = Texts.result(json).mostAccurate();

        assertThat(new ObjectMapper().readTree(json).at("/plans/0/fabrics/0/pickList"))
                .singleElement()
                .asString()
                .contains("\"id\":\"R2\",\"lays\":[2]", "\"length\":41.565");
        assertThat(saved.account(0).colors().get(0).plannedPerGarment())
                .isCloseTo(new BigDecimal("1.2"), within(new BigDecimal("0.001")));
        assertThat(SampleJob.text(HandOff.account(saved), HandOff.Format.CSV)).contains("1.16 short on 007");
        assertThat(SampleJob.text(HandOff.account(saved), HandOff.Format.JSON))
                .contains("\"opened\": 90.125", "\"short\": 1.16", "\"left\": 41.565");
    }

    @Test
    void aResultWithoutRevisionsKeepsItsPairsInOneBundleToo() throws IOException {
        StyleResult old = JsonFiles.readStyleResult(Path.of("src/test/resources/formats/1/pairs-result.json"));

        assertThat(Bundles.of(old.mostAccurate(), 20)).isNotEmpty().allMatch(bundle -> bundle.pieces() % 2 == 0);
    }
}
