package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.assertj.core.api.ThrowableAssert;
import org.cutorder.api.Notice;
import org.cutorder.api.PlanningResult;
import org.cutorder.core.Planner;
import org.junit.jupiter.api.Test;

/** Faults and warnings as data: each with its code, its place and its values, and all of one pass together. */
class NoticesTest {
    private static final String ORDER =
            "'order': {'colors': ['Navy', 'Red'], 'sizes': ['S'], 'quantities': [[9], [9]]}";

    private static ProblemFile parse(String members) {
        return Texts.problem(("{" + members + "}").replace('\'', '"'));
    }

    private static List<Notice> faults(ThrowableAssert.ThrowingCallable reading) {
        return catchThrowableOfType(InputException.class, reading).notices();
    }

    private static List<String> places(List<Notice> notices) {
        return notices.stream()
                .map(notice -> notice.code() + " " + notice.path())
                .toList();
    }

    private static InputStream text(String lines) {
        return new ByteArrayInputStream(lines.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void everyFaultOfAProblemIsReportedAtItsPointer() {
        List<Notice> faults = faults(() -> parse("""
                'order': {'colors': ['Navy'], 'sizes': ['S', 'M'], 'quantities': [[-1, -2]]},
                'constraints': {'maxPlies': 'ten', 'maxLay': 3, 'maxGarments': 0, 'maxMarkerLength': 7,
                  'costs': {'perLay': -1, 'layFormula': '1 +'},
                  'fabric': {'sizeLengths': [1, 1], 'rolls': [
                    {'id': 'R1', 'color': 'Navy', 'length': -5}, {'id': 'R2', 'length': '9'},
                    {'id': 'R3', 'color': 'Navy', 'length': 5}, {'id': 'R2', 'color': 'Navy', 'length': 5}]}}"""));

        assertThat(places(faults))
                .containsExactlyInAnyOrder(
                        "value-negative /order/quantities/0/0",
                        "value-negative /order/quantities/0/1",
                        "key-unknown /constraints/maxLay",
                        "value-wrong /constraints/maxPlies",
                        "value-too-small /constraints/maxGarments",
                        "value-negative /constraints/costs/perLay",
                        "formula-wrong /constraints/costs/layFormula",
                        "value-negative /constraints/fabric/rolls/0/length",
                        "key-missing /constraints/fabric/rolls/1/color",
                        "value-wrong /constraints/fabric/rolls/1/length",
                        "roll-id-repeated /constraints/fabric/rolls/3/id");
        assertThat(faults)
                .filteredOn(fault -> fault.code().equals("roll-id-repeated"))
                .singleElement()
                .satisfies(fault -> assertThat(fault.values()).containsEntry("id", "R2"));
    }

    @Test
    void aFaultInAStylePointsIntoItsFabricOrDelivery() {
        assertThat(places(faults(() -> parse(ORDER + """
                , 'fabrics': [{'name': 'shell', 'constraints': {}}, {'name': 'lining', 'constraints': {'minPlies': 9, 'maxPlies': 3}}],
                'deliveries': [{'name': 'May', 'quantities': [[9], [-9]]}]"""))))
                .containsExactly(
                        "rules-cross /fabrics/1/constraints/minPlies", "value-negative /deliveries/0/quantities/1/0");
    }

    @Test
    void everyWrongCellOfASheetIsReportedAtItsCell() {
        List<Notice> faults =
                faults(() -> OrderReader.create().read(text("Color,S,M,L / Navy,1,2.5,-3 / Red,4,5,6 / Tan,7,8,9.5")));

        assertThat(places(faults)).containsExactly("quantity-wrong C2", "quantity-wrong D2", "quantity-wrong D4");
        assertThat(faults.get(0).format("{text} in {column}{row}")).isEqualTo("2.5 in C2");
    }

    @Test
    void everyWrongRowOfAListOfRollsIsReported() {
        assertThat(places(faults(() -> RollReader.create()
                        .read(text("Roll,Color,Length / R1,Navy,50 / R2,Navy, / R3,Navy,40 / R1,Navy,60")))))
                .containsExactly("length-missing C3", "roll-id-repeated 5:5");
    }

    @Test
    void aWarningOfAFileIsANoticeToo() {
        ProblemFile file = parse(
                ORDER
                        + ", 'constraints': {'fabric': {'sizeLengths': [1], 'rolls': [{'id': '1', 'color': 'Navy', 'length': 5, 'rejected': true}, {'id': '2', 'color': 'Navy', 'length': 9}]}}");
        assertThat(file.notices()).extracting(Notice::code).containsExactly("left-out");
        assertThat(file.warnings()).containsExactly(file.notices().get(0).message());
    }

    @Test
    void aShortageInTwoColorsNamesBothAndReadsBack() {
        ProblemFile file = parse(ORDER + """
                , 'constraints': {'undercut': {'pieces': 0}, 'fabric': {'sizeLengths': [1], 'rolls': [
                  {'id': 'R1', 'color': 'Navy', 'length': 5}, {'id': 'R2', 'color': 'Red', 'length': 7}]}}""");

        PlanningResult result = Planner.solve(file.order(), file.constraints());

        assertThat(result.notices())
                .filteredOn(notice -> notice.values().containsKey("color"))
                .extracting(notice -> notice.format("{color} {needed} {available}"))
                .containsExactly("Navy 9 5", "Red 9 7");
        assertThat(JsonFiles.parseResult(Texts.of(result)).notices()).isEqualTo(result.notices());
    }
}
