package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output replaces facts that it lacks. */
class NothingIsLostTest {
    private static final String SOLVE = "solve order.csv --max-plies 15 --max-garments 4 --size-lengths 1.1,1.2,1.3 ";

    private Desk desk;

    @BeforeEach
    void aJobOfTwoLays(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.put("order.csv", "Color,S,M,L / Navy,20,40,20");
        desk.put("lay1.json", "{'spread': [{'lay': 1}]}");
        desk.put("lay2.json", "{'spread': [{'lay': 2}]}");
        desk.done(SOLVE + "-o monday.json");
    }

    private void keeps(String name, String command, String reason) throws IOException {
        byte[] before = Files.readAllBytes(desk.folder().resolve(name));
        assertThat(desk.refused(command + " -o " + name)).contains(name, reason);
        assertThat(desk.folder().resolve(name)).hasBinaryContent(before);
    }

    @Test
    void aJobThatHasBegunGivesWayOnlyToItsOwnLaterRevisions() throws IOException {
        desk.done("replan monday.json lay1.json -o job.json");
        keeps("job.json", SOLVE.strip(), "revision 2");
        keeps("job.json", "bundles monday.json", "revision 2");
        keeps("job.json", "report monday.json", "revision 2");
        keeps("job.json", "replan monday.json lay2.json", "plan again from");
        desk.done("replan monday.json lay2.json -o other.json");
        keeps("job.json", "replan other.json lay2.json", "plan again from");

        desk.done("replan monday.json lay1.json -o job.json");
        desk.put("fewer.json", "{'spread': [{'lay': 1, 'plies': [4]}]}");
        desk.done("replan job.json fewer.json -o third.json");
        desk.done("replan third.json lay2.json -o job.json");
        keeps("job.json", "report third.json", "revision 4");
        keeps("lay1.json", SOLVE.strip(), "filled in");
    }

    @Test
    void solveRefusesARunningJobAndCheckDoesNot() {
        desk.done("replan monday.json lay1.json -o job.json");
        assertThat(desk.refused("solve job.json")).contains("replan");
        assertThat(desk.refused(SOLVE + "--constraints job.json")).contains("replan");
        desk.done("check job.json job.json");
    }

    @Test
    void filledInSheetsStayUntilTheyAreEntered() throws IOException {
        desk.done("markers monday.json -o markers.csv");
        desk.done("markers monday.json -o markers.csv");
        desk.put("markers.csv", desk.text("markers.csv").replaceFirst(",\r\n", ",4.7\r\n"));
        keeps("markers.csv", "markers monday.json", "filled in");

        desk.done("report monday.json -o lays.xlsx");
        desk.done("report monday.json -o lays.xlsx");
        Path file = desk.folder().resolve("lays.xlsx");
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            for (org.apache.poi.ss.usermodel.Row row : book.getSheet("Lay 1")) {
                row.forEach(cell -> {
                    if (cell.toString().equals("Actual plies")) {
                        row.getSheet()
                                .getRow(row.getRowNum() + 1)
                                .getCell(cell.getColumnIndex())
                                .setCellValue(4);
                    }
                });
            }
            book.write(out);
        }
        keeps("lays.xlsx", "report monday.json", "enter it first");
        keeps("lays.xlsx", SOLVE.strip(), "enter it first");

        desk.done("replan monday.json markers.csv lays.xlsx -o job.json");
        desk.done("markers job.json -o markers.csv");
        desk.done("report job.json -o lays.xlsx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "json"})
    void aStoresListKeepsItsOtherRollsAndWhatLaterJobsTook(String ending) throws IOException {
        desk.put("store.csv", "Roll,Color,Length / N1,Navy,300 / W1,White,50");
        desk.done(SOLVE + "--rolls store.csv --roll-color White= -o first.json");
        keeps("store.csv", "shelf first.json", "\"W1\"");
        keeps("store.csv", "report first.json", "list of rolls");
        desk.put("changed.csv", "Roll,Color,Length / N1,Navy,200");
        keeps("changed.csv", "shelf first.json", "has changed");
        assertThat(desk.refused("shelf first.json --rolls changed.csv")).contains("has changed");
        desk.put("held.csv", "Roll,Color,Length,Status / N1,Navy,300,On hold");
        keeps("held.csv", "shelf first.json", "rows or columns");

        String shelf = "shelf." + ending;
        desk.done("shelf first.json --rolls store.csv -o " + shelf);
        desk.put("more.json", "{'spoiled': [{'color': 'Navy', 'size': 'M', 'garments': 2}]}");
        desk.done("replan first.json more.json -o revised.json");
        desk.done("shelf revised.json --rolls " + shelf + " -o " + shelf);
        keeps(shelf, "shelf first.json --rolls " + shelf, "has changed");
        desk.done(SOLVE + "--extra 5% --roll-color White= -o second.json --rolls " + shelf);
        desk.done("shelf second.json --rolls " + shelf + " -o " + shelf);
        keeps(shelf, "shelf first.json --rolls " + shelf, "\"N1\"");
        assertThat(desk.done("rolls " + shelf)).contains("W1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report", "bundles", "markers", "shelf", "account"})
    void copsOwnListsCanBeWrittenAgain(String command) throws IOException {
        desk.put("store.csv", "Roll,Color,Length / N1,Navy,60 / N2,Navy,300");
        desk.done(SOLVE + "--rolls store.csv -o job.json");
        desk.done("replan job.json lay1.json -o job.json");
        for (String file : List.of("out.csv", "out.xlsx", "out.json", "out.csv", "out.xlsx", "out.json")) {
            desk.done(command + " job.json -o " + file);
        }
    }

    @Test
    void ofTwoReplansAtOnceBothAreKeptOrOneIsRefused() throws Exception {
        List<Process> both = new ArrayList<>();
        for (String news : List.of("lay1.json", "lay2.json")) {
            both.add(new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            Cop.class.getName(),
                            "replan",
                            "monday.json",
                            news,
                            "-o",
                            "monday.json")
                    .directory(desk.folder().toFile())
                    .start());
        }
        int kept = 0;
        for (Process process : both) {
            kept += process.waitFor() == Cop.PLANNED ? 1 : 0;
        }
        assertThat(desk.json("monday.json").get("plans").findValuesAsText("status"))
                .filteredOn("spread"::equals)
                .isNotEmpty()
                .hasSize(kept);
        assertThat(desk.folder().toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    @Test
    void aSolveWithoutAPlanLeavesASavedOne() throws IOException {
        String saved = desk.text("monday.json");
        assertThat(desk.run(SOLVE + "--max-lays 1 -o monday.json").status()).isEqualTo(Cop.NO_PLAN);
        assertThat(desk.text("monday.json")).isEqualTo(saved);
    }
}
