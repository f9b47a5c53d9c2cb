package org.cutorder.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.cutorder.core.search.portfolio.Portfolios;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of the benchmarks. */
@Command(name = "cop-benchmarks/run", mixinStandardHelpOptions = true, scope = CommandLine.ScopeType.INHERIT)
public final class Benchmarks {
    @Option(
            names = "--quick",
            scope = CommandLine.ScopeType.INHERIT,
            description = "A tiny run that only shows that the benchmark works.")
    boolean quick;

    @Option(
            names = "--out",
            scope = CommandLine.ScopeType.INHERIT,
            paramLabel = "FOLDER",
            description = "Where results go; target/benchmarks by default.")
    Path out = Path.of("target", "benchmarks");

    private Benchmarks() {}

    /** Runs one benchmark. */
    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    static int run(String... arguments) {
        return new CommandLine(new Benchmarks())
                .setExecutionExceptionHandler((failure, line, parsed) -> {
                    if (!(failure instanceof IllegalArgumentException || failure instanceof IOException)) {
                        throw failure;
                    }
                    line.getErr().println(failure);
                    return 2;
                })
                .execute(arguments);
    }

    private Path folder(String name) throws IOException {
        return Files.createDirectories(out.resolve(quick ? name + "-quick" : name));
    }

    @Command(
            description =
                    "The paper's tables and figures, with auto and an ablation. It goes on from an interrupted run.")
    void paper() throws IOException {
        System.out.println((quick ? PaperStudy.quick() : PaperStudy.full()).run(folder("paper")));
    }

    @Command(description = "Gaps to the references of the problem files in some folders.")
    void quality(
            @Parameters(paramLabel = "FOLDER", arity = "1..*") List<Path> folders,
            @Option(names = "--seconds", defaultValue = "5") double seconds,
            @Option(names = "--seeds", defaultValue = "3") int seeds)
            throws IOException {
        for (Path problems : folders) {
            Path results =
                    folder("quality/" + problems.toAbsolutePath().normalize().getFileName());
            System.out.println(new Quality(Duration.ofMillis(quick ? 100 : (long) (1000 * seconds)), quick ? 1 : seeds)
                    .run(problems, results));
        }
    }

    @Command(
            name = "leave-out",
            description = "What each search of auto is worth, on the shipped problems or on others.")
    void leaveOut(
            @Parameters(paramLabel = "FOLDER", defaultValue = "cop-benchmarks/guard") Path problems,
            @Option(names = "--seeds", defaultValue = "4") int seeds,
            @Option(
                            names = "--work",
                            defaultValue = "Infinity",
                            description = "Most work of a solve; 1e9 is about a second.")
                    double work,
            @Option(names = "--without", split = ",", paramLabel = "SEARCH[+SEARCH]") @Nullable List<String> without)
            throws IOException {
        System.out.println(new LeaveOut(
                        quick ? 1 : seeds,
                        quick ? Portfolios.BRIEF_WORK : work,
                        Objects.requireNonNullElse(without, List.of()))
                .run(
                        Orders.filesIn(problems).stream()
                                .limit(quick ? 1 : Long.MAX_VALUE)
                                .toList(),
                        folder("leave-out")));
    }

    @Command(description = "How soon a room has a plan, how that grows, and its schedule beside CP-SAT's.")
    void room() throws IOException {
        System.out.println(new RoomSpeed(quick).run(folder("room")));
    }

    @Command(description = "The time of a report and of opening a stored room, with a year's history and with none.")
    void store() throws IOException {
        System.out.println(new StoreSpeed(quick).run(folder("store")));
    }

    @Command(description = "auto beside a CP-SAT model of the whole problem.")
    void peer() throws IOException {
        System.out.println(new PeerRace(quick).run(folder("peer")));
    }

    @Command(description = "The decouplers' time and error on markers from DMOA's populations.")
    void decouplers() throws IOException {
        System.out.println(new DecouplerRace(quick).run(folder("decouplers")));
    }

    @Command(description = "JMH benchmarks of the decouplers and the evaluator.")
    void micro() throws IOException, org.openjdk.jmh.runner.RunnerException {
        MicroBenchmarks.run(quick, folder("micro"));
    }

    @Command(description = "How soon each algorithm and decoupler returns after a time limit or a cancellation.")
    void latency() throws IOException {
        System.out.println(new Latency(quick).run(folder("latency")));
    }

    @Command(description = "Time and memory as orders grow.")
    void scale() throws IOException {
        System.out.println(new Scaling(quick).run(folder("scale")));
    }

    @Command(description = "What following cop saves on a simulated floor, and how near its forecasts come.")
    void floor() throws IOException {
        System.out.println(new FloorStudy(quick).run(folder("floor")));
    }

    @Command(description = "How many jobs finish on a simulated floor with the fabric that cop says to buy.")
    void buy() throws IOException {
        System.out.println(new BuyStudy(quick).run(folder("buy")));
    }

    @Command(description = "The time to write each format at the stated limits.")
    void outputs() throws IOException {
        System.out.println(new OutputStudy(quick).run(folder("outputs")));
    }

    @Command(description = "The time and memory of planning from rolls, as the rolls grow.")
    void rolls() throws IOException {
        System.out.println(new RollStudy(quick).run(folder("rolls")));
    }

    @Command(description = "The time of a re-plan after one lay of a 600-roll job, beside that of its first solve.")
    void replan() throws IOException {
        System.out.println(new ReplanSpeed(quick).run(folder("replan")));
    }

    @Command(description = "The time of an edit and its preview, in a job of over 100 lays.")
    void preview() throws IOException {
        System.out.println(new PreviewSpeed(quick).run(folder("preview")));
    }

    @Command(description = "The time to read one style of a large buy plan.")
    void sheets() throws IOException {
        System.out.println(new SheetSpeed(quick).run(folder("sheets")));
    }

    @Command(description = "Memory and threads over many solves and OR-Tools calls.")
    void soak() throws IOException {
        System.out.println(new Soak(quick).run(folder("soak")));
    }

    @Command(description = "Records the figures that the tests hold the plans to, and shows what moved.")
    void guard(@Parameters(paramLabel = "FOLDER", defaultValue = "cop-benchmarks/guard") Path problems)
            throws IOException {
        System.out.println(new Guard(problems).record());
    }
}
