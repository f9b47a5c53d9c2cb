package org.cutorder.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Scripts rely on every flag that a release had. Add to the list at each release, and never take from it. */
class ReleasedFlagsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/released-flags.txt", delimiter = ':')
    void aCommandKeepsItsFlags(String command, String flags) {
        assertThat(Invocation.cop(command, "--help-all").out().split("[^\\w-]+"))
                .contains(flags.split(" "));
    }
}
