package org.cutorder.core;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.cutorder.api.SolveOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class LoggingTest {
    private final Logger logger = (Logger) LoggerFactory.getLogger("org.cutorder");
    private final ListAppender<ILoggingEvent> log = new ListAppender<>();

    @BeforeEach
    void listen() {
        log.start();
        logger.addAppender(log);
        logger.setLevel(Level.DEBUG);
    }

    @AfterEach
    void stopListening() {
        logger.detachAppender(log);
        logger.setLevel(null);
    }

    private List<String> lines(Level level) {
        return log.list.stream()
                .filter(event -> event.getLevel() == level)
                .map(ILoggingEvent::getFormattedMessage)
                .toList();
    }

    @Test
    void aSolveLogsItsStartAndEndAndOneDebugLineAnImprovement() {
        AtomicInteger improvements = new AtomicInteger();
        Planner.solve(
                Samples.MODEST,
                Samples.TABLE,
                SolveOptions.builder()
                        .seed(7)
                        .listener(progress -> improvements.addAndGet(progress.improved() ? 1 : 0))
                        .build());
        assertThat(lines(Level.INFO))
                .satisfiesExactly(
                        start -> assertThat(start)
                                .contains("started: 2 colors x 3 sizes, 908 garments, algorithm auto", "seed 7"),
                        end -> assertThat(end)
                                .containsPattern("ended after \\d+ ms: status (FEASIBLE|OPTIMAL)")
                                .contains("(error 0, cost "));
        assertThat(lines(Level.DEBUG)).hasSize(improvements.get()).isNotEmpty();
    }

    @Test
    void aPluginsFailureIsLoggedOnOneLineWithItsStackTrace() {
        Planner.solve(
                Samples.MODEST,
                Samples.TABLE,
                SolveOptions.builder()
                        .decoupler((problem, markers) -> {
                            throw new IllegalStateException("boom\nINFO forged");
                        })
                        .build());
        assertThat(log.list)
                .filteredOn(event -> event.getLevel() == Level.WARN)
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.getFormattedMessage()).contains("The decoupler", "boom INFO forged");
                    assertThat(event.getThrowableProxy()
                                    .getCause()
                                    .getStackTraceElementProxyArray()[0]
                                    .toString())
                            .contains("LoggingTest");
                });
    }
}
