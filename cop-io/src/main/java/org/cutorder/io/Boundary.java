package org.cutorder.io;

import java.io.IOException;
import org.cutorder.api.BadInputException;

/** Every public method does its work through here, which turns internal failures into the documented ones. */
final class Boundary {
    /** Work that may throw a checked exception. */
    @FunctionalInterface
    interface Work<T, E extends Exception> {
        T run() throws E;
    }

    /** The same without a result. */
    @FunctionalInterface
    interface Task {
        void run() throws IOException;
    }

    private Boundary() {}

    static void run(Task task) throws IOException {
        cross(() -> {
            task.run();
            return task;
        });
    }

    static <T, E extends Exception> T cross(Work<T, E> work) throws E {
        try {
            return work.run();
        } catch (BadInputException refusal) {
            throw new InputException(refusal);
        }
    }
}
