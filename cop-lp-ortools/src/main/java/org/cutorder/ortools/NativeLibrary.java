package org.cutorder.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.Platform;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Loads OR-Tools once, and remembers how that went.
 *
 * <p>OR-Tools' own loader cannot read the fat jars of Spring Boot before 3.2, hides why it failed, and leaves 70 MB
 * behind if the process is killed. So the library is unpacked here, and that loader is told that it is loaded.
 */
final class NativeLibrary {
    private static final String NAME = "jniortools";
    private static final String JAR = "ortools-" + Platform.RESOURCE_PREFIX;
    private static final Optional<IllegalStateException> FAILURE = attempt();

    private NativeLibrary() {}

    static void require() {
        if (FAILURE.isPresent()) {
            throw new IllegalStateException(
                    FAILURE.get().getMessage(), FAILURE.get().getCause());
        }
    }

    private static Optional<IllegalStateException> attempt() {
        String temporary = System.getProperty("java.io.tmpdir");
        try {
            load(Path.of(temporary));
            MPSolver.infinity(); // only a real native call shows that it worked
            return Optional.empty();
        } catch (MissingResourceException e) {
            return failure(
                    e, "Put com.google.ortools:" + JAR + " on the class path, if there is one for this platform");
        } catch (IOException e) {
            return failure(
                    e,
                    "It unpacks about 70 MB into java.io.tmpdir (" + temporary
                            + "), which must exist, be writable and have room");
        } catch (LinkageError | RuntimeException e) {
            return failure(
                    e,
                    "It needs java.io.tmpdir (" + temporary
                            + ") not to be mounted noexec, glibc on Linux (Alpine's musl will not do), and the Visual C++ runtime on Windows");
        }
    }

    /** It holds the lock of OR-Tools' loader, since the host may use OR-Tools too. */
    @SuppressWarnings("LockOnNonEnclosingClassLiteral")
    private static void load(Path temporary) throws IOException {
        synchronized (Loader.class) {
            try {
                Field loaded = Loader.class.getDeclaredField("loaded");
                loaded.setAccessible(true);
                if (!loaded.getBoolean(null) && !loads(() -> System.loadLibrary(NAME))) {
                    loadFromJar(temporary);
                }
                loaded.setBoolean(null, true);
            } catch (ReflectiveOperationException anotherRelease) {
                Loader.loadNativeLibraries();
            }
        }
    }

    private static boolean loads(Runnable attempt) {
        try {
            attempt.run();
            return true;
        } catch (UnsatisfiedLinkError failed) {
            return false;
        }
    }

    private static void loadFromJar(Path temporary) throws IOException {
        String file = System.mapLibraryName(NAME);
        URL library = Loader.class.getClassLoader().getResource(JAR + "/" + file);
        if (library == null) {
            throw new MissingResourceException(JAR + "/" + file + " is missing", Loader.class.getName(), file);
        }
        // A library belongs to the class loader of the class that loads it.
        if (!Loader.class.getClassLoader().equals(NativeLibrary.class.getClassLoader())
                || !library.getProtocol().equals("jar")) {
            Loader.loadNativeLibraries();
            return;
        }
        try (NativeFiles files = new NativeFiles(temporary)) {
            files.unpack(library);
            if (Platform.isWindows()) {
                loadAll(files.folder);
            }
            System.load(files.folder.resolve(file).toAbsolutePath().toString());
        }
    }

    /**
     * Windows does not look beside a library for those that it needs, so each round loads those whose needs are met.
     */
    private static void loadAll(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> waiting = new ArrayList<>(files.toList());
            boolean progress = true;
            while (progress) {
                progress = waiting.removeIf(
                        file -> loads(() -> System.load(file.toAbsolutePath().toString())));
            }
        }
    }

    private static Optional<IllegalStateException> failure(Throwable cause, String remedy) {
        return Optional.of(new IllegalStateException(
                "The OR-Tools native library could not be loaded on " + System.getProperty("os.name") + " "
                        + System.getProperty("os.arch") + " (" + cause + "). " + remedy
                        + ". Mend that and restart, or use the lattice decoupler, which is pure Java.",
                cause));
    }
}
