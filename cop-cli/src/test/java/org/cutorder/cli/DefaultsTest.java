package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Roll;
import org.cutorder.io.JsonFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With no special flags, nothing is short, made up or mixed up. */
class DefaultsTest {
    private static final String SOLVE = "solve order.csv --max-plies 60 --max-garments 6 --size-lengths 1.1,1.2,1.3 ";
    private static final String ORDER =
            "'order': {'colors': ['Navy'], 'sizes': ['S', 'M', 'L'], 'quantities': [[20, 40, 20]]}";

    private Desk desk;

    @BeforeEach
    void anOrderThatTakes96Metres(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.put("order.csv", "Color,S,M,L / Navy,20,40,20 / ");
    }

    @Test
    void noPlanIsShortOfASmallSize() throws IOException {
        desk.put("order.csv", "Color,S,M,L,XXL / Navy,300,600,300,4");
        desk.done("solve order.csv --max-plies 80 --max-garments 6 -o job.json");
        assertThat(desk.json("job.json").get("plans"))
                .isNotEmpty()
                .allMatch(plan -> plan.get("undercut").asInt() == 0);
        assertThat(desk.run("solve order.csv --max-plies 80 --min-plies 10 --max-garments 6 --overcut 3%")
                        .status())
                .isEqualTo(Cop.NO_PLAN);
    }

    @Test
    void aRejectedRollIsLeftOutAndTheResultSaysSo() throws IOException {
        desk.put("rolls.csv", "Roll,Color,Length,Status / R1,Navy,100,Rejected / R2,Navy,60,OK / R3,Navy,60,OK");
        desk.put(
                "rolls.json",
                "[{'id': 'R1', 'color': 'Navy', 'length': 100, 'rejected': true}, {'id': 'R2', 'color': 'Navy', 'length': 120}]");
        for (String list : List.of("rolls.csv", "rolls.json")) {
            desk.done(SOLVE + "-o job.json --rolls " + list);
            assertThat(desk.json("job.json").at("/constraints/fabric/rolls").findValuesAsText("id"))
                    .contains("R2")
                    .doesNotContain("R1");
            assertThat(desk.json("job.json").at("/notices/0/message").asText())
                    .contains(list, "\"R1\", which is marked as rejected");
            assertThat(desk.text("job.json")).contains("toEnd");
        }
    }

