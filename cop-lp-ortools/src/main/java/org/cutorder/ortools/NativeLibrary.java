package org.cutorder.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;

/** Loads OR-Tools once, and remembers how that went. */
final class NativeLibrary {
    /** The loader swallows its failures on Linux and macOS, so only a real native call tells whether it worked. */
    private static final Optional<Throwable> FAILURE = attempt(() -> {
        Loader.loadNativeLibraries();
        MPSolver.infinity();
    });

    private NativeLibrary() {}

    static void require() {
        if (FAILURE.isPresent()) {
            throw unavailable(FAILURE.get());
        }
    }

    private static Optional<Throwable> attempt(Runnable load) {
        try {
            load.run();
            return Optional.empty();
        } catch (LinkageError | RuntimeException failure) {
            return Optional.of(failure);
        }
    }

    private static IllegalStateException unavailable(Throwable cause) {
        return new IllegalStateException(
                "The OR-Tools native library could not be loaded on " + System.getProperty("os.name") + " "
                        + System.getProperty("os.arch") + " (" + cause
                        + "). It unpacks about 70 MB into java.io.tmpdir ("
                        + System.getProperty("java.io.tmpdir")
                        + "), which must exist, be writable and not be mounted noexec. It also needs this"
                        + " platform's ortools jar on the class path, glibc on Linux (Alpine's musl will not do), and the Visual C++ runtime on"
                        + " Windows. Mend that and restart, or use the lattice decoupler, which is pure Java.",
                cause);
    }
}
