package org.cutorder.io.words;

import java.util.regex.Pattern;

/** Tells whether a text looks like the name of a size. */
public final class SizeNames {
    private static final int LONGEST = 24;
    private static final String LETTERS =
            "(?:(?:\\d{1,2}|X{1,6})?[- ]?X?(?:S|L|SMALL|LARGE)|M|MED(?:IUM)?|\\dX|SM|MD|LG|LL|EXTRA[- ]?(?:SMALL|LARGE)|PP?|GG?|[XE]GG?|XCH|CH)";
    private static final String NUMBER = "\\d{1,3}(?:[.,]5|½| 1/2)?";
    private static final Pattern LETTERED = Pattern.compile("(?i)(?:SIZE[ _:]?|[YJ])?" + LETTERS
            + "(?:[TPR]|[- ](?:TALL|PETITE|REG|SHORT|LONG))?(?: ?[-/] ?" + LETTERS
            + ")?(?: ?[/( -] ?\\d{1,3}(?:[-/]\\d{1,3})?\\)?)?[码碼]?"
            + "|\\d{1,3} ?[/(] ?" + LETTERS + "\\)?|ONE ?SIZE|FREE(?: ?SIZE)?|O/?S(?:FA|FM)?|NB|NEWBORN|均码");
    private static final Pattern NUMBERED = Pattern.compile(
            "(?i)(?:(?:SIZE|SZ|GR|EU|UK|US|FR|IT|AGE|[WTS])[._]? ?)?" + NUMBER + "(?: ?[WMY]? ?(?:[-–/x×]|L|/ ?L) ?"
                    + NUMBER + ")? ?(?:[A-HLMPRSTWY]|DD|CM|MOS?|MTHS?|MONTHS?|YRS?|YEARS?|ANS|[\"码碼号])?");

    /** Small petite or selling price; large tall or lead time. */
    private static final Pattern INITIALS = Pattern.compile("(?i)(?:[SML]|G|SM|MD|LG|CH)[TPR]|P[TR]");

    private static final Pattern PLAIN_NUMBER = Pattern.compile("[\\d.,]+");

    private SizeNames() {}

    public static boolean isSize(String text) {
        return isLettered(text)
                || (text.length() <= LONGEST && NUMBERED.matcher(text).matches());
    }

    /** Whether it is a size that could not be a quantity or a colour's code. */
    public static boolean isClearlySize(String text) {
        return isSize(text) && !PLAIN_NUMBER.matcher(text).matches();
    }

    public static boolean isLettered(String text) {
        return text.length() <= LONGEST && LETTERED.matcher(text).matches();
    }

    /** Whether it is a size whose letters could as well be the initials of something else. */
    public static boolean couldBeInitials(String text) {
        return INITIALS.matcher(text).matches();
    }
}
