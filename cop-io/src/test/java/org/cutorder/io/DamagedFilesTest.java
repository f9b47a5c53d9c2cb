package org.cutorder.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Cancellation;
import org.cutorder.api.SolveOptions;
import org.cutorder.style.Actuals;
import org.cutorder.style.Bundles;
import org.cutorder.style.Replan;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.StyleResult;

/** A damaged file gives a result or an InputException: never another exception, and never a hang. */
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

    private static final List<byte[]> ORDERS = texts("orders");
    private static final List<byte[]> ROLLS = texts("rolls");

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

    private static void givesAResultOrAClearError(Callable<?> reader) {
        org.junit.jupiter.api.Assertions.assertTimeoutPreemptively(Duration.ofSeconds(60), () -> {
            try {
                assertThat(reader.call()).isNotNull();
            } catch (InputException refused) {
                assertThat(refused.getMessage()).hasSizeGreaterThan(15).doesNotContain("Exception", "java.");
            }
        });
    }

    /** The sample files of a folder that are text, HTML and XML among them, and the shapes of the same name. */
    private static List<byte[]> texts(String name) {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources", name))) {
            List<byte[]> texts = new ArrayList<>();
            for (Path file : files.filter(path -> !path.toString().matches(".*(xlsx|json)"))
                    .sorted()
                    .toList()) {
                texts.add(Files.readAllBytes(file));
            }
            Shapes.of(name + ".txt").forEach(shape -> texts.add(shape.text().getBytes(StandardCharsets.UTF_8)));
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream damagedOne(List<byte[]> samples, long seed) {
        Random random = new Random(seed);
        return new ByteArrayInputStream(damaged(samples.get(random.nextInt(samples.size())), random));
    }

    @Property(tries = 3000, seed = "1")
    void orders(@ForAll long seed) {
        givesAResultOrAClearError(() -> OrderReader.create().read(damagedOne(ORDERS, seed)));
    }

    @Property(tries = 1500, seed = "4")
    void rolls(@ForAll long seed) {
        givesAResultOrAClearError(() -> RollReader.create().read(damagedOne(ROLLS, seed)));
    }

    @Property(tries = 1000, seed = "5")
    void mappings(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] order = ORDERS.get(random.nextInt(ORDERS.size()));
        givesAResultOrAClearError(() -> {
            byte[] saved = OrderReader.create()
                    .read(new ByteArrayInputStream(order))
                    .mapping()
                    .orElseThrow()
                    .toJson()
                    .getBytes(StandardCharsets.UTF_8);
            boolean ownFault = random.nextBoolean();
            return OrderReader.create()
                    .mapping(SheetMapping.parse(
                            new String(ownFault ? damaged(saved, random) : saved, StandardCharsets.UTF_8)))
                    .read(new ByteArrayInputStream(ownFault ? order : damaged(order, random)));
        });
    }

    /** A ledger that still reads must also give bundles and a next revision, or a clear refusal. */
    @Property(tries = 400, seed = "7")
    void ledgers(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String whole = Files.readString(JsonFilesTest.FORMATS.resolve("job-result.json"));
        List<MatchResult> numbers = Pattern.compile("\\d+")
                .matcher(whole)
                .region(whole.indexOf("\"ledger\""), whole.lastIndexOf("\"shares\""))
                .results()
                .toList();
        MatchResult hit = numbers.get(random.nextInt(numbers.size()));
        String text = whole.substring(0, hit.start())
                + List.of("0", "-1", "1", "3", "77", "2147483647").get(random.nextInt(6))
                + whole.substring(hit.end());
        Cancellation atOnce = new Cancellation();
        atOnce.cancel();
        try {
            StylePlan plan = Texts.result(text).mostAccurate();
            assertThat(Bundles.of(plan, 20)).isNotNull();
            StyleResult next = Replan.of(plan, Actuals.builder().issued(2).build())
                    .solve(SolveOptions.builder().cancellation(atOnce).build());
            assertThat(next.plans()).hasSize(1);
        } catch (BadInputException refused) {
            assertThat(refused.getMessage()).hasSizeGreaterThan(15).doesNotContain("Exception", "java.");
        }
    }

    @Property(tries = 300, seed = "2")
    void workbooks(@ForAll long seed) throws IOException {
        InputStream in = damagedOne(List.of(WorkbookTest.sample(), WorkbookTest.oldSample()), seed);
        givesAResultOrAClearError(() -> OrderReader.create().read(in));
    }

    @Property(tries = 600, seed = "6")
    void partsOfWorkbooks(@ForAll long seed) {
        RawWorkbook book = new RawWorkbook()
                .sheet("Order", "Color|S|M|Total", "Navy|1|=B2*2|=SUM(B2:C2)>0", "<c r='A3' t='s'><v>0</v></c>|3|4|7");
        book.parts.put("xl/sharedStrings.xml", "<sst><si><t>Red</t></si></sst>");
        book.parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='3'/></cellXfs></styleSheet>");
        Random random = new Random(seed);
        book.parts.compute(
                List.copyOf(book.parts.keySet()).get(random.nextInt(3)),
                (name, xml) ->
                        new String(damaged(xml.getBytes(StandardCharsets.UTF_8), random), StandardCharsets.UTF_8));
        givesAResultOrAClearError(book::read);
    }

    @Property(tries = 1000, seed = "7")
    void plans(@ForAll long seed) {
        InputStream in = damagedOne(List.of(PlanFileTest.CSV.getBytes(StandardCharsets.UTF_8)), seed);
        givesAResultOrAClearError(
                () -> PlanFile.read(in, Style.of(PlanFileTest.PROBLEM.order(), PlanFileTest.PROBLEM.constraints())));
    }

    @Property(tries = 1000, seed = "3")
    void json(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String problem = new String(
                damaged(Files.readAllBytes(JsonFilesTest.FORMATS.resolve("problem.json")), random),
                StandardCharsets.UTF_8);
        String result = new String(
                damaged(Files.readAllBytes(JsonFilesTest.FORMATS.resolve("result.json")), random),
                StandardCharsets.UTF_8);
        givesAResultOrAClearError(() -> Texts.problem(problem).order());
        givesAResultOrAClearError(() -> JsonFiles.parseResult(result).problem().order());
    }
}
