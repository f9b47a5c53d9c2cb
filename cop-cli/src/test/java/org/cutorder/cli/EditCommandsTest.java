package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a planner hands to a running job besides the floor's reports. */
class EditCommandsTest {
    private Desk desk;

    @BeforeEach
    void solve(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.put("order.csv", "Color,S,M / Navy,30,60");
        desk.put("rolls.csv", "Roll,Color,Metres / R1,Navy,61 / R2,Navy,70");
        desk.done(
                "solve order.csv --max-plies 20 --max-garments 3 --size-lengths 1,1 --length-unit m --rolls rolls.csv --roll-length-error 0 --marker-length-error 0 --job PO-7 -o job.json");
    }

    @Test
    void checkPreviewsEditsAndSavesNothing() throws IOException {
        String before = desk.text("job.json");
        desk.put("edits.json", "{'job': 'PO-7', 'revision': 1, 'edits': [{'lay': 1, 'plies': [25]}]}");
        Invocation run = desk.run("check job.json edits.json");
        assertThat(run.status()).isEqualTo(Cop.NO_PLAN);
        assertThat(run.out()).contains("Before these changes", "Job PO-7, revision 2", "Breaks maxPlies");
        assertThat(desk.text("job.json")).isEqualTo(before);
    }

    @Test
    void anEditedTableOfLaysIsNotWrittenOverUntilItIsEntered() throws IOException {
        desk.done("report job.json -o plan.csv");
        desk.done("report job.json -o plan.csv");
        desk.put("plan.csv", desk.text("plan.csv").replaceFirst("(?m)^(1,1,1,2),\\d+", "$1,12"));
        assertThat(desk.refused("report job.json -o plan.csv")).contains("enter it first");
        desk.done("replan job.json plan.csv -o job.json");
        assertThat(desk.json("job.json").at("/plans/0/lays").findValues("plies").stream()
                        .filter(JsonNode::isArray)
                        .map(JsonNode::toString))
                .containsExactlyInAnyOrder("[12]", "[18]");
        desk.done("report job.json -o plan.csv");
    }

    @Test
    void theBuyersRevisedSheetAndAMillsNewListGoStraightToReplan() throws IOException {
        desk.put("revised.csv", "Colour,S,M / NAVY,30,60 / Sand,5,10");
        desk.put("more.csv", "Roll,Color,Yards / R1,Navy,66.711 / R3,SAND,20");
        assertThat(desk.refused("replan job.json --rolls more.csv")).contains("SAND");
        desk.done("replan job.json revised.csv --rolls more.csv -o job.json");
        JsonNode job = desk.json("job.json");
        assertThat(job.at("/order/colors").toString()).isEqualTo("[\"Navy\",\"Sand\"]");
        assertThat(job.at("/plans/0/error").asInt()).isZero();
        assertThat(job.at("/constraints/fabric/rolls/2/length").asText()).isEqualTo("18.288");
    }

    @Test
    void aListThatRestatesARollNeedsConfirmingAndAnotherUnitIsRefused() throws IOException {
        desk.put("more.csv", "Roll,Color,Metres / R1,Navy,90");
        assertThat(desk.refused("replan job.json --rolls more.csv")).contains("R1", "--confirm");
        assertThat(desk.refused("replan job.json --rolls more.csv --confirm --length-unit yd"))
                .contains("are in m");
        assertThat(desk.done("replan job.json --rolls more.csv --confirm --format json"))
                .contains("\"length\": 90");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bundles", "markers", "account", "shelf", "report"})
    void everyListNamesItsJob(String command) {
        assertThat(desk.done(command + " job.json --format csv").lines().skip(1))
                .isNotEmpty()
                .allMatch(row -> row.matches(".*PO-7(,| r)1.*"));
    }
}
