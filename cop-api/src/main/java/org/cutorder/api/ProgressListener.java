package org.cutorder.api;

/**
 * Hears of each better front, and of progress in between.
 *
 * <p>Calls come one at a time, from any of the solve's threads, and hold the search up: keep them short. A listener
 * that throws is not called again; the solve goes on, and its result carries a warning.
 */
@FunctionalInterface
public interface ProgressListener {
    /** Takes one report. */
    void onProgress(Progress progress);
}
