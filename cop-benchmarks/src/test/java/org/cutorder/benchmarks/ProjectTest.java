package org.cutorder.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.SheetMapping;
import org.cutorder.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

/** Holds the modules to their arrows, and the documentation to compiled code. */
class ProjectTest {
    private static final Path ROOT = Path.of("..");

    @ParameterizedTest
    @CsvSource({
        "cop-api, ''",
        "cop-core, cop-api slf4j-api",
        "cop-lp-ortools, cop-api ortools-java",
        "cop-algorithms, cop-core commons-math3",
        "cop-style, cop-core",
        "cop-room, cop-style",
        "cop-json, cop-room jackson-databind json-schema-validator",
        "cop-io, cop-json commons-csv poi-ooxml commons-compress excel-streaming-reader fastexcel jmustache jsoup juniversalchardet core commons-io log4j-api",
        "cop-store, cop-json flyway-core flyway-database-postgresql sqlite-jdbc postgresql",
        "cop-cli, cop-core cop-io cop-store cop-algorithms cop-lp-ortools picocli slf4j-simple log4j-to-slf4j",
        "., ''"
    })
    void aModuleDependsOnlyOnWhatItMay(String module, String allowed) throws Exception {
        NodeList found = (NodeList) XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        "/project/dependencies/dependency[not(scope='test' or scope='provided')]/artifactId",
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(ROOT.resolve(module).resolve("pom.xml").toFile()),
                        XPathConstants.NODESET);
        assertThat(IntStream.range(0, found.getLength())
                        .mapToObj(i -> found.item(i).getTextContent())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(allowed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".",
                "cop-api",
                "cop-core",
                "cop-lp-ortools",
                "cop-algorithms",
                "cop-style",
                "cop-room",
                "cop-json",
                "cop-store",
                "cop-io",
                "cop-benchmarks"
            })
    void aPublishedPomHasANameAndADescription(String module) throws IOException {
        assertThat(ROOT.resolve(module).resolve("pom.xml"))
                .content()
                .containsPattern("<name>cop.*</name>\\s*<description>.+</description>");
    }

    private static List<String> texts(String suffix) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files =
                Stream.concat(Stream.of(ROOT.resolve("README.md")), Files.walk(ROOT.resolve("docs")))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(suffix)).toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    private static List<String> blocks(String language) throws IOException {
        return texts(".md").stream().flatMap(page -> blocks(language, page)).toList();
    }

    private static Stream<String> blocks(String language, String page) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .map(match -> match.group(1));
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md"), ROOT.resolve("CHANGELOG.md")));
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            files.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        }
        for (Path page : pages) {
            Matcher link = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link of %s", page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target)).as("%s, for %s", target, page).contains(link.group(2));
                }
            }
        }
    }

    private static Stream<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'));
    }

    @Test
    void everyJavaSnippetIsPartOfACompiledExample() throws IOException {
        String sources = String.join("", texts(".java")).replaceAll("\\s", "");
        assertThat(blocks("java")).isNotEmpty().allMatch(snippet -> sources.contains(snippet.replaceAll("\\s", "")));
    }

    @Test
    void theJavaOfEveryPageCompilesAsItStands(@TempDir Path folder) throws IOException {
        String imports = Stream.of(
                        "api",
                        "core",
                        "style",
                        "room",
                        "json",
                        "store",
                        "io",
                        "algorithms",
                        "ortools",
                        "extending",
                        "benchmarks")
                .map(name -> "org.cutorder." + name)
                .collect(
                        Collectors.joining(
                                " ",
                                "",
                                " javax.sql java.io java.nio.file java.time java.util java.util.concurrent java.util.function java.util.random"))
                .replaceAll("\\S+", "import $0.*;");
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        for (String name : List.of("RandomMarkers", "GreedyDecoupler", "NoTallRed")) {
            arguments.add(ROOT.resolve("docs/examples/extending/src/main/java/org/cutorder/extending/" + name + ".java")
                    .toString());
        }
        for (String page : texts(".md")) {
            // A page's statements go on from each other, and may call its methods.
            Map<Boolean, String> code = blocks("java", page)
                    .collect(Collectors.partitioningBy(
                            snippet -> snippet.matches("(?s)(static|public|final|record) .*"), Collectors.joining()));
            String name = "Page" + arguments.size();
            String source = imports + "class " + name + " {" + code.get(true)
                    + "void run(String[] arguments) throws IOException {" + code.get(false) + "}}";
            arguments.add(
                    Files.writeString(folder.resolve(name + ".java"), source).toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new)))
                .as("%s", errors)
                .isZero();
    }

    /**
     * A snippet that starts with a key is a part of the constraints of the order that the documentation uses
     * throughout.
     */
    @Test
    void everyJsonSnippetOfAProblemIsRead() throws IOException {
        String order =
                "{\"order\": {\"colors\": [\"Navy\", \"White\"], \"sizes\": [\"S\", \"M\", \"L\"], \"quantities\": [[120, 260, 140], [80, 210, 90]]}, ";
        assertThat(blocks("json").stream()
                        .filter(snippet -> Stream.of("\"plans\"", "\"tables\"", "\"code\"", "\"revision\"")
                                .noneMatch(snippet::contains)))
                .isNotEmpty()
                .allSatisfy(snippet -> {
                    String file = snippet.startsWith("{")
                            ? snippet
                            : snippet.startsWith("\"startFrom")
                                    ? order + snippet + "}"
                                    : order + "\"constraints\": {" + snippet + "}}";
                    assertThat(JsonFiles.readProblem(open(file)).warnings()).isEmpty();
                });
    }

    @Test
    void everyJsonSnippetOfActualsIsRead() throws IOException {
        assertThat(blocks("json").stream().filter(snippet -> snippet.contains("\"revision\"")))
                .isNotEmpty()
                .allSatisfy(
                        snippet -> assertThat(Json.readActuals(open(snippet))).isNotNull());
    }

    @Test
    void everyJsonSnippetOfAMappingIsRead() throws IOException {
        assertThat(blocks("json").stream()
                        .filter(snippet -> snippet.contains("\"tables\""))
                        .map(SheetMapping::parse))
                .isNotEmpty();
    }

    private static InputStream open(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
