package org.cutorder.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;

/** Loads OR-Tools, whose own loader does not say when it fails. */
final class NativeLibrary {
    private NativeLibrary() {}

    static void require() {
        try {
            Loader.loadNativeLibraries();
            MPSolver.infinity(); // only a real native call shows that it worked
        } catch (LinkageError | RuntimeException e) {
            throw new IllegalStateException(
                    "The OR-Tools native library could not be loaded on " + System.getProperty("os.name") + " "
                            + System.getProperty("os.arch") + " (" + e + ")."
                            + " It needs its jar for this platform; 70 MB in java.io.tmpdir ("
                            + System.getProperty("java.io.tmpdir")
                            + "), which must exist, be writable and not be mounted noexec;"
                            + " and glibc on Linux, or the Visual C++ runtime on Windows. Mend that and restart, or use the lattice decoupler, which is pure Java.",
                    e);
        }
    }
}
