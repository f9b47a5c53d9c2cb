package org.cutorder.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.cutorder.api.Algorithm;
import org.cutorder.api.Cancellation;
import org.cutorder.api.Problem;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.Auto;
import org.cutorder.core.Dmoa;
import org.cutorder.core.LatticeDecoupler;
import org.cutorder.core.Planner;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs solves on the newest other JDK under {@code /usr/lib/jvm}, and is skipped if none is of version 21 or later. */
@Timeout(120)
class OtherJvmsTest {
    private static String runOnNewJvm(Class<?> program) throws Exception {
        File[] homes = Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0]);
        Optional<File> newest = Arrays.stream(homes)
                .filter(home -> version(home) >= 21)
                .max(Comparator.comparingInt(OtherJvmsTest::version));
        Assumptions.assumeTrue(newest.isPresent(), "there is no JDK 21 or later");
        Process process = new ProcessBuilder(
                        newest.get() + "/bin/java",
                        "-Djdk.virtualThreadScheduler.parallelism=1",
                        "-Djdk.virtualThreadScheduler.maxPoolSize=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        program.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static int version(File home) {
        try {
            Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                    .matcher(Files.readString(home.toPath().resolve("release")));
            return version.find() ? Integer.parseInt(version.group(1)) : 0;
        } catch (IOException notAJdk) {
            return 0;
        }
    }

    static final class Fingerprints {
        public static void main(String[] arguments) {
            System.out.print(all());
        }

        static String all() {
            List<Object> found = new ArrayList<>();
            found.add(Orders.solve(
                            Orders.paper(4),
                            SolveOptions.builder().algorithm(new Dmoa()).seed(1303))
                    .plans());
            for (Algorithm algorithm : Orders.algorithms(new LatticeDecoupler())) {
                found.add(Orders.solve(
                                Orders.generated(2, 3, 900, 1),
                                SolveOptions.builder().algorithm(algorithm))
                        .plans());
            }
            Orders.solve(
                    Orders.paper(1), SolveOptions.builder().algorithm(context -> found.add(draws(context.random()))));
            return found.toString();
        }

        /** Enough of them to reach the tails, which is where the JDKs differ. */
        private static long draws(RandomGenerator random) {
            return LongStream.range(0, 300_000)
                    .map(i -> Arrays.hashCode(new double[] {
                        random.nextGaussian(),
                        random.nextExponential(),
                        random.nextDouble(-3, 7),
                        random.nextFloat(1, 9),
                        random.nextLong(5, 1L << 40),
                        random.ints(2, 0, 7).sum(),
                        random.doubles(1, 2, 5).sum()
                    }))
                    .sum();
        }
    }

    @Test
    void oneSeedGivesOneResult() throws Exception {
        assertThat(runOnNewJvm(Fingerprints.class)).isEqualTo(Fingerprints.all());
    }

    /** On the only carrier, the task that cancels a solve can run only if the solve gives way. */
    static final class SharedCarrier {
        public static void main(String[] arguments) throws Exception {
            Executor virtual = (Executor)
                    Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
            Problem problem = Orders.paper(4);
            for (Algorithm algorithm : List.of(new Auto(), new Dmoa())) {
                Cancellation cancellation = new Cancellation();
                SolveOptions options = SolveOptions.builder()
                        .threads(1)
                        .timeLimit(Duration.ofSeconds(30))
                        .cancellation(cancellation)
                        .algorithm(context -> {
                            virtual.execute(cancellation::cancel);
                            algorithm.search(context);
                        })
                        .build();
                System.out.print(Planner.solveAsync(problem.order(), problem.constraints(), options, virtual)
                                .result()
                                .get()
                                .stopReason()
                        + " ");
            }
        }
    }

    @Test
    void aSolveOnAVirtualThreadLetsTheHostsOtherTasksRun() throws Exception {
        assertThat(runOnNewJvm(SharedCarrier.class)).isEqualTo("CANCELLED CANCELLED ");
    }
}
