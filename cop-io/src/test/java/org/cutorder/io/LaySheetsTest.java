package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.style.Account;
import org.cutorder.style.Actuals;
import org.cutorder.style.Edit;
import org.cutorder.style.Job;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.RollReport;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbook's lay sheets, filled in as a spreader would. */
class LaySheetsTest {
    private static final StylePlan PLAN = SampleJob.inMetres();

    private XSSFWorkbook book;
    private Sheet shell;

    @BeforeEach
    void open() throws IOException {
        open(PLAN);
    }

    private void open(StylePlan plan) throws IOException {
        book = new XSSFWorkbook(new ByteArrayInputStream(ResultFormat.XLSX.toBytes(StyleResult.of(plan), 0)));
        shell = book.getSheet("Lay 1 shell");
    }

    @AfterEach
    void close() throws IOException {
        book.close();
    }

    private static Cell find(Sheet sheet, String label) {
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (cell.toString().equals(label)) {
                    return cell;
                }
            }
        }
        throw new AssertionError(label);
    }

    /** Types into the cell so many rows below a heading. */
    private static void type(Sheet sheet, String heading, int below, String text) {
        Cell top = find(sheet, heading);
        Cell cell = sheet.getRow(top.getRowIndex() + below).getCell(top.getColumnIndex());
        cell.setBlank();
        if (text.matches("[\\d.]+")) {
            cell.setCellValue(Double.parseDouble(text));
        } else {
            cell.setCellValue(text);
        }
    }

    private ActualsFile read(StylePlan plan) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        book.write(saved);
        return ActualsReader.of(plan).read(new ByteArrayInputStream(saved.toByteArray()));
    }

    private Job recorded(Job job) throws IOException {
        return job.record(read(job.plan()).actuals());
    }

    private static JobLay lay(Job job, int number) {
        return job.preview().after().lays(0).stream()
                .filter(lay -> lay.number() == number)
                .findFirst()
                .orElseThrow();
    }

    private static LayStatus status(Job job, int number) {
        return lay(job, number).status();
    }

    private static Job next(Job job) {
        return Job.of(SampleJob.after(job.plan(), Actuals.builder().build()));
    }

    private static String csv(Sheet sheet, String separator) {
        DataFormatter shown = new DataFormatter(Locale.GERMANY);
        return StreamSupport.stream(sheet.spliterator(), false)
                .map(row -> IntStream.range(0, row.getLastCellNum())
                        .mapToObj(k -> shown.formatCellValue(row.getCell(k)))
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void aSheetSaysWhatToSpread() {
        assertThat(csv(shell, "|"))
                .contains(
                        "Revision||1",
                        "Purchase orders||PO-1",
                        "Length to spread||4.64 m",
                        "face to face",
                        "007|Navy|A|Rack 4|30,000|6|2,160|||");
    }

    @Test
    void filledInItIsTheActualsAsAWorkbookAndAsText() throws IOException {
        type(shell, "Actual plies", 1, "6");
        type(shell, "End bit (m)", 1, "1.25");
        type(shell, "Rejected", 2, "x");
        type(shell, "Roll", 4, "r3");
        type(shell, "Actual plies", 4, "4");
        type(shell, "Spoiled color", 1, "navy");
        shell.getRow(find(shell, "Spoiled color").getRowIndex() + 1).getCell(1).setCellValue("M");
        type(shell, "To cut again", 1, "2");
        find(shell, "Real marker length (m)").getRow().getCell(2).setCellValue(4.55);
        Actuals.Builder same = Actuals.builder()
                .nested(1, 4.55)
                .spoiled("Navy", "M", 2, 1)
                .spread(
                        1,
                        List.of(
                                RollReport.of("007", 6).withLeft(1.25),
                                RollReport.of("R2", 0).asRejected(),
                                RollReport.of("R3", 4)));

        Actuals text = ActualsReader.of(PLAN)
                .read(new ByteArrayInputStream(
                        csv(shell, ";").replace("007", "7").getBytes(StandardCharsets.UTF_8)))
                .actuals();
        assertThat(SampleJob.after(PLAN, text).fabrics())
                .isEqualTo(SampleJob.after(PLAN, same.build()).fabrics());

        type(book.getSheet("Lay 1 lining"), "Actual plies", 1, "8");
        find(book.getSheet("Lay 2 shell"), "On the table").getRow().getCell(2).setCellValue("yes");
        StylePlan revised = SampleJob.after(PLAN, read(PLAN).actuals());
        assertThat(revised.fabrics())
                .isEqualTo(SampleJob.after(
                                PLAN,
                                same.issued(2).fabric("lining").spread(1, 8).build())
                        .fabrics());
        assertThat(SampleJob.after(revised, read(revised).actuals()).changes())
                .as("the same workbook again")
                .isEmpty();
    }

    @Test
    void anEmptyOrUnfinishedSheetIsPointedOut() throws IOException {
        assertThat(read(PLAN).notices()).extracting(Notice::code).containsExactly("nothing-filled-in");
        type(shell, "Actual plies", 1, "6");
        assertThatThrownBy(() -> read(PLAN)).hasMessageContaining("only 6 of its 10 plies");
        find(shell, "On the table").getRow().getCell(2).setCellValue("yes");
        assertThat(read(PLAN).warnings())
                .singleElement()
                .asString()
                .contains("6 of its 10 plies, and stays on the table");
        assertThat(status(recorded(Job.of(PLAN)), 1)).isEqualTo(LayStatus.ISSUED);
        type(shell, "Actual plies", 2, "0");
        assertThat(status(recorded(Job.of(PLAN)), 1)).isEqualTo(LayStatus.SPREAD);
    }

    @Test
    void aRollThatIsWrittenInWithItsLengthJoinsTheJob() throws IOException {
        type(shell, "Roll", 3, "R9");
        type(shell, "Actual plies", 3, "10");
        assertThatThrownBy(() -> read(PLAN)).hasMessageContaining("no roll \"R9\"");
        type(shell, "On the roll (m)", 3, "80");
        assertThat(SampleJob.after(PLAN, read(PLAN).actuals())
                        .lays(0)
                        .get(0)
                        .lay()
                        .rolls())
                .containsExactly(new RollUse("R9", 10));
    }

    @ParameterizedTest
    @CsvSource({
        "Actual plies, 6.5, quantity-wrong",
        "Actual plies, '', quantity-wrong",
        "End bit (m), 125, roll-length-unlikely",
        "Actual plies, 60, roll-length-unlikely",
        "End bit (m), 2 kg, roll-weight-unknown",
        "Cut out (m), -1, length-wrong",
        "End bit (m), some, length-wrong",
        "Rejected, 25, value-wrong"
    })
    void aBadCellIsRefusedByItsPlace(String heading, String text, String code) {
        type(shell, "Actual plies", 2, "4");
        type(shell, "Actual plies", 1, "6");
        type(shell, "End bit (m)", 1, "1.25");
        type(shell, heading, 1, text);
        Cell top = find(shell, heading);
        String place = "'Lay 1 shell'!" + new CellAddress(top.getRowIndex() + 1, top.getColumnIndex());

        assertThatThrownBy(() -> recorded(Job.of(PLAN)))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.notices())
                                .extracting(Notice::code, Notice::path)
                                .containsExactly(tuple(code, place)));
    }

    @Test
    void theSheetsOfAnotherJobAreRefused() {
        StylePlan other = StylePlan.of(PLAN.style().withName("Other"), PLAN.fabrics());
        assertThatThrownBy(() -> read(other)).hasMessageContaining("this sheet is of the job");
    }

    @Test
    void theWorkbookOpensOnTheNextLayAndHasTheOfficesTablesAfterTheLays() {
        assertThat(book.getSheetAt(book.getActiveSheetIndex())).isSameAs(shell);
        assertThat(book)
                .extracting(Sheet::getSheetName)
                .startsWith("Lays", "Pick list", "Lay 1 shell")
                .containsSubsequence("Lay 1 lining", "Ordered and cut", "Notes");
    }

    @Test
    void eachPrintedPageNamesItsSheet() {
        assertThat(book.getSheetAt(0).getFooter().getCenter()).endsWith("&A");
    }

    @Test
    void anUnlikelyFigureIsTakenOnceItIsConfirmed() throws IOException {
        type(shell, "Actual plies", 1, "10");
        type(shell, "Confirmed", 1, "yes");
        assertThat(lay(recorded(Job.of(PLAN)), 1).lay().rolls()).containsExactly(new RollUse("007", 10));
    }

    @Test
    void aFlawThatIsCutOutIsNoShortRollAndAnEndBitMayBeWeighed() throws IOException {
        StylePlan weighed = SampleJob.plan(fabric -> fabric.lengthUnit("m")
                .rolls(List.of(Roll.of("007", "Navy", 30).withWeight(BigDecimal.TEN), Roll.of("R2", "Navy", 60.125))));
        open(weighed);
        type(shell, "Actual plies", 1, "4");
        type(shell, "Cut out (m)", 1, "8.44");
        type(shell, "End bit (m)", 1, "1 kg");
        type(shell, "Actual plies", 2, "6");
        Account account = next(recorded(Job.of(weighed))).plan().account(0);
        assertThat(account.shortRolls()).isEmpty();
        assertThat(account.colors().get(0).cutOut()).isEqualByComparingTo("8.44");
        assertThat(account.colors().get(0).lacking()).isZero();
    }

    @Test
    void aSpreadLayStaysInTheWorkbookToBeCorrectedAndAnOldWorkbookUndoesNothing() throws IOException {
        type(shell, "Actual plies", 1, "6");
        type(shell, "End bit (m)", 1, "1.255");
        type(shell, "Rejected", 2, "yes");
        type(shell, "Roll", 3, "R3");
        type(shell, "Actual plies", 3, "4");
        type(shell, "Spoiled color", 1, "Navy");
        shell.getRow(find(shell, "Spoiled color").getRowIndex() + 1).getCell(1).setCellValue("M");
        type(shell, "To cut again", 1, "3");
        Actuals monday = read(PLAN).actuals();
        Job second = next(Job.of(PLAN).record(monday));

        open(second.plan());
        assertThat(recorded(second)).as("as it was written").isEqualTo(second);
        type(shell, "Actual plies", 3, "2");
        shell.getRow(find(shell, "Spoiled color").getRowIndex() + 1).getCell(1).setCellValue("L");
        Job third = next(recorded(second));
        assertThat(lay(third, 1).lay().rolls()).containsExactly(new RollUse("007", 6), new RollUse("R3", 2));
        assertThat(third.plan().lead().problem().order().quantities()[0]).containsExactly(20, 20, 23);
        assertThat(third.record(monday)).isEqualTo(third);
    }

    @Test
    void anOldSheetCannotIssueALayThatHasChangedButStillReportsIt() throws IOException {
        Job edited = next(Job.of(PLAN).edit(Edit.plies(1, 6)));
        find(shell, "On the table").getRow().getCell(2).setCellValue("yes");
        assertThatThrownBy(() -> recorded(edited)).hasMessageContainingAll("Lay 1 shell", "Navy:10", "Navy:6");
        type(shell, "Actual plies", 1, "6");
        type(shell, "Actual plies", 2, "4");
        assertThat(lay(recorded(edited), 1).lay().totalPlies()).isEqualTo(10);
    }

    @Test
    void anIssuedLayIsTakenOffTheTableWithANo() throws IOException {
        Job issued = next(Job.of(PLAN).record(Actuals.builder().issued(1).build()));
        open(issued.plan());
        find(shell, "On the table").getRow().getCell(2).setCellValue("no");
        assertThat(status(recorded(issued), 1)).isEqualTo(LayStatus.FIRM);
    }

    @Test
    void theSheetOfLaysGivesEditsOnceHoweverOftenItIsHandedIn() throws IOException {
        Sheet lays = book.getSheet("Lays");
        type(lays, "Plies Navy", 1, "8");
        type(lays, "Lay", 2, "");
        type(lays, "Size L", 2, "1");
        type(lays, "Locked", 3, "yes");
        Job edited = recorded(Job.of(PLAN));
        assertThat(edited.preview().after().lays(0))
                .extracting(lay -> lay.number() + " "
                        + Arrays.toString(lay.lay().ratio()) + lay.lay().totalPlies() + lay.locked())
                .containsExactly("1 [1, 1, 2]8true", "3 [1, 1, 1]10true");
        assertThat(edited.preview().after().lays(1).get(0).locked()).isTrue();
        Job later = next(edited);
        assertThat(recorded(later)).isEqualTo(later);
        type(lays, "Lay", 2, "1");
        assertThatThrownBy(() -> read(PLAN)).hasMessageContaining("to add a lay, clear its number");
    }
}
