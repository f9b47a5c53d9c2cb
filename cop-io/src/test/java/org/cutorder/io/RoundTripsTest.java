package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;

/** Whatever cop writes, it reads back whole, however things are called. */
class RoundTripsTest {
    private static final List<String> AWKWARD = List.of(
            "+1",
            "-1",
            "=A1",
            "@A3",
            "'+1",
            "''=x",
            "'",
            "007",
            "7",
            "1E5",
            "1.0",
            "3-4",
            "1/2",
            "12,5",
            "2027-01-04",
            "Total",
            "Total-1",
            "Sum",
            "Rejected",
            "Hold",
            "Roll",
            "Length",
            "Color",
            "3 rolls",
            "ditto",
            "\"",
            "a\"b",
            "a,b",
            "a, b",
            "a;-b",
            "a|b",
            "a | b",
            "|",
            "2 from R1",
            "rolls 1",
            "group A",
            "fabric B",
            "-",
            "–",
            "n/a",
            "0",
            " lead",
            "trail ",
            "two  spaces",
            "line\nbreak",
            "tab\t=1",
            "Größe",
            "e\u0301",
            "藏青",
            "<b>&amp;",
            "_x0041_",
            "#N/A",
            "TRUE",
            "Lot: 5",
            "Navy: total",
            "=\"0420\"",
            "Default",
            "2 dz",
            "😀");

    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.of(AWKWARD).list().uniqueElements().ofSize(16);
    }

    private static Style style(List<String> names, boolean lined) {
        Order order = Order.of(names.subList(0, 2), names.subList(2, 4), new int[][] {{12, 25}, {6, 9}});
        List<Roll> rolls = IntStream.range(0, 8)
                .mapToObj(r -> {
                    Roll roll = Roll.of(names.get(4 + r), names.get(r % 2), 20.125 + r)
                            .withWidth(150)
                            .withGroup(names.get(12));
                    roll = r % 3 == 0 ? roll : roll.withShade(names.get(13)).withLocation(names.get(15 - r));
                    return r % 4 == 1 ? roll.asMeasured() : roll;
                })
                .toList();
        Constraints rules = Constraints.builder()
                .maxPlies(20)
                .maxGarments(3)
                .fabric(Fabric.builder()
                        .sizeLengths(1.1, 1.2)
                        .lengthUnit("m")
                        .widthUnit("cm")
                        .width(150)
                        .group(names.get(12), 1.02)
                        .rolls(rolls)
                        .build())
                .build();
        return lined
                ? Style.of(order, List.of(StyleFabric.of(names.get(14), rules), StyleFabric.of(names.get(15), rules)))
                : Style.of(order, rules);
    }

    @Property(tries = 150, seed = "27", shrinking = ShrinkingMode.OFF)
    void resultsPlansShelvesAndMarkerListsComeBackWhole(@ForAll("names") List<String> names, @ForAll boolean lined)
            throws IOException {
        Style style = style(names, lined).withName(names.get(3));
        StyleResult result = StylePlanner.solve(
                style,
                SolveOptions.builder()
                        .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
                        .threads(1)
                        .build());
        StylePlan plan = result.chosen();
        assertThat(Texts.problem(Texts.of(style)).style()).isEqualTo(style);
        assertThat(Texts.result(Texts.of(result))).isEqualTo(result);
        for (ResultFormat format : List.of(ResultFormat.CSV, ResultFormat.XLSX, ResultFormat.JSON)) {
            PlanFile file = PlanFile.read(new ByteArrayInputStream(format.toBytes(result, 0)), style);
            assertThat(file.warnings()).as("%s", format).isEmpty();
            assertThat(file.chosen().orElseThrow())
                    .as("%s", format)
                    .isEqualTo(plan.fabrics().stream().map(CutPlan::lays).toList());
        }
        assertThat(ActualsReader.of(plan)
                        .read(new ByteArrayInputStream(ResultFormat.XLSX.toBytes(result, 0)))
                        .notices())
                .extracting(Notice::code)
                .containsExactly("nothing-filled-in");
        for (HandOff.Format format : List.of(HandOff.Format.CSV, HandOff.Format.XLSX, HandOff.Format.JSON)) {
            for (int f = 0; f < style.fabrics().size(); f++) {
                StyleFabric fabric = style.fabrics().get(f);
                RollFile shelf = RollReader.create()
                        .order(style.order())
                        .forFabric(fabric.name(), fabric.constraints().fabric())
                        .read(written(HandOff.shelf(plan), format));
                assertThat(shelf.rolls()).as("%s", format).isEqualTo(plan.shelf(f));
                // No sheet can say that a name like a date was never one.
                assertThat(shelf.notices()).allMatch(notice -> notice.code().equals("name-mangled"));
            }
            assertThat(ActualsReader.of(plan)
                            .read(written(HandOff.markers(plan), format))
                            .notices())
                    .extracting(Notice::code)
                    .containsExactly("nothing-filled-in");
        }
    }

    private static InputStream written(HandOff list, HandOff.Format format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        list.write(format, bytes);
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
