package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.search.portfolio.Portfolios;
import org.cutorder.json.Json;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundles;
import org.cutorder.style.Edit;
import org.cutorder.style.Job;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Replan;
import org.cutorder.style.RollReport;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StylePlanner;

/** Plays weeks in which reports come late, twice and out of date, and holds the job to a model that only counts. */
class JobLogTest {
    private static final SolveOptions BRIEF = SolveOptions.builder()
            .algorithm(new Portfolios(Portfolios.BRIEF_WORK, false))
            .build();
    private static final Order ORDER = Order.builder()
            .sizes("S", "M")
            .color("Navy", 60, 60)
            .color("Sand", 20, 40)
            .build();
    private static final int DAYS = 7;

    /** What the floor says of one lay: its rolls, and its spoiled garments of Navy M. */
    private record Report(int lay, int revision, List<RollReport> rolls, int spoiled) {
        Actuals actuals() {
            return Actuals.builder()
                    .revision(revision)
                    .confirmed(true)
                    .spread(lay, rolls)
                    .spoiled("Navy", "M", spoiled, lay)
                    .build();
        }
    }

    private Random random;

    /** By id, what each roll really had, and has now. */
    private final Map<String, Integer> whole = new HashMap<>();

    private final Map<String, Integer> left = new HashMap<>();
    private final Set<Integer> onTheFloor = new HashSet<>();
    private final List<Report> onTheirWay = new ArrayList<>();
    private final List<Actuals> sent = new ArrayList<>();

    /** The model: by lay, the latest report that has arrived. */
    private final Map<Integer, Report> arrived = new TreeMap<>();

    private Job start() {
        List<Roll> rolls = IntStream.range(0, 12)
                .mapToObj(k -> Roll.of("R" + k, k < 7 ? "Navy" : "Sand", 30 + random.nextInt(20)))
                .toList();
        rolls.forEach(roll -> whole.put(roll.id(), roll.length().intValue() + random.nextInt(-3, 2)));
        left.putAll(whole);
        Fabric fabric = Fabric.builder()
                .sizeLengths(1, 1)
                .rollLengthError(0)
                .markerLengthError(0)
                .rolls(rolls)
                .build();
        return Job.of(StylePlanner.solve(
                        Style.of(
                                ORDER,
                                Constraints.builder()
                                        .maxPlies(8)
                                        .maxGarments(3)
                                        .fabric(fabric)
                                        .build()),
                        BRIEF)
                .withJob("PO-7")
                .chosen());
    }

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void noFactIsLostOrCountedTwice(@ForAll long seed) throws IOException {
        Stream.of(onTheFloor, onTheirWay, sent).forEach(Collection::clear);
        arrived.clear();
        random = new Random(seed);
        Job job = start();
        for (int day = 1; day <= DAYS; day++) {
            work(job.plan());
            job = edited(job);
            Job morning = job;
            List<Report> post =
                    onTheirWay.stream().filter(any -> random.nextBoolean()).toList();
            job = repeated(delivered(job, post));
            assertThat(facts(job)).isEqualTo(facts(reversed(morning, post)));
            job = reloaded(Job.of(Replan.of(reloaded(job)).solve(BRIEF).chosen()));
            check(job);
        }
        job = Job.of(Replan.of(repeated(delivered(job, List.copyOf(onTheirWay))))
                .solve(BRIEF)
                .chosen());
        check(job);
        assertThat(arrived.keySet()).isEqualTo(onTheFloor).isNotEmpty();
        assertThat(job.plan().lead().problem().constraints().fabric().rolls())
                .filteredOn(roll -> left.get(roll.id()) < whole.get(roll.id()))
                .allSatisfy(roll ->
                        assertThat(roll.length()).isEqualByComparingTo(BigDecimal.valueOf(whole.get(roll.id()))));
    }

