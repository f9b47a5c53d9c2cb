package org.cutorder.io.words;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The meanings of the words in a text. "Cut qty (+3%)" has a stage, a quantity, a number and a percent sign. */
public final class Words {
    private static final int LONGEST = 80;
    private static final long SILENT = Term.FILLER.bit() | Term.CODE.bit();

    /** Long tables repeat their texts. Threads may race for a place, which is harmless as its content is immutable. */
    private static final @Nullable Words[] RECENT = new Words[1 << 12];

    private final String text;
    private final List<Long> each;
    private final long all;

    private Words(String text) {
        this.text = text;
        each = Vocabulary.terms(text);
        all = each.stream().reduce(0L, (first, second) -> first | second);
    }

    /** The words of a text. One that is too long for a label counts as one unknown word. */
    public static Words of(String text) {
        if (text.length() > LONGEST) {
            return of("prose");
        }
        int place = text.hashCode() & (RECENT.length - 1);
        Words words = RECENT[place];
        if (words == null || !words.text.equals(text)) {
            words = new Words(text);
            RECENT[place] = words;
        }
        return words;
    }

    private static long bits(Term... terms) {
        long bits = 0;
        for (Term term : terms) {
            bits |= term.bit();
        }
        return bits;
    }

    /** Whether some word has one of these meanings. */
    public boolean has(Term... terms) {
        return (all & bits(terms)) != 0;
    }

    /** Whether some word has one of these meanings, and so has every other, apart from the likes of "of" and "no." */
    public boolean only(Term... terms) {
        long allowed = bits(terms) | SILENT;
        return has(terms) && each.stream().allMatch(word -> (word & allowed) != 0);
    }

    /** Whether there are words, all of them ours, and none names a colour, a country or the like. */
    public boolean isLabel() {
        return (all & ~Term.NUMBER.bit()) != 0 && !has(Term.UNKNOWN, Term.HUE, Term.REGION, Term.LAYER, Term.PIECE);
    }

    /** Whether there are words, and all of them are ours. */
    public boolean isKnown() {
        return (all & ~Term.NUMBER.bit()) != 0 && !has(Term.UNKNOWN);
    }
}
