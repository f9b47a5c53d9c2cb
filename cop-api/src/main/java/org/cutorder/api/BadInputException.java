package org.cutorder.api;

import java.util.List;
import java.util.stream.Collectors;

/** Input was refused. It has a {@link Notice} for each fault that was found, and its message words the first few. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int MOST_WORDED = 10;
    private static final int MOST_KEPT = 1_000;

    /** The faults. */
    private final Notice[] notices;

    /** A refusal for these faults, of which it keeps the first thousand. */
    public BadInputException(List<Notice> faults) {
        super(faults.stream().limit(MOST_WORDED).map(Notice::message).collect(Collectors.joining(". Also, "))
                + (faults.size() > MOST_WORDED ? ". There are " + (faults.size() - MOST_WORDED) + " more faults" : ""));
        notices = faults.stream().limit(MOST_KEPT).toArray(Notice[]::new);
    }

    /** The faults, in the order in which they were found. */
    public List<Notice> notices() {
        return List.of(notices);
    }
}
