package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.cli.Invocation.cop;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.io.RoomFiles;
import org.cutorder.room.Room;
import org.cutorder.room.RoomPlan;
import org.cutorder.style.LayStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A room at the command line. */
class RoomCommandsTest {
    private static final Path ROOM = Path.of("../docs/examples/room.json");
    private static final String BRIEFLY = "--time-limit 300ms";

    @TempDir
    Path folder;

    @Test
    void aFilledInWorkbookIsEnteredOnceAndNeverLost() throws IOException {
        Path saved = folder.resolve("monday.json");
        Path workbook = folder.resolve("monday.xlsx");
        assertThat(cop("room plan", ROOM, BRIEFLY, "-o", saved).status()).isZero();
        assertThat(cop("room show", saved, "-o", workbook).status()).isZero();
        RoomPlan.Entry first = RoomPlan.of(RoomFiles.read(saved)).lays().get(0);
        try (InputStream in = Files.newInputStream(workbook);
                XSSFWorkbook book = new XSSFWorkbook(in);
                OutputStream out = Files.newOutputStream(workbook)) {
            Sheet sheet = book.getSheet(first.id().job() + " Lay " + first.id().lay());
            assertThat(beside(sheet, "Table").getStringCellValue())
                    .isEqualTo(first.slot().table());
            beside(sheet, "On the table").setCellValue("yes");
            book.write(out);
        }

        assertThat(cop("room show", saved, "-o", workbook).err()).contains("is filled in with what");
        assertThat(cop("room plan", saved, workbook, BRIEFLY, "--now 2027-01-04T06:10 -o", saved)
                        .status())
                .isZero();
        Room told = RoomFiles.read(saved);
        assertThat(RoomPlan.of(told).lays())
                .filteredOn(lay -> lay.lay().status() == LayStatus.ISSUED)
                .extracting(RoomPlan.Entry::slot)
                .containsExactly(first.slot());
        assertThat(RoomFiles.record(told, workbook, false, any -> {})).isEqualTo(told);
        assertThat(cop("room plan", ROOM, BRIEFLY, "-o", saved).err()).contains("holds a room");
        assertThat(cop("room show", saved, "-o", workbook).status()).isZero();
    }

    private static Cell beside(Sheet sheet, String label) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .filter(row ->
                        row.getCell(0) != null && row.getCell(0).toString().equals(label))
                .findFirst()
                .orElseThrow()
                .getCell(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-01-04T06:00|Monday|start is \"Monday\"; it must be a local date and time",
                "\"MON\"|\"Mo\"|shifts[0].days[0] is \"Mo\"",
                "\"T2\"|\"T1\"|tables[1].name is \"T1\"; it must be the name of no other table",
                "\"material\": \"twill\"|\"material\": \"twil\"|the room has no material \"twil\"",
                "\"Shorts\"|\"chino\"|two jobs are called",
                "\"maxPlies\": 50|\"maxPlies\": 0|jobs[0]",
                "\"perLateDay\"|\"perLateday\"|the nearest known key is \"perLateDay\""
            })
    void badInputNamesItsPlace(String right, String wrong, String message) throws IOException {
        Invocation run = cop(
                "room plan",
                Files.writeString(
                        folder.resolve("room.json"), Files.readString(ROOM).replace(right, wrong)));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aSecondPlannerDoesNotUndoAPin() throws IOException {
        Path saved = folder.resolve("live.json");
        assertThat(cop("room plan", ROOM, BRIEFLY, "-o", saved).status()).isZero();
        Path stale = Files.copy(saved, folder.resolve("stale.json"));
        assertThat(cop("room plan", saved, BRIEFLY, "--pin Chino:1=T1 -o", saved)
                        .status())
                .isZero();
        assertThat(cop("room plan", stale, BRIEFLY, "-o", saved).err()).contains("holds a room");
        assertThat(cop("room plan", saved, BRIEFLY, "--pin Chino:1= -o", saved).status())
                .isZero();

        Files.writeString(stale, Files.readString(stale).replaceFirst("\\{", "{\"holidays\": [\"2027-01-05\"],"));
        assertThat(cop("room plan", stale).err()).contains("move it under \"room\"");
        assertThat(cop("replan", saved).err()).contains("give it to cop room");
    }
}
