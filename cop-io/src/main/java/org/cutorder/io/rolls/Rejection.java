package org.cutorder.io.rolls;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.words.Answers;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/** The ways in which a list says that a roll must not be cut. */
final class Rejection {
    /** These hold names, which may be any word. */
    private static final Set<Role> NAMES = EnumSet.of(Role.ROLL, Role.COLOR, Role.FABRIC);

    private static final Pattern REASON = Pattern.compile("(?iu)(?<=^reject(?:ed)?)\\s.*|\\s*[-–—:,;(/].*");
    private static final Pattern STATUS = Pattern.compile(
            "(?i)(qc|qa|roll|stock|inspection)? ?(status|result|qc|qa|pass ?/ ?fail|approved|passed|pass|accepted|released|ok|usable|available)\\??");

    /**
     * Under such a heading, a word that cop does not know to be good may mean anything, so its roll is not counted on.
     */
    private static final Pattern GOOD = Pattern.compile(
            "(?iu)(qc )?(ok(ay)?|p|pass(ed)?|approved|accept(ed)?|available|released|good|free|new|fresh|active|open(ed)?|full|partial|remnant|usable|unrestricted|received|inspected|checked|relaxed|ready|in (stock|store)|on hand|(grade )?[abc]|y|yes|true|[✓✔☑])\\W*");

    private Rejection() {}

    /** "Rejected", "On hold: shade", a yes under "Rejected", a no under "Approved", or any status but a good one. */
    static boolean marks(RollRow roll) {
        boolean literal = roll.slot().isLiteral(roll.row());
        return roll.rejected()
                || roll.row().filled().anyMatch(k -> {
                    Column column = roll.slot().table().at(k);
                    String text = roll.row().text(k);
                    if (column.role() == Role.IGNORE) {
                        return !column.title().equals(ShelfLabels.JOB)
                                && (isVoid(text) || marks(column, roll.row().cell(k)));
                    }
                    return !literal
                            && (NAMES.contains(column.role())
                                    ? isVoid(text.replaceFirst("^.*\\((.+)\\)$|.*", "$1"))
                                    : isVoid(text));
                });
    }

    static boolean isVoid(String text) {
        return Words.of(REASON.matcher(text).replaceFirst("")).only(Term.VOID, Term.ROLL)
                && Words.of(text).has(Term.VOID);
    }

    private static boolean marks(Column column, Cell cell) {
        String text = cell.text();
        if (column.words().only(Term.VOID)) {
            return !Answers.isNo(text) && cell.count() != 0 && (!cell.isNumber() || text.equals("1"));
        }
        return STATUS.matcher(column.title()).matches()
                && cell.kind() != Cell.Kind.NOTHING
                && !GOOD.matcher(text).matches()
                && (!cell.isNumber() || text.equals("0"));
    }
}
