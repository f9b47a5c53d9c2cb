package org.cutorder.io.order.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.order.Selection;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.table.Profile;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/** Finds the columns that say what each row is of, and hands the others to the guess for the table's shape. */
final class NameColumns {
    private static final List<String> SEPARATORS = List.of("/", "-", "_", ",", "|", " ");

    private final ColumnDraft draft;
    private final Profile profile;

    private NameColumns(ColumnDraft draft) {
        this.draft = draft;
        profile = draft.profile;
    }

    /** Gives the draft's columns their roles, apart from style and fabric. */
    static void guess(ColumnDraft draft, Selection selection) {
        new NameColumns(draft).assign(selection);
    }

    private void assign(Selection selection) {
        List<Integer> across = draft.free(k -> selection.sizes().isEmpty()
                ? !ColumnDraft.sizeOf(draft.heading, k).isEmpty()
                        && (!profile.isText(k) || !SizeNames.couldBeInitials(draft.heading.name(k)))
                        && profile.share(k, Term.HUE) == 0
                : selection.namesSize(draft.heading.name(k)));
        boolean open = selection.sizes().isEmpty() && draft.first(Role.SIZE) < 0;
        int down = open ? sizeColumn(across) : -1;
        draft.setFirst(Role.SIZE, k -> k == down);
        draft.setFirst(Role.VARIANT, k -> !across.contains(k) && isVariant(k));
        draft.setFirst(
                Role.DELIVERY,
                k -> draft.meaning(k) == Meaning.DELIVERY && !profile.isEmpty(k) && isNumberOfOrder(draft, k));
        if (draft.first(Role.SIZE) >= 0 || (across.isEmpty() && open && splitCombined())) {
            findColor(draft.area.right() + 1, false);
            SizesDown.guess(draft, across);
        } else {
            findColor(
                    Stream.of(draft.pointed, across, draft.free(k -> k > draft.area.left() && profile.hasNumbers(k)))
                            .flatMap(List::stream)
                            .findFirst()
                            .orElse(1),
                    true);
            SizesAcross.guess(draft, across, selection);
        }
    }

    /** Under a bare "Order" there may be garments as well as a purchase order's number. */
    static boolean isNumberOfOrder(ColumnDraft draft, int column) {
        return !draft.couldCount(column)
                || draft.words(column).has(Term.CODE)
                || draft.heading.name(column).matches("(?i)p\\W?o\\W?")
                || column <= draft.area.left() + 1;
    }

    private double likeness(int column) {
        return profile.values(column).stream()
                .filter(text -> !Words.of(text).has(Term.HUE, Term.TOTAL))
                .mapToDouble(NameColumns::likeness)
                .average()
                .orElse(0);
    }

    private static double likeness(String name) {
        return SizeNames.isLettered(name)
                ? 1
                : SizeNames.isClearlySize(name)
                        ? 0.75
                        : SizeNames.isSize(name) || Cell.of(name).kind() == Cell.Kind.DATE ? 0.5 : 0;
    }

    /** The column down which the sizes stand, or −1 if they stand across the heading. */
    private int sizeColumn(List<Integer> across) {
        long plain = across.stream()
                .map(k -> ColumnDraft.sizeOf(draft.heading, k))
                .filter(size -> SizeNames.isClearlySize(size)
                        && !SizeNames.couldBeInitials(size)
                        && !size.matches("(?i)[WST]\\d+"))
                .count();
        if (plain > 1) {
            return -1;
        }
        List<Integer> said = draft.free(k -> draft.words(k).has(Term.SIZE)
                && draft.meaning(k).isAny(Meaning.SIZE, Meaning.COLOR)
                && !profile.isEmpty(k));
        IntPredicate fits = k -> likeness(k) >= 0.4
                || (across.isEmpty()
                        && draft.meaning(k) == Meaning.SIZE
                        && profile.share(k, Term.HUE, Term.QUANTITY, Term.TOTAL) < 0.5);
        List<Integer> named = said.stream().filter(fits::test).toList();
        List<Integer> shown = draft.free(k -> profile.isText(k)
                && likeness(k) >= 0.7
                && !draft.meaning(k)
                        .isAny(Meaning.VARIANT, Meaning.STYLE, Meaning.DELIVERY, Meaning.CARTONS, Meaning.PLACE)
                && (across.isEmpty() || profile.share(k, SizeNames::isLettered) > 0.7));
        List<Integer> numbered =
                draft.free(k -> across.isEmpty() && draft.meaning(k) == Meaning.NONE && likeness(k) == 0.5 && rises(k));
        return Stream.of(named, shown, numbered)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .flatMap(some -> some.stream()
                        .max(Comparator.<Integer>comparingInt(
                                        k -> profile.values(k).size())
                                .thenComparingDouble(this::likeness)))
                .orElse(-1);
    }

    /** Whether a column's distinct numbers go up in equal small steps, as sizes do and line numbers do not. */
    private boolean rises(int column) {
        long[] sizes = profile.counts(column).distinct().toArray();
        return sizes.length > 2
                && sizes[0] > 1
                && !profile.isSerial(column)
                && sizes[1] - sizes[0] <= 6
                && IntStream.range(1, sizes.length)
                        .allMatch(i -> sizes[i] > sizes[i - 1] && sizes[i] - sizes[i - 1] == sizes[1] - sizes[0]);
    }

