package org.cutorder.io.sheet;

import java.util.regex.Pattern;

/**
 * The apostrophe by which a CSV file keeps a name from being a formula. Excel set to another separator ignores our
 * quotes, and would start a cell inside the name, so one goes after each such separator too. A name that has an
 * apostrophe there already gets a second, so that taking one away always gives the name back.
 */
public final class Defusing {
    private static final String START = "((?:^|[;\\t\\r\\n])\\s*)";
    private static final Pattern FORMULA = Pattern.compile(START + "('*[=+@-])");
    private static final Pattern DEFUSED = Pattern.compile(START + "'('*[=+@-])");

    private Defusing() {}

    public static String add(String text) {
        return FORMULA.matcher(text).replaceAll("$1'$2");
    }

    public static String remove(String text) {
        return text.indexOf('\'') < 0 ? text : DEFUSED.matcher(text).replaceAll("$1$2");
    }
}
