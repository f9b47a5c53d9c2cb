package org.cutorder.style.fabrics;

import java.util.List;
import org.cutorder.api.Limits;
import org.cutorder.api.internal.Faults;

/** The names that a job gives itself and its markers. Each is safe as the name of a file. */
public final class Names {
    private static final int LONGEST_PART = 24;
    private static final int LONGEST = 60;

    private Names() {}

    /** The name of a kind of thing, which is refused if it is blank or too long. */
    public static String checked(String name, String kind) {
        Faults.require(
                !name.isBlank() && name.length() <= Limits.MAX_NAME_LENGTH,
                "",
                name.isBlank() ? "name-blank" : "name-too-long",
                "a " + kind + "'s name has {length} characters; give it from 1 to {limit}",
                name.strip().length(),
                Limits.MAX_NAME_LENGTH);
        return name;
    }

    /** The job's name: its style's, if that has one, and its mark. */
    public static String ofJob(String style, String mark) {
        return joined(part(style), mark);
    }

    /** What stands before the number in the name of a fabric's marker. */
    public static String markerPrefix(String job, List<String> fabrics, int fabric) {
        String own = part(fabrics.get(fabric));
        boolean unique = fabrics.stream()
                        .filter(other -> part(other).equalsIgnoreCase(own))
                        .count()
                == 1;
        return joined(job, unique ? own : own + (fabric + 1)) + "-M";
    }

    /** A library marker's name, without what a file's name cannot hold. */
    public static String safe(String name) {
        String text = cut(name, LONGEST).replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]|^\\.|[. ]$", "_");
        return text.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?") ? "_" + text : text;
    }

    private static String part(String name) {
        return cut(name.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-"), LONGEST_PART).replaceAll("^-|-$", "");
    }

    private static String cut(String text, int most) {
        return text.substring(0, text.offsetByCodePoints(0, Math.min(most, text.codePointCount(0, text.length()))));
    }

    private static String joined(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + "-" + second;
    }
}
