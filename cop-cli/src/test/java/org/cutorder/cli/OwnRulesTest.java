package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutorder.cli.Invocation.cop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cutorder.api.CutPlan;
import org.cutorder.api.HouseRule;
import org.cutorder.api.LengthEstimator;
import org.cutorder.api.Marker;
import org.cutorder.api.MaxPliesByColor;
import org.cutorder.core.rules.Counts;
import org.cutorder.io.JsonFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** House rules as flags, and plug-ins that are found as services. */
public class OwnRulesTest {
    private static volatile int mostGarments = 4;
    private static volatile double garmentLength = 2;

    @TempDir
    Path folder;

    /** Listed as a service. */
    public static final class OddMarkers implements HouseRule {
        @Override
        public String name() {
            return "oddMarkers";
        }

        @Override
        public double marker(Counts ratio) {
            return 1 - ratio.total() % 2 + Math.max(0, ratio.total() - mostGarments);
        }
    }

    /** Listed as a service. */
    public static final class TwoEach implements LengthEstimator {
        @Override
        public String name() {
            return "twoEach";
        }

        @Override
        public double length(HouseRule.Counts ratio, Marker rough) {
            return garmentLength * ratio.total();
        }
    }

    @Test
    void aJobKeepsItsRulesAndItsEstimator() throws IOException {
        Path order = Files.writeString(folder.resolve("order.csv"), "Color,S,M\nWhite,20,20\nBlack,30,30\n");
        Path more = Files.writeString(folder.resolve("more.csv"), "Color,S,M\nWhite,30,30\nBlack,50,50\n");
        Path job = folder.resolve("job.json");
        Invocation first = cop(
                "solve",
                order,
                "--max-plies 80 --max-garments 4 --size-lengths 1,1 --house-rule oddMarkers --estimator twoEach --colors-apart White,Black --max-plies-by-color Black=15 -o",
                job);
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(cop("replan", job, more, "-o", job).status()).isZero();

        CutPlan plan = JsonFiles.readStyleResult(job).chosen().lead();
        assertThat(plan.undercut()).isZero();
        assertThat(plan.lays())
                .allMatch(
                        lay -> lay.markerGarments() % 2 == 1 && lay.plies(0) * lay.plies(1) == 0 && lay.plies(1) <= 15);
        assertThat(plan.marker(0).length().intValue())
                .isEqualTo(2 * plan.lays().get(0).markerGarments());
        assertThat(job).content().contains("oddMarkers", "twoEach", "colorsApart");
        assertThat(cop("solve", order, "--house-rule evenMarkers").err()).contains("choose one of oddmarkers");

        garmentLength = 2.1;
        assertThat(cop("replan", job, "-o", job).err()).contains("no lay has changed");
        assertThat(JsonFiles.readStyleResult(job).chosen().cost()).isEqualTo(plan.cost());

        mostGarments = 1;
        Path slip = Files.writeString(
                folder.resolve("slip.json"), "{\"constraints\": {\"maxPliesByColor\": {\"Blak\": 8}}}");
        assertThat(plan.lays()).anyMatch(lay -> lay.markerGarments() > 1);
        assertThat(cop("replan", job, "-o", job).status()).isZero();
        assertThat(JsonFiles.readStyleResult(job).chosen().lead().lays()).allMatch(lay -> lay.markerGarments() == 1);
        assertThat(cop("replan", job, slip, "-o", job).err()).contains("names \"Blak\"");
        assertThat(JsonFiles.readStyleResult(job)
                        .chosen()
                        .lead()
                        .problem()
                        .constraints()
                        .houseRules())
                .contains(new MaxPliesByColor(Map.of("Black", 15, "Blak", 8)));
    }
}
