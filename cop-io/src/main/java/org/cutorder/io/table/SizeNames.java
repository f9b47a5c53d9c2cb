package org.cutorder.io.table;

import java.util.regex.Pattern;

/** Tells whether a text looks like the name of a size. */
final class SizeNames {
    private static final String LETTERS =
            "(?:(?:\\d{1,2}|X{1,6})?-?X?(?:S|L|SMALL|LARGE)|M|MED(?:IUM)?|\\dX|SM|MD|LG|EXTRA ?(?:SMALL|LARGE)|PP?|GG?|XG|XCH|CH)";
    private static final String NUMBER = "\\d{1,3}(?:[.,]5|½)?";
    private static final Pattern LETTERED = Pattern.compile("(?i)(?:SIZE )?[YJ]?" + LETTERS + "[TPR]?(?: ?[-/] ?"
            + LETTERS + ")?(?: ?[/(] ?\\d{1,3}(?:[-/]\\d{1,3})?\\)?)?[码碼]?"
            + "|ONE ?SIZE|FREE(?: ?SIZE)?|OS(?:FA|FM)?|NB|均码");
    private static final Pattern NUMBERED = Pattern.compile(
            "(?i)(?:(?:SIZE|SZ|GR|EU|UK|US|FR|IT|AGE|[WTS])\\.? ?)?" + NUMBER + "(?: ?W? ?(?:[-/x×]|L|/ ?L) ?" + NUMBER
                    + ")? ?(?:[A-HLMPRSTWY]|DD|CM|MO|MTHS|MONTHS|YRS?|YEARS|ANS|[\"码碼号])?");

    private SizeNames() {}

    static boolean isSize(String text) {
        return isLettered(text) || NUMBERED.matcher(text).matches();
    }

    /** Whether it is a size that could not be a quantity or a colour's code. */
    static boolean isClearlySize(String text) {
        return isSize(text) && !text.matches("[\\d.,]+");
    }

    static boolean isLettered(String text) {
        return LETTERED.matcher(text).matches();
    }
}
