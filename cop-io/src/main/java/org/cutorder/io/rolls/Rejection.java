package org.cutorder.io.rolls;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.words.Answers;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/** The ways in which a list says that a roll must not be cut. */
final class Rejection {
    /** These hold names, which may be any word. */
    private static final Set<Role> NAMES = EnumSet.of(Role.ROLL, Role.COLOR, Role.FABRIC);

    private static final Pattern REASON = Pattern.compile("(?iu)(?<=^reject(?:ed)?)\\s.*|\\s*[-–—:,;(/].*");
    private static final Pattern APPROVED =
            Pattern.compile("(?i)(qc )?(approved|passed|pass|accepted|released|ok|usable)\\??");

    private Rejection() {}

    /** "Rejected", "On hold: shade", a yes under "Rejected", or a no under "Approved". */
    static boolean marks(RollRow roll) {
        boolean literal = roll.slot().isLiteral(roll.row());
        return roll.row().filled().anyMatch(k -> {
            Column column = roll.slot().table().at(k);
            String text = roll.row().text(k);
            if (NAMES.contains(column.role())
                    || (literal
                            && (column.role() != Role.IGNORE || column.title().equals(ShelfLabels.JOB)))) {
                return false;
            }
            return Words.of(REASON.matcher(text).replaceFirst("")).only(Term.VOID)
                    || (column.words().only(Term.VOID) && (Answers.isYes(text) || text.equals("1")))
                    || (APPROVED.matcher(column.title()).matches()
                            && ((Answers.isNo(text) && !text.equalsIgnoreCase("ok")) || text.equals("0")));
        });
    }
}
