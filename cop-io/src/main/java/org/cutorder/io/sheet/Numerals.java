package org.cutorder.io.sheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises numbers and dates in text, however they are written. */
final class Numerals {
    private static final int LONGEST = 32;
    private static final Pattern DASH = Pattern.compile("[-–—−/]{1,3}");
    private static final Pattern UNIT = Pattern.compile("(?i)^['+]| ?(pcs?\\.?|pieces|件)$");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([,. '’])(?:\\d{2,3}\\2)*\\d{3})(?:(?!\\2)[.,]0+)?");
    private static final Pattern PLAIN = Pattern.compile("(\\d+)(?:[.,]0*)?");
    private static final Pattern SCIENTIFIC =
            Pattern.compile("\\d(?:[.,]\\d+)?[Ee]\\+\\d{1,2}|\\d[.,]\\d+[Ee]\\d{1,2}");
    private static final Pattern ANY_NUMBER = Pattern.compile("[-(]?\\d[\\d,. '’]*(?:[Ee][+-]\\d+)?\\)?");
    private static final String MONTH =
            "(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sept?|o[ck]t|nov|de[cz]|january|february|march|april|june|july|august|(?:septem|octo|novem|decem)ber)\\.?";
    private static final Pattern DATE = Pattern.compile(
            "(?i)(?:\\d{4}([-/.])\\d\\d?\\1\\d\\d?|\\d\\d?([-/.])\\d\\d?\\2(?:19|20)?\\d\\d)(?:[ T]\\d.*)?"
                    + "|\\d\\d?[-/. ]{1,2}" + MONTH + "(?:[-/ ]\\d{2,4})?|" + MONTH
                    + "[-/ ]\\d{1,4}(?:, \\d{4})?|(?:\\d{4}年)?\\d\\d?月\\d\\d?日");

    private Numerals() {}

    private static boolean couldBeNumber(String text) {
        return text.length() <= LONGEST && !Character.isLetter(text.charAt(0));
    }

    private static String bare(String text) {
        return UNIT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("");
    }

    /** The whole number that a text spells, whatever its thousands mark; −1 if it spells none that is 0 or more. */
    static long count(String text) {
        boolean digits = text.length() <= 9;
        for (int i = 0; i < text.length() && digits; i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        if (digits || !couldBeNumber(text)) {
            return digits ? Integer.parseInt(text) : -1;
        }
        String bare = bare(text);
        Matcher whole = GROUPED.matcher(bare);
        BigDecimal number;
        if (whole.matches() || whole.usePattern(PLAIN).matches()) {
            number = new BigDecimal(whole.group(1).replaceAll("\\D", ""));
        } else if (SCIENTIFIC.matcher(bare).matches()) {
            number = new BigDecimal(bare.replace(',', '.')).stripTrailingZeros();
        } else {
            return -1;
        }
        return number.scale() > 0
                ? -1
                : number.min(BigDecimal.valueOf(Integer.MAX_VALUE)).longValue();
    }

    /** The kind of a text that is not a count. */
    static Cell.Kind kind(String text) {
        if (text.length() > LONGEST) {
            return Cell.Kind.TEXT;
        }
        if (DATE.matcher(text).matches()) {
            return Cell.Kind.DATE;
        }
        if (!couldBeNumber(text)) {
            return Cell.Kind.TEXT;
        }
        return DASH.matcher(text).matches()
                ? Cell.Kind.NOTHING
                : ANY_NUMBER.matcher(bare(text)).matches() ? Cell.Kind.NUMBER : Cell.Kind.TEXT;
    }
}