    private boolean isVariant(int column) {
        boolean length = draft.words(column).only(Term.LENGTH)
                && profile.share(
                                column,
                                text -> text.matches("(?i)[23]\\d\"?|L ?[23]\\d|[SRLT]|short|reg(ular)?|long|tall"))
                        == 1;
        return !profile.isEmpty(column) && (draft.meaning(column) == Meaning.VARIANT || length);
    }

    /** Finds a column such as "Navy / S" or "A100-NVY-S", and reads its parts. */
    private boolean splitCombined() {
        for (int k : draft.free(profile::isText)) {
            for (String separator : SEPARATORS) {
                String mark = "[" + separator + "]";
                String last = mark + " ?([^" + separator + "]+)";
                Pattern size = Pattern.compile(".+" + last);
                List<Matcher> parts = profile.values(k).stream()
                        .map(size::matcher)
                        .filter(Matcher::matches)
                        .filter(part -> SizeNames.isSize(part.group(1).strip()))
                        .toList();
                boolean lettered = parts.stream()
                        .anyMatch(part -> SizeNames.isClearlySize(part.group(1).strip()));
                if (parts.size() == profile.values(k).size()
                        && parts.size() > 1
                        && (lettered || draft.words(k).has(Term.SIZE))) {
                    boolean colored = draft.first(Role.COLOR) >= 0
                            || !draft.free(other -> other != k && draft.meaning(other) == Meaning.COLOR)
                                    .isEmpty();
                    draft.set(draft.column(k, Role.SIZE).with(Detail.PATTERN, size.pattern()));
                    addColorPart(k, separator, colored);
                    return true;
                }
            }
        }
        return false;
    }

    private void addColorPart(int column, String separator, boolean colored) {
        String part = "[^" + separator + "]+";
        String mark = "[" + separator + "]";
        boolean three = !separator.equals(" ")
                && profile.share(column, text -> text.matches(".+" + mark + part + mark + part)) == 1;
        if (three && draft.first(Role.STYLE) < 0) {
            draft.set(draft.column(column, Role.STYLE).with(Detail.PATTERN, "(.+)" + mark + part + mark + part));
        }
        if (!colored) {
            draft.set(draft.column(column, Role.COLOR)
                    .with(Detail.PATTERN, three ? ".+" + mark + "(" + part + ")" + mark + part : "(.+)" + mark + part));
        }
        String parts = colored ? "sizes" : "sizes and colors";
        draft.remarks.add(
                "sizes-from-texts", "The " + parts + " were taken from the texts in {place}.", draft.place(column));
    }

    /**
     * Takes the column headed so, a name before a code; else one that holds names of colours; else the last one of
     * unexplained names before the quantities.
     */
    private void findColor(int firstValue, boolean sizesAcross) {
        if (draft.first(Role.COLOR) >= 0) {
            return;
        }
        List<Integer> said = draft.free(k -> draft.meaning(k) == Meaning.COLOR && !profile.isEmpty(k));
        // In "Size | Color 1 | Color 2" the columns are of quantities.
        boolean counts = !sizesAcross
                && said.stream().allMatch(draft::couldCount)
                && draft
                        .free(k -> draft.couldCount(k)
                                && !said.contains(k)
                                && !draft.meaning(k).isAny(Meaning.TOTAL, Meaning.MONEY, Meaning.OTHER, Meaning.RATIO))
                        .stream()
                        .allMatch(k -> draft.meaning(k) == Meaning.HUE);
        Optional<Integer> named =
                counts ? Optional.empty() : said.stream().min(Comparator.comparingInt(this::codeLikeness));
        Optional<Integer> shown = draft
                .free(k -> profile.share(k, Term.HUE) >= 0.5
                        && !draft.meaning(k).isAny(Meaning.OTHER, Meaning.PLACE, Meaning.STYLE))
                .stream()
                .max(Comparator.comparingDouble(k ->
                        profile.share(k, text -> Words.of(text).only(Term.HUE, Term.COLOR))));
        List<Integer> before = draft.free(k -> k < firstValue && !profile.isEmpty(k) && isUnexplained(k, sizesAcross));
        Optional<Integer> last = before.stream()
                .filter(profile::isText)
                .reduce((left, right) -> right)
                .or(() -> before.stream()
                        .filter(k -> sizesAcross && profile.isNumbers(k) && !profile.isSerial(k))
                        .findFirst());
        named.or(() -> shown).or(() -> last).ifPresent(found -> draft.setFirst(Role.COLOR, k -> k == found));
    }

    private int codeLikeness(int column) {
        Words words = draft.words(column);
        return (words.has(Term.CODE, Term.STYLE, Term.ARTICLE) ? 2 : 0)
                + (words.has(Term.COLOR) ? 0 : 3)
                + (words.has(Term.LAYER, Term.GROUP) ? 1 : 0);
    }

    private boolean isUnexplained(int column, boolean sizesAcross) {
        Meaning meaning = draft.meaning(column);
        boolean open = meaning.isAny(Meaning.NONE, Meaning.DESCRIPTION) || (sizesAcross && meaning == Meaning.SIZE);
        return open
                && profile.share(
                                column,
                                text -> Words.of(text).isKnown()
                                        && !text.matches("\\p{L}\\d*")
                                        && !Words.of(text).has(Term.HUE))
                        < 0.5
                && !profile.isDates(column);
    }
}
