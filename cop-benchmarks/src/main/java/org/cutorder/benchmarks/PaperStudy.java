package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.algorithms.Baselines;
import org.cutorder.algorithms.nsga.Nsga2;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Decoupler;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Dmoa;
import org.cutorder.core.evolution.DmoaOperators;
import org.cutorder.core.evolution.Evolution;
import org.cutorder.core.evolution.MarkerEncoding;
import org.cutorder.core.evolution.Mating;
import org.cutorder.core.evolution.Schedule;
import org.cutorder.ortools.LpDecoupler;

/**
 * The experiments of Dong et al., with {@code auto} and an ablation of DMOA. Enter your own algorithm or decoupler, and
 * it gets a row in each table and a place in each figure.
 *
 * <pre>{@code
 * PaperStudy.full().enter("mine", SolveOptions.builder().algorithm(mine).build()).run(Path.of("study"));
 * }</pre>
 *
 * <p>Each run is appended to {@code runs.csv} as it ends, and a study goes on from the runs that it finds there. So
 * after changing an algorithm, give it a new name or use a new folder.
 */
public final class PaperStudy {
    static final String DMOA = "DMOA";
    static final String LATTICE = "DMOA (lattice)";
    static final List<String> UNSTOPPED = List.of("DMOA (lp), no early stop", "DMOA (lattice), no early stop");
    static final String AUTO = "auto";
    static final List<String> PAPER_SIX = List.of("NSGA-II", "NSGA-II-LP", "NSGA-II-TR", "SA-GA", "MOPSO-LP", DMOA);

    private final int seeds;
    private final Map<String, SolveOptions> entrants = new LinkedHashMap<>();
    private final Map<String, SolveOptions> ablations = new LinkedHashMap<>();

    private final List<SolveOptions> unstopped;

    private PaperStudy(int seeds, Schedule schedule, SolveOptions auto) {
        this.seeds = seeds;
        Baselines baselines =
                Baselines.of(schedule.populationSize(), schedule.generations(), schedule.stallGenerations());
        Decoupler lp = new LpDecoupler();
        Dmoa dmoa = Dmoa.builder()
                .populationSize(schedule.populationSize())
                .generations(schedule.generations())
                .build();
        List<Algorithm> others = List.of(
                baselines.nsga2(), baselines.nsga2Lp(lp), baselines.nsga2Tr(), baselines.saGa(), baselines.mopsoLp(lp));
        for (int i = 0; i < others.size(); i++) {
            entrants.put(
                    PAPER_SIX.get(i),
                    SolveOptions.builder().algorithm(others.get(i)).build());
        }
        entrants.put(DMOA, SolveOptions.builder().algorithm(dmoa).decoupler(lp).build());
        entrants.put(LATTICE, SolveOptions.builder().algorithm(dmoa).build());
        entrants.put(AUTO, auto);
        Dmoa patient = Dmoa.builder()
                .populationSize(schedule.populationSize())
                .generations(schedule.generations())
                .stallGenerations(schedule.generations())
                .build();
        unstopped = List.of(
                SolveOptions.builder().algorithm(patient).decoupler(lp).build(),
                SolveOptions.builder().algorithm(patient).build());
        Mating whole = DmoaOperators.PAPER.mating(schedule.generations());
        Mating plain = Nsga2.mating(1, 0.1);
        ablate("NSGA-II's crossover", schedule, new Mating(whole.partner(), plain.crossover(), 1, whole.mutation()));
        ablate("NSGA-II's mutation", schedule, new Mating(whole.partner(), whole.crossover(), 1, plain.mutation()));
        ablate(
                "no parent from the archive",
                schedule,
                new Mating(plain.partner(), whole.crossover(), 1, whole.mutation()));
    }

    private void ablate(String name, Schedule schedule, Mating mating) {
        ablations.put(
                name,
                SolveOptions.builder()
                        .algorithm(context -> Evolution.run(context, schedule, new MarkerEncoding(context), mating))
                        .build());
    }

    /** Ten seeds, with the paper's parameters. */
    public static PaperStudy full() {
        return new PaperStudy(10, Schedule.PAPER, SolveOptions.defaults());
    }

    /** Two seeds and tiny runs: it shows that everything works, and its figures mean nothing. */
    public static PaperStudy quick() {
        return new PaperStudy(
                2,
                new Schedule(10, 2, 2, 10),
                SolveOptions.builder().timeLimit(Duration.ofMillis(100)).build());
    }

    /** Adds an entrant, which runs with these options and the study's seeds. */
    public PaperStudy enter(String name, SolveOptions options) {
        if (ablations.containsKey(name) || UNSTOPPED.contains(name) || entrants.putIfAbsent(name, options) != null) {
            throw new IllegalArgumentException(
                    "there is an entrant named \"" + name + "\" already; choose another name");
        }
        return this;
    }

    /**
     * Runs what is still to run, writes the report and its figures in the folder, and returns the report as Markdown.
     */
    public String run(Path folder) throws IOException {
        Files.createDirectories(folder);
        Runs runs = new Runs(folder.resolve("runs.csv"), seeds);
        for (int order = 4; order >= 1; order--) {
            for (Map.Entry<String, SolveOptions> entrant : entrants.entrySet()) {
                if (order >= 3 || List.of(DMOA, LATTICE, AUTO).contains(entrant.getKey())) {
                    runs.complete(entrant.getKey(), order, entrant.getValue());
                }
            }
        }
        for (Map.Entry<String, SolveOptions> ablation : ablations.entrySet()) {
            runs.complete(ablation.getKey(), 4, ablation.getValue());
        }
        for (int i = 0; i < UNSTOPPED.size(); i++) {
            runs.complete(UNSTOPPED.get(i), 1, unstopped.get(i));
        }
        List<String> names = List.copyOf(entrants.keySet());
        PaperFigures.draw(runs, names, folder);
        return new PaperTables(runs)
                .write(names, List.copyOf(ablations.keySet()))
                .save(folder);
    }
}
