package org.cutorder.io.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class FileOutputTest {
    @TempDir
    Path folder;

    private static void write(Path file, String text) throws IOException {
        FileOutput.replace(file, Content.of(out -> out.write(text)), () -> {});
    }

    @ParameterizedTest
    @ValueSource(strings = {"new", "a longer text than the old one"})
    void everyNameOfAFileShowsTheNewContent(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("plan"), "the old text");
        Path hard = Files.createLink(folder.resolve("hard"), file);
        Path soft = Files.createSymbolicLink(folder.resolve("soft"), Path.of("plan"));
        write(soft, text);
        assertThat(List.of(file, hard, soft))
                .allSatisfy(name -> assertThat(name).hasContent(text));
        assertThat(soft).isSymbolicLink();
    }

    @Test
    void aLinkToAFileThatIsStillToComeStaysALink() throws IOException {
        Path soft = Files.createSymbolicLink(folder.resolve("soft"), Path.of("plan"));
        write(soft, "new");
        assertThat(folder.resolve("plan")).hasContent("new");
    }

    @Test
    void theOwnerAndPermissionsStay() throws IOException {
        Path file = Files.writeString(folder.resolve("plan"), "the old text");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        if (System.getProperty("user.name").equals("root")) {
            Files.setAttribute(file, "unix:uid", 4321);
            Files.setAttribute(file, "unix:gid", 4322);
        }
        Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
        write(file, "new");
        assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("plan");
    }
}
