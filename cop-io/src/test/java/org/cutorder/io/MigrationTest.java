package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.api.Allowance;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostModel;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Evaluator;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.json.Json;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundles;
import org.cutorder.style.Bundling;
import org.cutorder.style.Job;
import org.cutorder.style.LayChange;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Replan;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;
import org.cutorder.style.StyleResult;
import org.cutorder.style.Ticket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results of format 1 were made under other defaults. These two cut no XXL, and cut White without rolls or stock. */
class MigrationTest {
    private static final SolveOptions BRIEF = SolveOptions.builder()
            .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
            .build();
    private static final Path FORMAT_1 = Path.of("src/test/resources/formats/1");

    @ParameterizedTest
    @ValueSource(strings = {"old-defaults-result.json", "old-defaults-job.json"})
    void aResultIsStillTheValidPlanThatItWasAndItsJobGoesOn(String name) throws IOException {
        StylePlan plan = JsonFiles.readStyleResult(FORMAT_1.resolve(name)).chosen();
        CutPlan again = Evaluator.evaluate(plan.lead().problem(), plan.lead().lays());
        assertThat(again.undercut()).isEqualTo(2);
        assertThat(again.violations()).isEmpty();
        assertThat(again.cost()).isEqualByComparingTo(plan.cost());

        StyleResult next =
                Replan.of(plan, Actuals.builder().spreadAsPlanned(2).build()).solve();
        assertThat(next.warnings()).isEmpty();
        assertThat(next.chosen().changes()).isEmpty();
        assertThat(next.chosen().job()).isEqualTo(plan.job());
        assertThat(Job.of(next.chosen()).holds(Job.of(plan))).isTrue();
        assertThat(Texts.result(Texts.of(next)).plans()).isEqualTo(next.plans());
    }

    @Test
    void aProblemGetsTodaysDefaults() {
        Constraints rules = Texts.problem("""
    {"formatVersion": 1, "order": {"colors": ["A"], "sizes": ["S"], "quantities": [[9]]},
     "constraints": {"fabric": {"sizeLengths": [1], "rolls": [{"id": "1", "color": "A", "length": 20}]}}}""").constraints();
        assertThat(rules.undercutInForce()).contains(Allowance.none());
        assertThat(rules.fabric().rollLengthError()).isEqualByComparingTo("0.01");
    }

    @Test
    void anErrorOfZeroIsKeptUntilThereAreRolls() {
        Order order = Order.builder().sizes("S").color("A", 9).build();
        Constraints exact = Constraints.builder()
                .fabric(Fabric.builder().rollLengthError(0).build())
                .build();
        Fabric read = Texts.problem(Texts.of(Style.of(order, exact))).constraints().fabric().toBuilder()
                .rolls(List.of())
                .build();
        assertThat(read.rollLengthError()).isZero();
        assertThat(read.markerLengthError()).isEqualByComparingTo("0.01");
    }

    private static Job job(String name) throws IOException {
        return Job.of(JsonFiles.readStyleResult(FORMAT_1.resolve(name)).chosen());
    }

    private static Job after(Job job, String sheets) throws IOException {
        return job.record(ActualsReader.of(job).read(FORMAT_1.resolve(sheets)).actuals());
    }

    @Test
    void aJobGoesOnFromItsFilledInWorkbookAndItsFirmLaysStay() throws IOException {
        Job job = job("chino-2.json");
        StylePlan next =
                Replan.of(after(job, "chino-2-filled.xlsx")).solve(BRIEF).chosen();
        assertThat(next.job()).isEqualTo(job.id());
        assertThat(next.lays(0))
                .filteredOn(lay -> lay.status() == LayStatus.SPREAD)
                .extracting(lay -> lay.number() + ": " + lay.lay().totalPlies())
                .containsExactly("1: 34", "2: 64", "3: 63");
        assertThat(next.changes()).extracting(LayChange::lay).doesNotContain(5, 7, 8);
    }

    @Test
    void aWorkbookThatTheReleaseEnteredChangesNothingAndItsOldSheetIssuesNothing() throws IOException {
        Job job = job("chino-3.json");
        assertThat(after(job, "chino-2-filled.xlsx").preview().after().changes())
                .isEmpty();
        assertThatThrownBy(() -> after(job, "chino-2-on-table.xlsx"))
                .hasMessageContainingAll("Lay 4", "Navy:72", "Navy:3");
    }

    @Test
    void anEditedWorkbookIsTheJobsNextRevisionAndTicketsKeepTheirCodes() throws IOException {
        Job job = job("chino-3.json");
        StylePlan next = after(job, "chino-3-edited.xlsx").preview().after();
        assertThat(List.of(next.job(), next.revision())).containsExactly(job.id(), 4);
        assertThat(next.changes()).extracting(LayChange::lay).containsExactly(17);
        List<String> printed = Files.readAllLines(FORMAT_1.resolve("chino-3-bundles.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1)[11])
                .toList();
        assertThat(Bundles.tickets(job.plan(), Bundling.of(60).byShade()))
                .extracting(Ticket::code)
                .isEqualTo(printed);
        assertThat(Bundles.tickets(
                        Replan.of(after(job, "chino-3-edited.xlsx"))
                                .solve(BRIEF)
                                .chosen(),
                        Bundling.of(60).byShade()))
                .filteredOn(ticket -> ticket.bundle().lay() <= 3)
                .isNotEmpty()
                .allMatch(ticket -> printed.contains(ticket.code()));
    }

    @Test
    void aHostsCostModelIsBoundAgainByItsName() throws IOException {
        CostModel own = new CostModel() {
            @Override
            public double cost(Lay lay, Marker marker) {
                return lay.totalPlies();
            }

            @Override
            public String name() {
                return "by-height";
            }
        };
        Order order = Order.builder().sizes("S").color("A", 9).build();
        String saved = Texts.of(StylePlanner.solve(Style.of(
                order,
                Constraints.builder()
                        .maxPlies(5)
                        .maxGarments(1)
                        .costs(Costs.builder().model(own).build())
                        .build())));
        Actuals news = Actuals.builder().spread(1, 3).build();
        assertThat(Replan.of(Json.readJob(Texts.open(saved), own).record(news))
                        .solve()
                        .chosen()
                        .cost())
                .isEqualByComparingTo("9");
        assertThatThrownBy(() ->
                        Replan.of(Json.readJob(Texts.open(saved)).record(news)).solve())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("by-height");
    }
}
