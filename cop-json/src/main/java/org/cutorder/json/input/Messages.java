package org.cutorder.json.input;

import java.util.Collection;
import java.util.stream.Collectors;

/** Puts users' text into messages, where it must stay short and on one line. */
public final class Messages {
    /** The most items that a message lists. */
    public static final int MOST_LISTED = 25;

    private static final int MOST_QUOTED = 60;

    private Messages() {}

    /** A value in quotes, cut short if it is long. */
    public static String quote(String value) {
        return '"' + oneLine(value.length() > MOST_QUOTED ? value.substring(0, MOST_QUOTED) + "..." : value) + '"';
    }

    /** The text with a space for its control characters. */
    public static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }

    /** The first items, and a count of the others. */
    public static String listed(Collection<String> items) {
        return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }
}
