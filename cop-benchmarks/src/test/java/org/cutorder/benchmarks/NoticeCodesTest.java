package org.cutorder.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Hosts translate by code, so the codes in the sources are held to the list in docs/notices.md. */
class NoticeCodesTest {
    private static final String CODE = "[a-z]+(?:-[a-z]+)+";

    /**
     * Texts that look like codes: the names of libraries, encodings, plug-ins, threads and warnings of the compiler.
     */
    private static final Pattern OTHER = Pattern.compile("(commons|jackson|poi|requires|cop|mopso|sa|rule-of|x)-.*");

    /** These codes are put together from what they are about, and what is wrong with it. */
    private static final Pattern COMPOSED = Pattern.compile(
            "(length|width)-(wrong|unit-assumed|unit-kept|units-mixed)|width-unit-needed|several-styles|style-not-found");

    private static List<String> sources(String... modules) throws IOException {
        List<String> texts = new ArrayList<>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(Path.of("../cop-" + module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    texts.add(Files.readString(file));
                }
            }
        }
        return texts;
    }

    private static Set<String> found(String pattern, List<String> texts) {
        return texts.stream()
                .flatMap(text -> Pattern.compile(pattern).matcher(text).results())
                .map(match -> match.group(1))
                .filter(code -> !OTHER.matcher(code).matches()
                        && !COMPOSED.matcher(code).matches())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void theManualListsEveryCodeAndNoneHasGone() throws IOException {
        assertThat(found("\"(" + CODE + ")\"", sources("api", "core", "style", "room", "json", "store", "io", "cli")))
                .hasSizeGreaterThan(100)
                .containsExactlyInAnyOrderElementsOf(
                        found("`(" + CODE + ")`", List.of(Files.readString(Path.of("../docs/notices.md")))));
    }

    @Test
    void noLibraryNamesAFlag() throws IOException {
        assertThat(found("[ (\"](--[a-z][a-z-]+)", sources("cli"))).contains("--sheet");
        assertThat(found("[ (\"](--[a-z][a-z-]+)", sources("api", "core", "style", "room", "json", "store", "io")))
                .isEmpty();
    }
}
