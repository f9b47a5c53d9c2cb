package org.cutorder.io.words;

import java.util.regex.Pattern;

/** Yes and no, as people write them in a cell. */
public final class Answers {
    private static final Pattern YES = Pattern.compile("(?iu)y|yes|x|true|wahr|ja|oui|s[ií]m?|[✓✔☑是]|rej\\w*");
    private static final Pattern NO = Pattern.compile("(?iu)n|no|false|falsch|nein|non|não|ok|否");

    private Answers() {}

    public static boolean isYes(String text) {
        return YES.matcher(text).matches();
    }

    public static boolean isNo(String text) {
        return NO.matcher(text).matches();
    }
}
