package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.junit.jupiter.api.Test;

/** Pointing at a table, answering questions, and the planned extra. */
class PointingTest {
    private static final OrderReader READER = OrderReader.create();

    private static InputStream text(String rows) {
        return new ByteArrayInputStream(rows.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static String read(OrderReader reader, String rows) throws IOException {
        ProblemFile file = reader.read(text(rows));
        assertThat(READER.mapping(
                                SheetMapping.parse(file.mapping().orElseThrow().toJson()))
                        .read(text(rows))
                        .order())
                .as("by its mapping")
                .isEqualTo(file.order());
        return file.order().toString();
    }

    @Test
    void columnsGoByLettersOrHeadings() throws IOException {
        String sheet = "Export,7 / k1,k2,Size,Qty,k5 / 90,Teal,S,3,140 / 91,Teal,M,3,310";
        assertThat(read(READER.quantityColumn("K5").colorColumn("k2"), sheet))
                .isEqualTo("Order[Teal] x [S, M] = [[140, 310]]");
        assertThat(read(READER.quantityColumn("e").colorColumn("A"), sheet))
                .isEqualTo("Order[90, 91] x [S, M] = [[140, 0], [0, 310]]");
        assertThatThrownBy(() -> READER.quantityColumn("Pieces").read(text(sheet)))
                .hasMessageContaining("no table was found at \"Pieces\"");
    }

    @Test
    void whatAColumnHoldsNeverGivesItARole() throws IOException {
        String sheet = "Town,Size,Qty / Black River,S,4 / Green Bay,M,5";
        assertThatThrownBy(() -> READER.read(text(sheet))).hasMessageContaining("no column is headed as the colors");
        assertThat(read(READER.colorColumn("none"), sheet)).isEqualTo("Order[Default] x [S, M] = [[4, 5]]");
        assertThat(READER.colorColumn("none").read(text(sheet)).roles())
                .contains("B \"Size\" as size; C \"Qty\" as quantity; not A \"Town\"");
    }

    @Test
    void aTableNeedsNoHeadingAndNoKnownWord() throws IOException {
        assertThat(read(READER.colorColumn("A").sizeColumn("B").quantityColumn("C"), "x1,a,4 / x1,b,5"))
                .isEqualTo("Order[x1] x [a, b] = [[4, 5]]");
        assertThat(read(READER.colorColumn("A").quantityColumn("C:D"), "zz,q,a,b,r / x1,7,4,5,8"))
                .isEqualTo("Order[x1] x [a, b] = [[4, 5]]");
    }

    @Test
    void aRangeLeavesOutOtherTablesButKeepsTheTitle() throws IOException {
        String sheet = "Colour: Plum / Size,Qty,,Size,Qty / S,1,,S,40 / M,2,,M,50 / L,3,,L,60";
        assertThat(READER.range("D2:E4").read(text(sheet)).order()).hasToString("Order[Plum] x [S, M] = [[40, 50]]");
        assertThat(READER.range("D2:E4").read(text(sheet)).warnings())
                .singleElement()
                .asString()
                .contains("row 5");
        assertThatThrownBy(() -> READER.range("H1:K9").read(text(sheet)))
                .hasMessageContaining("no table was found at H1:K9");
    }

    @Test
    void aListOfRollsIsPointedAtToo() throws IOException {
        RollReader reader = RollReader.create()
                .idColumn("c")
                .lengthColumn("zz")
                .colorColumn("A")
                .shadeColumn("B");
        assertThat(reader.read(text("p,q,r,Length,zz / k7,2,R1,9,54.5")).rolls())
                .containsExactly(Roll.of("R1", "k7", 54.5).withShade("2"));
    }

    @Test
    void oneQuestionIsAskedAtATime() throws IOException {
        String sheet = "Color,Size,Original qty,Revised qty,Cut qty,Status / Navy,S,1,2,3,ok / Navy,M,4,5,6,Cancelled";
        assertThatThrownBy(() -> READER.read(text(sheet)))
                .hasMessageContaining("several columns")
                .hasMessageNotContaining("Cancelled");
        assertThatThrownBy(() -> READER.reading(2).read(text(sheet)))
                .hasMessageContaining("Cancelled")
                .hasMessageNotContaining("several columns");
        ProblemFile file = READER.reading(2, 2).read(text(sheet));
        assertThat(file.order().total()).isEqualTo(7);
        assertThat(READER.reading(2, 1).read(text(sheet)).warnings())
                .singleElement()
                .asString()
                .contains("Left out: row 3");
    }

    @Test
    void anExtraRaisesEveryCellAndItsDeliveries() throws IOException {
        String sheet = "PO,Color,Size,Qty,Extra 3% / A,Navy,S,50,2 / B,Navy,S,50,2 / B,Navy,M,1,0 / B,Navy,L,0,0";
        ProblemFile file = READER.extra(0.03).read(text(sheet));
        assertThat(file.order().quantities()[0]).containsExactly(103, 2, 0);
        assertThat(file.style().deliveries())
                .extracting(delivery -> delivery.order().quantity(0, 0))
                .containsExactly(52, 51);
        assertThat(READER.read(text(sheet)).notices()).extracting(Notice::code).contains("extra-in-sheet");
        assertThatThrownBy(() -> READER.extra(3)).hasMessageContaining("3% is 0.03");
    }

    @Test
    void poundsAreNotKilograms() throws IOException {
        assertThat(RollReader.create()
                        .lengthPerWeight(new BigDecimal(3))
                        .read(text("Roll,Color,Weight (lbs) / 1,Navy,50"))
                        .rolls())
                .containsExactly(Roll.of("1", "Navy", 68.03).withWeight(new BigDecimal("22.6796185")));
    }
}
