package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.style.Job;
import org.cutorder.style.StylePlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nested lengths on their way back from the CAD room. */
class MarkerReportsTest {
    private static final StylePlan PLAN = SampleJob.inMetres();
    private static final String NAME = PLAN.lays(0).get(0).markerName();

    private static ActualsFile read(ActualsReader reader, String text) throws IOException {
        return reader.read(new ByteArrayInputStream(
                text.replace("NAME!", NAME).replace("~", "\n").getBytes(StandardCharsets.UTF_8)));
    }

    private static ActualsFile read(String text) throws IOException {
        return read(ActualsReader.of(PLAN), text);
    }

    private static BigDecimal nested(ActualsFile file) {
        return SampleJob.after(PLAN, file.actuals()).markers(0).get(0).marker().length();
    }

    private static String optitex() throws IOException {
        return Files.readString(Path.of("src/test/resources/cad/optitex-marker.xml"))
                .replace("PARKA-SHELL-01", NAME)
                .replace("511.2040", "471.2040");
    }

    @Test
    void theListIsReadBackHoweverItWasSaved() throws IOException {
        String csv = SampleJob.text(HandOff.markers(PLAN), HandOff.Format.CSV);
        assertThat(csv)
                .startsWith(
                        "marker,name,fabric,width,Size S,Size M,Size L,lengthUnit,estimatedLength,maxLength,job,revision,length\r\n1,"
                                + NAME + ",shell,148,1,1,2,m,4.6,5," + PLAN.job() + ",1,\r\n");
        String filled = csv.replaceFirst(",\r\n", ",4.62\r\n");
        String json = SampleJob.text(HandOff.markers(PLAN), HandOff.Format.JSON)
                .replace("\"estimatedLength\": 4.6,", "\"estimatedLength\": 4.6, \"length\": 4.62,");

        for (String saved : List.of(
                filled,
                filled.replace(',', ';').replace('.', ',').replace("\r\n", "\r\n;;;\r\n"),
                filled.replace(',', '\t'),
                json)) {
            ActualsFile file = read(saved);
            assertThat(nested(file)).isEqualByComparingTo("4.62");
            assertThat(file.warnings()).isEmpty();
        }
        assertThat(nested(ActualsReader.of(PLAN)
                        .read(new ByteArrayInputStream(filled.getBytes(StandardCharsets.UTF_16)))))
                .isEqualByComparingTo("4.62");
        assertThat(read(csv).notices()).extracting(Notice::code).containsExactly("nothing-filled-in");
        assertThatThrownBy(() -> read(csv.replaceFirst(",\r\n", ",4,62\r\n")))
                .hasMessageContaining("row 2, column M")
                .hasMessageContaining("comma");
        assertThatThrownBy(() -> read(filled.replace("148,1,1,2", "148,2,1,1")))
                .hasMessageContaining("has the ratio S:2 M:1 L:1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
    Marker Name,Length,Efficiency~NAME!,4M 38.06CM,84.1     @ 4.3806
    NAME!;4M 38,06CM                                        @ 4.3806
    NAME!;4,62                                              @ 4.62
    Marker,Width,Length~NAME!,58.25IN,5YD 4.5IN             @ 4.6863
    Report of Monday~~File,Length (cm)~C:\\cad\\NAME!.mrk,462  @ 4.62
    Name;Length (mm);Length per garment~NAME!;4.620;1.155   @ 4.62
    Name,Sizes,Length~NAME!,S/1 M/1 L/2,15' 2"              @ 4.6228
    Name,Ratio,Length,Unit~NAME!,1-1-2,5,yd~Other,1-1-1,9,m @ 4.572
    fabric,marker,length~shell,1,4.62                       @ 4.62
    """)
    void aCadSystemsTableIsReadInItsUnits(String table, String length) throws IOException {
        assertThat(nested(read(table))).isEqualByComparingTo(length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
    Name,Length~NAME!,462                    @ length-far-from-estimate @ B2
    Name,Length~NAME!,long                   @ length-wrong             @ B2
    Name,Length~NAME!,-4.6                   @ length-wrong             @ B2
    Name,Length~Other,4.6                    @ marker-unknown           @ A2
    Name,Length~NAME!,4.6~NAME!,4.7          @ marker-repeated          @ B3
    Name,Width,Length~NAME!,150,4.6          @ marker-not-as-asked      @ C2
    Name,Ratio,Length~NAME!,S:1 M:1 XL:2,4.6 @ marker-not-as-asked      @ C2
    marker,length~1,4.6                      @ marker-unclear           @ A2
    Name,estimatedLength~NAME!,4.6           @ column-missing           @ ''
    Note,Text~Navy,late                      @ actuals-not-found        @ ''
    """)
    void aBadTableIsRefusedByItsPlace(String table, String code, String place) {
        assertThatThrownBy(() -> Job.of(PLAN).record(read(table).actuals()))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.notices())
                                .extracting(Notice::code, Notice::path)
                                .containsExactly(tuple(code, place)));
    }

    @Test
    void aPlansEstimatesAreNeverTakenForNestedLengths() throws IOException {
        String csv = new String(ResultFormat.CSV.toBytes(SampleJob.result(PLAN), 0), StandardCharsets.UTF_8);
        assertThat(read(csv).actuals().events()).isEmpty();
        assertThatThrownBy(() -> read(csv.replace(",Job,", ",Note,"))).hasMessageContaining("this is a plan");
    }

    @Test
    void optitexIsTakenOnlyByNameAndOnceAllPiecesArePlaced() throws IOException {
        assertThat(nested(read(optitex()))).isEqualByComparingTo("4.71204");
        assertThat(read(optitex()).warnings()).isEmpty();
        assertThatThrownBy(() -> read(optitex().replace(NAME, "Monday"))).hasMessageContaining("no marker \"Monday\"");
        assertThatThrownBy(
                        () -> read(
                                optitex()
                                        .replace(
                                                "</MARKER>",
                                                "<STYLE><NAME>Skirt</NAME><SIZE><NAME>S</NAME><NB_OF_SETS>1</NB_OF_SETS></SIZE></STYLE></MARKER>")))
                .hasMessageContaining("holds the styles");
        assertThatThrownBy(() -> read("<?xml version=\"1.0\"?><Report> <Marker Name=\"A\"/></Report>"))
                .hasMessageContaining("a table of marker names and lengths");
        assertThat(read(optitex().replaceAll("SETS>\\d", "SETS>0")).notices())
                .extracting(Notice::code)
                .containsExactly("ratio-not-checked");
        assertThatThrownBy(() -> read(optitex().replace("NESTED=\"1", "NESTED=\"0")))
                .hasMessageContaining("not placed");
        assertThatThrownBy(() -> read(optitex().replace("SETS>2", "SETS>3"))).hasMessageContaining("ratio S:1 M:1 L:3");
        assertThatThrownBy(() -> read(optitex().replace("148.0", "152.0"))).hasMessageContaining("width 152 cm");
        assertThatThrownBy(() -> read(optitex().substring(0, 600))).hasMessageContaining("cut short");
    }

    @Test
    void aReportInAUnitNeedsTheJobsUnit() throws IOException {
        ActualsReader reader = ActualsReader.of(SampleJob.plan(fabric -> fabric).withJob(PLAN.job()));

        assertThatThrownBy(() -> read(reader, optitex())).hasMessageContaining("name the job's unit");
        assertThat(nested(read(reader.lengthUnit("metres"), optitex()))).isEqualByComparingTo("4.71204");
    }
}
