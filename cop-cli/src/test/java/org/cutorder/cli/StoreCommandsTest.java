package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.io.view.LaySheetLabels;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.store.Databases;
import org.cutorder.store.RoomStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stored room at the command line. */
class StoreCommandsTest {
    private static final String EXAMPLES = "../docs/examples/";
    private static final String RELEASED = "../cop-io/src/test/resources/formats/1/";
    private static final String PLAN = "room plan room.db --time-limit 300ms --now 2027-01-04T";

    private Desk desk;

    @BeforeEach
    void makeAnEmptyRoom(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
        desk.put("floor.json", """
    {'start': '2027-01-04T06:00', 'shifts': [{'days': ['MON', 'TUE'], 'from': '06:00', 'to': '14:00'}],
     'tables': [{'name': 'T1', 'maxMarkerLength': 9}], 'minutes': {'perLay': 30}, 'perLateDay': 1}""");
        desk.done("room init room.db floor.json");
    }

    private Room room() {
        return RoomStore.open(Databases.sqlite(desk.folder().resolve("room.db")))
                .room();
    }

    /** Writes each roll's planned plies into its box, as a spreader does. */
    private void fillIn(String workbook) throws IOException {
        Path file = desk.folder().resolve(workbook);
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            for (Sheet sheet : book) {
                List<String> headings = List.of();
                for (Row row : sheet) {
                    List<String> texts = IntStream.range(0, row.getLastCellNum())
                            .mapToObj(k -> String.valueOf(row.getCell(k)))
                            .toList();
                    int planned = headings.indexOf(LaySheetLabels.PLANNED);
                    if (planned >= 0
                            && planned < texts.size()
                            && texts.get(planned).matches("[\\d.]+")
                            && texts.get(0).matches("\\d{3}")) {
                        row.getCell(headings.indexOf(LaySheetLabels.PLIES))
                                .setCellValue(Double.parseDouble(texts.get(planned)));
                    }
                    headings = texts.contains(LaySheetLabels.PLANNED) ? texts : headings;
                }
            }
            book.write(out);
        }
    }

    @Test
    void aWeekNeedsNoJson() throws IOException {
        String stock = "room stock room.db " + EXAMPLES + "mill-rolls.csv --material twill --roll-color OLV-0527=Olive";
        assertThat(desk.refused(stock)).contains("--length-unit");
        desk.done(stock + " --length-unit m");
        String rules =
                " --material twill --max-plies 40 --overcut 3% --size-lengths 1.1,1.18,1.26,1.34 --roll-length-error 0 --marker-length-error 0";
        String add = "room add room.db " + EXAMPLES
                + "buyer-order.csv --job Chino --due 2027-01-05T12:00 --due 4501=2027-01-04T10:00" + rules;
        assertThat(desk.refused(add + " --length-unit yd"))
                .contains("its lengths are in yd, and those of the room in m");
        assertThat(desk.refused(add + " --due 4502=2027-01-06"))
                .contains("--due: '2027-01-06' is not a date with a time of day");
        desk.done(add);
        desk.done(PLAN + "06:00 -o monday.xlsx");
        // A date may go back to an earlier one before the next plan.
        Stream.of("11", "12", "11")
                .forEach(day -> desk.done("room record room.db --job Chino --due 4502=2027-01-" + day + "T08:00"));
        assertThat(room().job("Chino").current().deliveries())
                .extracting(own -> own.due().orElseThrow().toString())
                .containsExactly("2027-01-04T10:00", "2027-01-11T08:00");

        fillIn("monday.xlsx");
        assertThat(desk.refused("room show room.db -o monday.xlsx")).contains("is filled in");
        assertThat(desk.refused("room close room.db Chino")).contains("there is no report of Chino lay");
        assertThat(desk.run("room record room.db monday.xlsx --sender Spreader").err())
                .contains("Recorded");
        assertThat(desk.done("room show room.db --format json"))
                .contains("\"status\": \"spread\"")
                .doesNotContain("\"status\": \"firm\"");
        desk.done("room show room.db -o spread.xlsx");
        desk.done("room close room.db Chino");
        assertThat(desk.run("room record room.db monday.xlsx").err()).contains("Nothing in this is new");
        assertThat(desk.run(stock).err()).contains("Stocked 0 rolls");
        desk.done("room job room.db Chino -o chino.json");
        assertThat(desk.done("account chino.json")).contains("Navy");

        RoomPlan.Stock end = RoomPlan.of(room()).shelf().stream()
                .filter(own -> own.left().compareTo(own.roll().length()) < 0)
                .findFirst()
                .orElseThrow();
        desk.done("room stock room.db --material twill --left " + end.roll().id() + "=0");
        assertThat(room().materials().get("twill")).isNotEmpty().doesNotContain(end.roll());
        desk.done("room export room.db all.jsonl");
        desk.done("room import copy.db all.jsonl");
        assertThat(desk.done("room show copy.db --format json"))
                .isEqualTo(desk.done("room show room.db --format json"));
    }

    @ParameterizedTest
    @CsvSource({"chino-3.json, ''", "chino-3.json, ' --material twill --due 2027-01-05T08:00'", "job-result.json, ''"})
    void aJobOfTheReleaseComesInWithItsTickets(String file, String flags) throws IOException {
        desk.done("room stock room.db --material twill");
        desk.done("room add room.db " + RELEASED + file + flags);
        String job = room().jobs().get(0).name();
        desk.done(PLAN + "06:00");
        desk.done("room job room.db " + job + " -o job.json");
        Function<String, List<String>> codes = result -> Pattern.compile("\"code\": \"[^\"]+")
                .matcher(desk.done("bundles " + result + " --format json"))
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(codes.apply("job.json")).isNotEmpty().containsAll(codes.apply(RELEASED + file));
        desk.done("room show room.db -o room.json");
        desk.done("room init copy.db room.json");
        assertThat(desk.done("room job copy.db " + job)).isEqualTo(desk.text("job.json"));
        assertThat(desk.refused("room add room.db " + RELEASED + file)).contains("two jobs are called");
    }

    @Test
    void noCommandMakesOrDestroysAStoreByASlip() throws IOException {
        assertThat(desk.refused("room init room.db floor.json")).contains("there is a room in this store already");
        assertThat(desk.refused("room init floor.json floor.json")).contains("is no store");
        assertThat(desk.refused("room close rom.db Chino")).contains("is no store");
        assertThat(desk.folder().resolve("rom.db")).doesNotExist();
        assertThat(desk.refused("solve " + EXAMPLES + "rush-job.json --time-limit 100ms -o room.db"))
                .contains("is a database");
        assertThat(desk.refused("room export room.db room.db")).contains("is there already");
        assertThat(desk.refused("room shw jdbc:postgresql://localhost/erp?password=hush -v"))
                .contains("holds a password")
                .doesNotContain("hush");
        desk.done("room stock room.db --material twill");
        assertThat(desk.refused("room stock room.db --material Twill")).contains("has the material \"twill\"");
        assertThat(room().tables()).hasSize(1);
    }

    @Test
    void aTimeThatWasMistypedCanBeTakenBack() {
        desk.done("room stock room.db " + EXAMPLES
                + "mill-rolls.csv --material twill --roll-color OLV-0527=Stone --length-unit m");
        desk.done("room add room.db " + EXAMPLES + "rush-job.json");
        desk.done("room record room.db --job Rush --due 2027-01-04T12:00");
        assertThat(room().job("Rush").style().deliveries().get(0).due()).hasToString("Optional[2027-01-04T12:00]");
        assertThat(desk.refused("room plan room.db --now 2972-01-04T06:00")).contains("far ahead");
        desk.done("room plan room.db --time-limit 200ms --now 2972-01-04T06:00 --confirm");
        assertThat(desk.refused(PLAN + "07:00")).contains("--confirm");
        assertThat(desk.done(PLAN + "07:00 --confirm")).contains("1 of 1 deliveries are on time");
    }
}
