package org.cutorder.io;

import org.cutorder.api.BadInputException;

/** Every public method does its work through here, which turns internal failures into the documented ones. */
final class Boundary {
    /** Work that may throw a checked exception. */
    @FunctionalInterface
    interface Work<T, E extends Exception> {
        T run() throws E;
    }

    private Boundary() {}

    static <T, E extends Exception> T cross(Work<T, E> work) throws E {
        try {
            return work.run();
        } catch (BadInputException refusal) {
            throw new InputException(refusal);
        } catch (LinkageError failure) {
            throw Libraries.explain(failure);
        }
    }
}
