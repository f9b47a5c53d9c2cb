package org.cutorder.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers the faults that one pass over a value finds, to refuse it for all of them at once. */
final class Require {
    private final List<Notice> faults = new ArrayList<>();

    void that(boolean holds, String path, String code, String template, Object... values) {
        if (!holds) {
            add(Notice.of(code, template, values).at(path));
        }
    }

    void add(Notice fault) {
        faults.add(fault);
    }

    /** Runs a check that refuses at once, and keeps its faults. */
    void passing(Runnable check) {
        try {
            check.run();
        } catch (BadInputException refusal) {
            faults.addAll(refusal.notices());
        }
    }

    /** Refuses the value if it has any fault. */
    void done() {
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    static int[][] copy(int[][] rows) {
        return Arrays.stream(rows).map(int[]::clone).toArray(int[][]::new);
    }
}