    /** Spreads some lays as far as their rolls go, and corrects the spoiled garments of some that the job knows. */
    private void work(StylePlan plan) {
        for (JobLay lay : plan.lays(0)) {
            if (random.nextInt(5) == 0 && onTheFloor.add(lay.number())) {
                int ply = lay.lay().markerGarments();
                List<RollReport> rolls = lay.lay().rolls().stream()
                        .map(use -> {
                            int plies = Math.min(use.plies(), left.get(use.id()) / ply);
                            return RollReport.of(use.id(), plies)
                                    .withLeft(left.merge(use.id(), -plies * ply, Integer::sum));
                        })
                        .toList();
                onTheirWay.add(new Report(lay.number(), plan.revision(), rolls, random.nextInt(3)));
            } else if (lay.status() == LayStatus.SPREAD
                    && random.nextInt(8) == 0
                    && onTheirWay.stream().noneMatch(report -> report.lay == lay.number())) {
                onTheirWay.add(
                        new Report(lay.number(), plan.revision(), arrived.get(lay.number()).rolls, random.nextInt(3)));
            }
        }
    }

    /** The planner does not know what has been spread, so the lay may be. */
    private Job edited(Job job) {
        List<JobLay> open = job.plan().lays(0).stream()
                .filter(lay -> lay.status() == LayStatus.FIRM)
                .toList();
        if (open.isEmpty() || random.nextBoolean()) {
            return job;
        }
        int lay = open.get(random.nextInt(open.size())).number();
        Edit edit = List.of(
                        Edit.plies(lay, 1 + random.nextInt(4), 0),
                        Edit.ratio(lay, 1, 1),
                        Edit.drop(lay),
                        Edit.pin(lay, true),
                        Edit.add(new int[] {0, 1}, new int[] {0, 2}))
                .get(random.nextInt(5));
        sent.add(Actuals.builder().revision(job.plan().revision()).edit(edit).build());
        return job.record(sent.get(sent.size() - 1));
    }

    private Job delivered(Job before, List<Report> reports) {
        Job job = before;
        for (Report report : reports) {
            job = job.record(report.actuals());
            onTheirWay.remove(report);
            sent.add(report.actuals());
            arrived.put(report.lay, report);
        }
        return job;
    }

    private static Job reversed(Job before, List<Report> reports) {
        Job job = before;
        for (int k = reports.size() - 1; k >= 0; k--) {
            job = job.record(reports.get(k).actuals());
        }
        return job;
    }

    private Job repeated(Job job) {
        sent.forEach(old -> assertThat(job.record(old)).isEqualTo(job));
        return job;
    }

    /** The rolls as they are known, and the lays that are fixed. */
    private static Style facts(Job job) {
        return job.preview().after().style();
    }

    /** From a result file, or from its events as a host's rows. */
    private Job reloaded(Job job) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Json.write(job, file);
        Job read = random.nextBoolean()
                ? Json.readJob(new ByteArrayInputStream(file.toByteArray()))
                : Job.replay(
                        job.id(),
                        Texts.problem(Texts.of(job.style())).style(),
                        job.events().stream()
                                .map(Json::toJson)
                                .map(Json::readEvent)
                                .toList());
        assertThat(read).isEqualTo(job);
        assertThat(read.plan().lays(0)).isEqualTo(job.plan().lays(0));
        assertThat(Bundles.of(read.plan(), 5)).isEqualTo(Bundles.of(job.plan(), 5));
        return read;
    }

    private void check(Job job) {
        Map<Integer, List<RollUse>> counted = new TreeMap<>();
        arrived.forEach((lay, report) -> counted.put(
                lay,
                report.rolls.stream()
                        .filter(roll -> roll.plies() > 0)
                        .map(roll -> new RollUse(roll.id(), roll.plies()))
                        .toList()));
        counted.values().removeIf(List::isEmpty);
        assertThat(job.id()).isEqualTo("PO-7");
        assertThat(job.plan().lays(0).stream()
                        .filter(lay -> lay.status() == LayStatus.SPREAD)
                        .collect(Collectors.toMap(
                                JobLay::number, lay -> lay.lay().rolls())))
                .isEqualTo(counted);
        assertThat(job.plan().lead().problem().order().quantity(0, 1))
                .isEqualTo(
                        60 + arrived.values().stream().mapToInt(Report::spoiled).sum());
        assertThat(job.plan().lead().undercut()).isZero();
    }
}
