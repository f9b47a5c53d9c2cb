package org.cutorder.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import org.cutorder.api.Roll;
import org.cutorder.style.Actuals;

/** A process that uses a store. It prints a line for each thing that the store has acknowledged. */
final class Worker {
    static final List<String> JOBS = List.of("A", "B", "C", "D", "E", "F", "G", "H");

    private Worker() {}

    static Process start(Shop shop, String role, int number, int count, Path log) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Dorg.sqlite.tmpdir=" + log.getParent(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Worker.class.getName(),
                        shop.url(),
                        role,
                        String.valueOf(number),
                        String.valueOf(count))
                .redirectOutput(log.toFile())
                .redirectError(Path.of(log + ".err").toFile())
                .start();
    }

    /**
     * Each sender has reports of its own, for each job in turn: a lay that is spread, spoiled garments, and then a
     * further roll each.
     */
    static Actuals report(int sender, int turn) {
        Actuals.Builder report =
                Actuals.builder().job(JOBS.get((sender + turn) % JOBS.size())).confirmed(true);
        if (turn == 0 && sender < JOBS.size()) {
            return report.spreadAsPlanned(1).build();
        }
        return (turn % 40 == 1 && sender < JOBS.size()
                        ? report.spoiled("Navy", Shop.SIZES.get(turn / 40 % 3), 4 + turn / 120)
                        : report.roll(Roll.of(sender + "-" + turn, "Olive", 40)))
                .build();
    }

    public static void main(String[] arguments) throws IOException {
        RoomStore store = new Shop(arguments[0]).open();
        int number = Integer.parseInt(arguments[2]);
        if (arguments[1].equals("plan")) {
            // It goes on until its input is closed, and then plans once more.
            CompletableFuture<Void> closed = CompletableFuture.runAsync(() -> new Scanner(System.in).hasNext());
            for (boolean last = false; !last; ) {
                last = closed.isDone();
                store.plan(
                        Shop.MONDAY,
                        Shop.quick().toBuilder()
                                .timeLimit(Duration.ofMillis(200))
                                .build());
                System.out.println("planned");
            }
        }
        for (int turn = 0; arguments[1].equals("record") && turn < Integer.parseInt(arguments[3]); turn++) {
            store.as(number + "/" + turn).record(report(number, turn));
            System.out.println(number + "/" + turn);
        }
    }
}
