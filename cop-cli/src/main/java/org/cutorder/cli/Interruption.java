package org.cutorder.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.cutorder.api.Cancellation;

/**
 * While it is open, Ctrl-C or a request to terminate cancels the search, and the process waits for the result to be
 * written. The exit status is still that of the signal, so that a calling script stops too.
 */
final class Interruption implements AutoCloseable {
    /** A plug-in may never return, and a pipe may never be read. */
    private static final long PATIENCE_SECONDS = 20;

    final Cancellation cancellation = new Cancellation();
    private final CompletableFuture<Boolean> written = new CompletableFuture<>();
    private final Thread hook = new Thread(this::cancelAndWait, "cop-interruption");

    Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void cancelAndWait() {
        cancellation.cancel();
        written.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    /** The hook stays, since it cannot be removed once the process is ending; from now on it does not wait. */
    @Override
    public void close() {
        written.complete(true);
    }
}
