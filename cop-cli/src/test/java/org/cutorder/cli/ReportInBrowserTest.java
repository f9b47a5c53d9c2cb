package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutorder.cli.Invocation.cop;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.Code128Reader;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.cutorder.api.CutPlan;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.SolveOptions;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.RoomFiles;
import org.cutorder.io.RoomFormat;
import org.cutorder.room.RoomPlan;
import org.cutorder.room.RoomPlanner;
import org.cutorder.style.Bundle;
import org.cutorder.style.Bundles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.print.PrintOptions;

/**
 * Uses the HTML report and the tickets in headless Chromium. Where there is none it is skipped, unless {@code CI} is
 * set.
 */
class ReportInBrowserTest {
    private static final String HOSTILE = "</script><img src=x onerror=document.title=1>";

    private static ChromeDriver browser;

    @TempDir
    Path folder;

    private static File onPath(String name) {
        Optional<File> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(place -> new File(place, name))
                .filter(File::canExecute)
                .findFirst();
        Assumptions.assumeTrue(found.isPresent() || System.getenv("CI") != null, name + " is not on the PATH");
        return found.orElseThrow();
    }

    @AfterAll
    static void quit() {
        Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
    }

    @BeforeAll
    static void start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--force-device-scale-factor=2",
                        "--window-size=1200,900");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    @Test
    void aPlanIsPickedOnTheChartAndPrintsOneSheetALay() throws IOException {
        Path order = Files.writeString(
                folder.resolve("order.csv"), "Color,S,M,L\nNavy,121,263,140\n" + HOSTILE + ",82,207,95\n");
        Path saved = folder.resolve("plan.json");
        Path page = folder.resolve("plan.html");
        cop("solve", order, "--max-plies 60 --max-garments 6 --size-lengths 1.1,1.2,1.3 -o", saved);
        cop("report", saved, "-o", page);
        PlanningResult result = JsonFiles.readStyleResult(saved).lead();
        CutPlan cheapest = result.cheapest();

        browser.get(page.toUri().toString());
        assertThat(browser.findElements(By.cssSelector(".lay")))
                .hasSameSizeAs(result.mostAccurate().lays());
        List<WebElement> points = browser.findElements(By.cssSelector(".point"));
        assertThat(points).hasSameSizeAs(result.plans()).hasSizeGreaterThan(1);

        points.get(points.size() - 1).click();

        assertThat(browser.findElement(By.id("title")).getText()).isEqualTo("Plan " + points.size());
        assertThat(browser.findElement(By.id("plan")).getText())
                .contains(
                        String.format(Locale.US, "%,.0f", cheapest.cost()),
                        cheapest.cut(0, 1) + " / 263",
                        "(estimated)",
                        "Lower bound",
                        HOSTILE);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat(printedPages()).isEqualTo(1 + cheapest.lays().size());
    }

    @Test
    void aRevisionShowsItsChangesAndPrintsOnlyTheNewSheetsIfAsked() throws IOException {
        Path problem = Files.writeString(folder.resolve("problem.json"), """
{"order": {"colors": ["Navy"], "sizes": ["S"], "quantities": [[60]]}, "constraints": {"maxPlies": 20, "maxGarments": 1, "maxErrorRate": 0}}""");
        Path saved = folder.resolve("plan.json");
        Path page = folder.resolve("plan.html");
        cop("solve", problem, "-o", saved);
        cop(
                "replan",
                saved,
                Files.writeString(folder.resolve("news.json"), "{\"spread\": [{\"lay\": 2, \"plies\": [21]}]}"),
                "-o",
                page);

        browser.get(page.toUri().toString());
        assertThat(browser.findElements(By.cssSelector(".lay h3")))
                .extracting(lay -> lay.getText().substring(0, 10))
                .containsExactly("Lay 2 spre", "Lay 1 firm", "Lay 3 firm");
        assertThat(browser.findElement(By.id("plan")).getText())
                .contains("revision 2", "Changes", "Does not keep maxPlies: lay 2")
                .doesNotContain("obeys every rule");
        assertThat(printedPages()).isEqualTo(3);
        browser.executeScript("document.body.classList.add('only-new')");
        assertThat(printedPages()).isEqualTo(1);
    }

    @Test
    void eachOpenedRollIsDrawnToScaleAndThePickListPrints() throws IOException {
        Path problem = Files.writeString(
                folder.resolve("rolls.json"),
                Files.readString(Path.of("../docs/examples/rolls.json")).replace("R2", HOSTILE));
        Path saved = folder.resolve("plan.json");
        Path page = folder.resolve("plan.html");
        cop("solve", problem, "-o", saved);
        cop("report", saved, "-o", page);
        CutPlan plan = JsonFiles.readStyleResult(saved).lead().mostAccurate();

        browser.get(page.toUri().toString());
        List<WebElement> bars = browser.findElements(By.cssSelector(".bar"));
        assertThat(bars).hasSameSizeAs(plan.openedRolls());
        double longest = plan.openedRolls().stream()
                .mapToDouble(opened -> opened.roll().length().doubleValue())
                .max()
                .orElseThrow();
        for (int i = 0; i < bars.size(); i++) {
            double drawn = bars.get(i).findElements(By.tagName("span")).stream()
                    .mapToInt(piece -> piece.getSize().width)
                    .sum();
            assertThat(longest * drawn / bars.get(i).getSize().width)
                    .isCloseTo(plan.openedRolls().get(i).roll().length().doubleValue(), within(0.5));
        }
        assertThat(browser.findElement(By.id("plan")).getText())
                .contains("Roll changes", "rests on estimated", HOSTILE);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(printedPages()).isEqualTo(2 + plan.lays().size());
    }

    @Test
    void aStyleWithOnePlanHasNoChartAndPrintsTheSheetsOfEveryFabric() throws IOException {
        Path page = folder.resolve("plan.html");
        cop("report", solvedStyle(), "-o", page);
        browser.get(page.toUri().toString());
        assertThat(browser.findElements(By.cssSelector(".point"))).isEmpty();
        assertThat(browser.findElement(By.id("verdict")).getText()).contains("proved");
        assertThat(browser.findElement(By.id("plan")).getText()).contains("shell", "To draw", "Black", "PO-2", HOSTILE);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(browser.findElements(By.cssSelector(".lay"))).hasSize(2);
        assertThat(printedPages()).isBetween(3L, 4L);
    }

    @Test
    void aTicketsBarcodeScansBackToItsBundleAndALiningTicketNamesItsShell() throws Exception {
        Path saved = solvedStyle();
        Path page = folder.resolve("tickets.html");
        cop("bundles", saved, "-o", page);
        List<Bundle> bundles = Bundles.of(JsonFiles.readStyleResult(saved).mostAccurate(), 20);
        browser.get(page.toUri().toString());
        List<WebElement> tickets = browser.findElements(By.cssSelector(".ticket"));
        assertThat(tickets).hasSameSizeAs(bundles);
        for (int i : new int[] {0, bundles.size() - 1}) {
            BufferedImage picture = ImageIO.read(new ByteArrayInputStream(
                    tickets.get(i).findElement(By.tagName("svg")).getScreenshotAs(OutputType.BYTES)));
            int[] pixels = picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
            assertThat(new Code128Reader()
                            .decode(new BinaryBitmap(new HybridBinarizer(
                                    new RGBLuminanceSource(picture.getWidth(), picture.getHeight(), pixels))))
                            .getText())
                    .isEqualTo(bundles.get(i).code());
        }
        assertThat(tickets.get(bundles.size() - 1).getText())
                .contains(
                        HOSTILE,
                        "shell #"
                                + bundles.get(bundles.size() - 1)
                                        .matches()
                                        .get(0)
                                        .bundle());
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        assertThat(printedPages()).isEqualTo(2);
    }

    private Path solvedStyle() throws IOException {
        Path saved = folder.resolve("plan.json");
        cop(
                "solve",
                Files.writeString(folder.resolve("style.json"), StyleCommandsTest.STYLE.replace("lining", HOSTILE)),
                "-o",
                saved);
        return saved;
    }

    private static long printedPages() {
        byte[] pdf =
                Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent());
        return Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
    }

    @Test
    void aRoomsPageShowsEachLayOnItsTableAndPrintsAListForEach() throws IOException {
        Path room = Files.writeString(
                folder.resolve("room.json"),
                Files.readString(Path.of("../docs/examples/room.json")).replace("PO-501", HOSTILE));
        RoomPlan plan = RoomPlanner.solve(
                RoomFiles.read(room),
                SolveOptions.builder().timeLimit(Duration.ofMillis(300)).build());
        RoomFormat.HTML.write(plan, folder.resolve("room.html"));
        browser.get(folder.resolve("room.html").toUri().toString());

        List<Rectangle> bars = browser.findElements(By.className("lay")).stream()
                .map(WebElement::getRect)
                .toList();
        assertThat(bars).hasSameSizeAs(plan.lays());
        IntStream.range(1, bars.size())
                .filter(b -> bars.get(b).y == bars.get(b - 1).y)
                .forEach(b -> assertThat(bars.get(b).x + 1)
                        .isGreaterThanOrEqualTo(bars.get(b - 1).x + bars.get(b - 1).width));
        assertThat(browser.findElement(By.tagName("body")).getText()).contains(HOSTILE);
        assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        String pdf = new String(
                Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()),
                StandardCharsets.ISO_8859_1);
        assertThat(Pattern.compile("/Type /Page\\b").matcher(pdf).results().count())
                .isEqualTo(browser.findElements(By.className("sheet")).size());
    }
}
