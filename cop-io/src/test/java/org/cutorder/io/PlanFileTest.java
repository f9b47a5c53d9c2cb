package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.core.Planner;
import org.cutorder.style.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFileTest {
    static final Problem PROBLEM = Problem.of(
            Order.builder()
                    .sizes("S", "M")
                    .color("Navy", 8, 12)
                    .color("A;=1", 2, 3)
                    .build(),
            Constraints.builder()
                    .fabric(Fabric.builder()
                            .sizeLengths(1.1, 1.2)
                            .width(146)
                            .group("P1", 1.02)
                            .rolls(List.of(
                                    Roll.of("0412", "Navy", 20).withGroup("P1").withWidth(150),
                                    Roll.of("R2", "Navy", 50).withGroup("P1").withWidth(150)))
                            .build())
                    .build());
    static final String CSV = """
            Lay,Marker,Size S,Size M,Plies Navy,Plies A;'=1,Total plies,Marker length,Marker width,Marker for,Rolls
            1,1,2,3,4,0,4,,148.5,group P1,3 from 0412 | 1 from R2
            2,2,2,3,0,1,1,5.8,146,,
            """;

    private static final Lay FIRST = Lay.of(new int[] {2, 3}, new int[] {4, 0})
            .withWidth(148.5)
            .withGroup("P1")
            .withRolls(List.of(new RollUse("0412", 3), new RollUse("R2", 1)));
    private static final Lay SECOND = Lay.of(new int[] {2, 3}, new int[] {0, 1});

    private static PlanFile read(String text) throws IOException {
        return PlanFile.read(Texts.open(text), Style.of(PROBLEM.order(), PROBLEM.constraints()));
    }

    @Test
    void aPlanIsReadWithItsMarkersAndRolls() throws IOException {
        assertThat(read(CSV).plans()).containsExactly(List.of(FIRST, SECOND));
        assertThat(read(CSV).warnings()).isEmpty();
    }

    @Test
    void whatExcelAndAPlannerDoToItDoesNotMatter() throws IOException {
        PlanFile file = read("""
                Plan for Monday;;;
                ;;;
                lay;Table;"plies a;'=1";PLIES NAVY;Size M;Size S;Marker width;Marker for;Rolls
                1;T1;;4,00;3;2;148,5;P1;3 from 412|1 from r2
                Cut this one first
                ;T2;1;-;3;2;;;
                Total;;1;4;6;4
                """);

        assertThat(file.plans()).containsExactly(List.of(FIRST, SECOND));
    }

    @Test
    void editsThatCannotHoldAreWarnedOf() throws IOException {
        PlanFile file = read(CSV.replace("1,1,2,3,4,", "1,1,2,3,5,").replace("5.8", "5.5") + "3,2,1,1,0,0\n");

        assertThat(file.plans().get(0)).hasSize(2).allMatch(lay -> lay.rolls().isEmpty());
        assertThat(String.join("\n", file.warnings()))
                .contains("rolls of row 2 do not add up", "marker length 5.5", "row 4, which has no plies");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Size M      # Size L      # has no heading "Size M"
            Total plies # Plies Red   # "Plies Red", which is there twice, or is not in this row
            2,3,4,0     # 2,3,4O,0    # row 2, column E ("Plies Navy"): "4O" is not a quantity
            2,3,0,1     # 0,0,0,1     # row 3 has plies and no garments
            from R2     # from R9     # the roll "R9", which is not among the rolls
            3 from      # three of    # is not a roll's share
            Plies       # Layers      # no table of lays was found
            """)
    void faultsAreRefusedWithTheirPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(CSV.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPlanNeedsNoLastLineBreak() throws IOException {
        String csv = new String(
                ResultFormat.CSV.toBytes(
                        Planner.solve(
                                PROBLEM.order(),
                                Constraints.builder().maxLays(1).maxErrorRate(1).build()),
                        0),
                StandardCharsets.UTF_8);

        assertThat(read(csv.stripTrailing()).plans())
                .isEqualTo(read(csv).plans())
                .hasSize(1);
    }
}
