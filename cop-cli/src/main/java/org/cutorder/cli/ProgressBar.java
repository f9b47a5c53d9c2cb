package org.cutorder.cli;

import java.io.PrintStream;
import java.util.Locale;
import org.cutorder.api.Progress;
import org.cutorder.api.ProgressListener;
import org.cutorder.style.StyleProgress;

/** Redraws one line of a terminal with the share of the search that is done and the most accurate plan so far. */
final class ProgressBar implements ProgressListener {
    private static final int WIDTH = 24;
    private static final long REDRAW_MILLIS = 100;
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintStream terminal;
    private long nextDraw;

    ProgressBar(PrintStream terminal) {
        this.terminal = terminal;
    }

    @Override
    public void onProgress(Progress progress) {
        if (progress.elapsed().toMillis() < nextDraw) {
            return;
        }
        nextDraw = progress.elapsed().toMillis() + REDRAW_MILLIS;
        int done = (int) (WIDTH * progress.fraction());
        String best =
                progress instanceof StyleProgress style && !style.stylePlans().isEmpty()
                        ? String.format(
                                Locale.ROOT,
                                "error %d, cost %.0f",
                                style.stylePlans().get(0).error(),
                                style.stylePlans().get(0).cost())
                        : "no plan yet";
        terminal.printf(
                Locale.ROOT,
                "%s[%s%s] %3.0f%%  %s",
                CLEAR_LINE,
                "#".repeat(done),
                ".".repeat(WIDTH - done),
                100 * progress.fraction(),
                best);
        terminal.flush();
    }

    void clear() {
        terminal.print(CLEAR_LINE);
        terminal.flush();
    }
}