    @Test
    void aPriceClearsTheAssumedOnesWhichTheReportShows() throws IOException {
        desk.put(
                "problem.json",
                "{'order': {'colors': ['Navy'], 'sizes': ['S', 'M'], 'quantities': [[120, 240]]}, 'constraints': {'maxPlies': 80, 'libraryOnly': true,"
                        + "'markerLibrary': [{'ratio': [2, 4], 'length': 8}, {'ratio': [1, 2], 'length': 3.3}]}}");
        assertThat(desk.done("solve problem.json -o job.json") + desk.done("report job.json"))
                .contains("396", "No prices were given", "a lay as 3.6");
        desk.done("solve job.json --per-length 3.5 -o priced.json");
        assertThat(desk.json("priced.json").at("/plans/0/cost").asDouble()).isEqualTo(396 * 3.5);
        assertThat(desk.done("report priced.json")).doesNotContain("No prices");
        assertThat(desk.refused("solve order.csv --max-plies 60 --per-length 3.5"))
                .contains("needs fabric.sizeLengths");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'fabric': {'sizeLengths': [1, 1, 1]}, 'costs': {'perLay': 7}}",
                "{'fabrics': [{'name': 'shell', 'constraints': {'fabric': {'sizeLengths': [1, 1, 1]}, 'costs': {'perLay': 7}}}]}"
            })
    void rulesAreMergedKeyByKey(String rules) throws IOException {
        desk.put(
                "problem.json",
                "{" + ORDER + ", 'constraints': {'maxPlies': 60, 'maxGarments': 4, 'costs': {'perLength': 2},"
                        + "'fabric': {'sizeLengths': [2, 2, 2], 'endLoss': 0.04, 'rollLengthError': 0, 'rolls': [{'id': 'R1', 'color': 'Navy', 'length': 90}]}}}");
        desk.put("rules.json", rules);
        desk.done("solve problem.json --constraints rules.json -o job.json");
        Constraints merged =
                JsonFiles.readProblem(desk.folder().resolve("job.json")).constraints();
        assertThat(merged.fabric())
                .isEqualTo(Fabric.builder()
                        .sizeLengths(1, 1, 1)
                        .endLoss(0.04)
                        .rollLengthError(0)
                        .rolls(List.of(Roll.of("R1", "Navy", 90)))
                        .build());
        assertThat(merged.costs())
                .isEqualTo(Costs.builder().perLength(2).perLay(7).build());
        assertThat(merged.maxPlies()).hasValue(60);
    }

    @Test
    void aStatedUnitIsConvertedOrRefused() throws IOException {
        desk.put("yards.csv", "Roll,Color,Length (yds),Width (in) / R1,Navy,50,58 / R2,Navy,50,58");
        assertThat(desk.refused(SOLVE + "--rolls yards.csv"))
                .contains("in yards", "--length-unit", "in inches", "--width-unit");
        assertThat(desk.run(SOLVE + "--rolls yards.csv --length-unit m --width-unit cm --fabric-width 147")
                        .err())
                .contains("91.4");

        desk.put("metres.json", "{'fabric': {'lengthUnit': 'm'}}");
        assertThat(desk.refused(SOLVE + "--constraints metres.json --length-unit yd"))
                .contains("is m already");
        String shelf = "'rolls': {'lengthUnit': 'yd', 'rolls': [{'id': 'R1', 'color': 'Navy', 'length': 100}]}";
        desk.put("pasted.json", "{'fabric': {'lengthUnit': 'm', " + shelf + "}}");
        assertThat(desk.run(SOLVE + "--constraints pasted.json").err()).contains("91.4");
        desk.put("pasted.json", "{'fabric': {" + shelf + "}}");
        assertThat(desk.refused(SOLVE + "--constraints pasted.json")).contains("in yards");

        desk.put(
                "library.json",
                "{'fabric': {'lengthUnit': 'yd'}, 'markerLibrary': [{'ratio': [1, 2, 1], 'length': 5}]}");
        desk.put("fit.json", desk.done("fit library.json"));
        assertThat(desk.refused("solve order.csv --max-plies 60 --constraints fit.json --length-unit m"))
                .contains("is yd already");
    }

    @Test
    void aJobKeepsItsUnit() throws IOException {
        desk.done(SOLVE + "-o job.json");
        desk.put(
                "markers.csv",
                "name,length / " + desk.json("job.json").findValue("markerName").asText() + ",480 cm");
        desk.done("replan job.json markers.csv --length-unit m -o job.json");
        assertThat(desk.json("job.json").at("/constraints/fabric/lengthUnit").asText())
                .isEqualTo("m");
        assertThat(desk.refused("replan job.json markers.csv --length-unit yd")).contains("are in m");
    }

    @Test
    void whatWouldBePassedOverOrMisreadIsRefused() throws IOException {
        desk.put("problem.json", "{" + ORDER + ", 'rules': {'maxPlies': 5}}");
        assertThat(desk.refused("solve problem.json")).contains("\"rules\"", "constraints");
        desk.put("rules.json", "{'constraints': {}, 'prices': {'perLay': 5}}");
        assertThat(desk.refused(SOLVE + "--constraints rules.json")).contains("\"prices\"");
        assertThat(desk.refused("read order.csv --extra 1")).contains("1% or 100%");
        assertThat(desk.done("read order.csv --extra 1%")).contains("21, 41, 21");
        desk.put("cut.csv", "Color,S,M,L / Navy,100,200,300 / Blue,100,2");
        assertThat(desk.refused("read cut.csv")).contains("row 3", "cut off");
        desk.put("cut.csv", "Roll,Color,Length,Shade / R1,Navy,100,A / R2,Navy,1");
        assertThat(desk.refused("rolls cut.csv")).contains("row 3", "cut off");
    }

    @Test
    void laterCommandsFollowTheChosenPlan() throws IOException {
        desk.put("order.csv", "Color,S,M,L / Navy,121,263,140");
        desk.put("lay.json", "{'spread': [{'lay': 1}]}");
        desk.done("solve order.csv --max-plies 80 --max-garments 6 --plan 2 -o job.json");
        JsonNode plans = desk.json("job.json").get("plans");
        for (String command :
                List.of("report job.json", "bundles job.json", "markers job.json", "replan job.json lay.json")) {
            assertThat(desk.done(command)).contains(plans.at("/1/job").asText());
        }
        assertThat(desk.done("solve order.csv --max-plies 80 --locked-lays job.json"))
                .contains("Plan 1: error " + plans.at("/1/error"))
                .doesNotContain(plans.at("/1/job").asText());
        desk.done("report job.json --plan 1 -o job.json");
        assertThat(desk.done("bundles job.json")).contains(plans.at("/0/job").asText());
        assertThat(desk.refused("report job.json --plan 99")).contains("choose one from 1");
    }

    @Test
    void aCadSystemMayPartASizeWithAnySign() throws IOException {
        desk.put("order.csv", "Color,7-8,9/10 / Olive,60,60");
        desk.put(
                "rules.json",
                "{'fabric': {'lengthUnit': 'm'}, 'libraryOnly': true, 'markerLibrary': [{'ratio': [2, 2], 'length': 4.4, 'name': 'COAT'}]}");
        desk.done("solve order.csv --sizes 7-8,9/10 --max-plies 30 --constraints rules.json -o job.json");
        String report = "<MARKER><UNITS LINEAR='cm'/><NAME>COAT</NAME><LENGTH>452</LENGTH><STYLE><NAME>Coat</NAME>"
                + "<SIZE><NAME>7_8</NAME><NB_OF_SETS>2</NB_OF_SETS></SIZE><SIZE><NAME>9-10</NAME><NB_OF_SETS>2</NB_OF_SETS></SIZE></STYLE></MARKER>";
        desk.put("marker.xml", report);
        assertThat(desk.done("replan job.json marker.xml")).contains("4.52");
        desk.put("marker.xml", report.replace("7_8", "78"));
        assertThat(desk.refused("replan job.json marker.xml")).contains("78:2");
    }

    @Test
    void eachFabricOfAStyleTakesTheRollsOfItsName() throws IOException {
        String rules = "'constraints': {'maxPlies': 60, 'maxGarments': 4, 'fabric': {'sizeLengths': [1, 1, 1]}}";
        desk.put("rules.json", "{'fabrics': [{'name': 'shell', " + rules + "}, {'name': 'lining', " + rules + "}]}");
        desk.put("rolls.csv", "Roll,Fabric,Color,Length / 1,shell,Navy,100 / 2,lining,Navy,2");
        assertThat(desk.run("solve order.csv --constraints rules.json --rolls rolls.csv")
                        .err())
                .contains("The lining has no plan");
        desk.put("rolls.csv", "Roll,Color,Length / 1,Navy,100");
        desk.done("solve order.csv --constraints rules.json --rolls rolls.csv");
    }

    @Test
    void startingRulesSuitASmallOrder() throws IOException {
        desk.put("order.csv", "Color,XS,S,M,L,XL,XXL / Navy,1,2,4,3,1,1 / Red,0,3,4,2,2,1");
        Files.writeString(
                desk.folder().resolve("rules.json"), desk.done("init order.csv").replace("REPLACE", ""));
        desk.done("solve order.csv --constraints rules.json");
    }
}
