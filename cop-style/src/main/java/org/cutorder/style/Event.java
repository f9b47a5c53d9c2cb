package org.cutorder.style;

import java.util.Locale;
import org.cutorder.style.log.Entry;

/**
 * One line of a {@link Job}'s log: an entry of some actuals, as it was reported, or a revision of the plan. A host can
 * keep each as a row, in the text that {@code Json.toJson} gives it, and {@link Job#replay} them.
 *
 * @param entry for cop's own modules
 * @param fabric the name of its fabric; empty for a plain order, or if it is about the whole job
 * @param revision the one that it makes, or that its sender was looking at; 0 if the sender did not say
 */
@SuppressWarnings("exports")
public record Event(Entry entry, String fabric, int revision) {
    /** What it is, in a word: {@code planned}, {@code spread}, {@code issued}, {@code edited} and so on. */
    public String kind() {
        return entry.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
}
