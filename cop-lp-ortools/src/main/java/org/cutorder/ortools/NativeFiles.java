package org.cutorder.ortools;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * A temporary folder with this platform's native libraries. Closing it deletes them; a loaded library needs no file.
 */
final class NativeFiles implements AutoCloseable {
    private static final String PREFIX = "cop-ortools-";
    /** A folder lives for a second or so, so one this old was left by a process that has died, or by Windows. */
    private static final Duration STALE = Duration.ofHours(1);

    final Path folder;

    NativeFiles(Path temporary) throws IOException {
        folder = Files.createTempDirectory(temporary, PREFIX);
        for (File other : list(temporary.toFile())) {
            if (other.getName().startsWith(PREFIX) && isStale(other.toPath())) {
                delete(other);
            }
        }
    }

    private boolean isStale(Path other) {
        try {
            return Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(other).equals(Files.getOwner(folder))
                    && Files.getLastModifiedTime(other)
                            .toInstant()
                            .isBefore(Instant.now().minus(STALE));
        } catch (IOException gone) {
            return false;
        }
    }

    /** Copies a library and the files beside it. They are read as jar entries, which also works for a jar in a jar. */
    void unpack(URL library) throws IOException {
        if (!(library.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException(library + " is not in a jar");
        }
        String name = connection.getEntryName();
        String inside = name.substring(0, name.lastIndexOf('/') + 1);
        JarFile jar = connection.getJarFile(); // shared with the class loader, so it stays open
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(inside) && !entry.isDirectory()) {
                try (InputStream in = jar.getInputStream(entry)) {
                    Files.copy(in, folder.resolve(new File(entry.getName()).getName()));
                }
            }
        }
    }

    @Override
    public void close() {
        delete(folder.toFile());
    }

    /** What cannot be deleted now, such as a loaded library on Windows, goes when a later process finds it stale. */
    private static void delete(File folder) {
        Arrays.stream(list(folder)).forEach(File::delete);
        folder.delete();
    }

    private static File[] list(File folder) {
        return Objects.requireNonNullElse(folder.listFiles(), new File[0]);
    }
}
