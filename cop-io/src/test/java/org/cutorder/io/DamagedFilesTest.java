package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.Order;

/** A damaged file gives an order or an InputException: never another exception, and never a hang. */
class DamagedFilesTest {
    private static final List<String> SPLINTERS = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\"",
            "-",
            ".",
            "0",
            "99999999999",
            "1e400",
            "[",
            "]",
            "{",
            "}",
            ":",
            "null",
            "Total",
            "Size",
            "Color",
            "Qty",
            "Style",
            "XL",
            ",,,",
            "\u0000",
            "é");

    private static byte[] damaged(byte[] whole, Random random) {
        StringBuilder text = new StringBuilder(new String(whole, StandardCharsets.ISO_8859_1));
        for (int blows = 1 + random.nextInt(4); blows > 0 && text.length() > 0; blows--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(12));
            switch (random.nextInt(5)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.setCharAt(from, (char) random.nextInt(256));
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                default ->
                    text.replace(
                            from, random.nextBoolean() ? from : to, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
        }
        return text.substring(0, random.nextInt(12) == 0 ? random.nextInt(text.length() + 1) : text.length())
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void givesAnOrderOrAClearError(Callable<Order> reader) {
        org.junit.jupiter.api.Assertions.assertTimeoutPreemptively(Duration.ofSeconds(60), () -> {
            try {
                assertThat(reader.call().colors()).isNotEmpty();
            } catch (InputException refused) {
                assertThat(refused.getMessage()).hasSizeGreaterThan(15).doesNotContain("Exception", "java.");
            }
        });
    }

    @Property(tries = 4000, seed = "1")
    void text(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/orders"))) {
            List<Path> samples = files.sorted().toList();
            byte[] bytes = damaged(Files.readAllBytes(samples.get(random.nextInt(samples.size()))), random);
            givesAnOrderOrAClearError(() ->
                    OrderReader.create().read(new ByteArrayInputStream(bytes)).order());
        }
    }

    @Property(tries = 200, seed = "2")
    void workbooks(@ForAll long seed) throws IOException {
        byte[] bytes = damaged(WorkbookTest.sample(), new Random(seed));
        givesAnOrderOrAClearError(
                () -> OrderReader.create().read(new ByteArrayInputStream(bytes)).order());
    }

    @Property(tries = 2000, seed = "3")
    void json(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String problem = new String(
                damaged(Files.readAllBytes(JsonFilesTest.FORMATS.resolve("problem.json")), random),
                StandardCharsets.UTF_8);
        String result = new String(
                damaged(Files.readAllBytes(JsonFilesTest.FORMATS.resolve("result.json")), random),
                StandardCharsets.UTF_8);
        givesAnOrderOrAClearError(() -> JsonFiles.parseProblem(problem).order());
        givesAnOrderOrAClearError(() -> JsonFiles.parseResult(result).problem().order());
    }
}
