package org.cutorder.cli;

import java.util.Map;

/** Sets up the command's log, which goes to standard error. It must be done before anything is logged. */
final class Logging {
    private static final String SIMPLE = "org.slf4j.simpleLogger.";

    private Logging() {}

    static void configure(boolean verbose) {
        Map.of(
                        "defaultLogLevel",
                        verbose ? "warn" : "off",
                        "log.org.cutorder",
                        verbose ? "debug" : "off",
                        "showThreadName",
                        "false",
                        "showLogName",
                        "false")
                .forEach((key, value) -> System.getProperties().putIfAbsent(SIMPLE + key, value));
    }
}
