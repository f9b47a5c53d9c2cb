package org.cutorder.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutorder.io.sheet.Grid;

/** What a heading or a row's label says that its cells are. The words are in {@code roles.txt}. */
enum Role {
    TOTAL,
    RATIO,
    /** Prices, dates, remarks and whatever else is known not to be garments. */
    OTHER,
    PURCHASE,
    FABRIC,
    STYLE,
    /** A second dimension of size, such as an inseam. */
    VARIANT,
    QUANTITY,
    COLOR,
    SIZE,
    /** Words that say nothing alone: name, code, number. */
    FILLER,
    /** No word of ours: perhaps a colour's or a size's own name. */
    NONE;

    private static final int LONGEST = 60;
    private static final int FIRST_EAST_ASIAN = 0x1100;
    private static final Map<String, Role> WORDS = load();
    private static final List<String> UNSPACED = WORDS.keySet().stream()
            .filter(word -> word.charAt(0) >= FIRST_EAST_ASIAN && word.charAt(0) != '∑')
            .sorted(Comparator.comparingInt(word -> -word.length()))
            .toList();
    private static final List<String> PHRASES =
            WORDS.keySet().stream().filter(word -> word.contains(" ")).toList();

    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}%Σ∑]+|(?<=\\p{Ll})(?=\\p{Lu})|(?=%)");

    private static Map<String, Role> load() {
        try (InputStream in = Objects.requireNonNull(Role.class.getResourceAsStream("roles.txt"))) {
            Map<String, Role> words = new LinkedHashMap<>();
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> {
                        Role role = valueOf(line.substring(0, line.indexOf(':')));
                        Arrays.stream(line.substring(line.indexOf(':') + 1).split(","))
                                .forEach(word -> words.put(plain(word.strip()).toLowerCase(Locale.ROOT), role));
                    });
            return words;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace('đ', 'd')
                .replace('ı', 'i')
                .replace("ß", "ss");
    }

    /** The roles of a text's words, with {@link #NONE} for any that is unknown. */
    static Set<Role> wordsOf(String text) {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        if (text.length() > LONGEST) {
            return EnumSet.of(NONE);
        }
        if (Grid.isPlain(text) && text.chars().skip(1).noneMatch(Character::isUpperCase)) {
            return text.isEmpty() ? roles : EnumSet.of(WORDS.getOrDefault(text.toLowerCase(Locale.ROOT), NONE));
        }
        String rest = " " + GAPS.matcher(plain(text)).replaceAll(" ").toLowerCase(Locale.ROOT) + " ";
        for (String phrase : PHRASES) {
            if (rest.contains(" " + phrase + " ")) {
                roles.add(WORDS.get(phrase));
                rest = rest.replace(" " + phrase + " ", " ");
            }
        }
        for (int i = 0; i < UNSPACED.size() && rest.chars().anyMatch(character -> character >= FIRST_EAST_ASIAN); i++) {
            if (rest.contains(UNSPACED.get(i))) {
                roles.add(WORDS.get(UNSPACED.get(i)));
                rest = rest.replace(UNSPACED.get(i), " ");
            }
        }
        Arrays.stream(rest.split(" "))
                .filter(word -> !word.isEmpty())
                .forEach(word -> roles.add(WORDS.getOrDefault(word, NONE)));
        return roles;
    }

    /** The role of a column's heading, in which unknown words may stand beside ours: "Buyer's style", "Price (EUR)". */
    static Role ofHeading(String text) {
        Set<Role> roles = wordsOf(text);
        return SizeNames.isSize(text)
                ? NONE
                : roles.contains(NONE) && strongest(roles) == FILLER ? NONE : strongest(roles);
    }

    static Role strongest(Set<Role> roles) {
        if (roles.contains(OTHER) || roles.contains(RATIO)) {
            return roles.contains(RATIO) ? RATIO : OTHER;
        }
        return Stream.of(TOTAL, QUANTITY, COLOR, VARIANT, SIZE, FABRIC, STYLE, PURCHASE, FILLER)
                .filter(roles::contains)
                .findFirst()
                .orElse(NONE);
    }
}
