package org.cutorder.style;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class StyleLogTest {
    @Test
    void aStyleIsOneSolveInTheLog() {
        Logger logger = (Logger) LoggerFactory.getLogger("org.cutorder");
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        logger.addAppender(log);
        logger.setLevel(Level.INFO);
        try {
            StylePlanner.solve(Styles.JACKET, Styles.brief().build());
        } finally {
            logger.detachAppender(log);
            logger.setLevel(null);
        }
        assertThat(log.list)
                .extracting(ILoggingEvent::getFormattedMessage)
                .satisfiesExactly(
                        start -> assertThat(start).contains("started"),
                        end -> assertThat(end).contains("ended after"));
    }
}
