package org.cutorder.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cutorder.api.internal.Values;
import org.jspecify.annotations.Nullable;

/**
 * A value that is being checked, as a refusal names it.
 *
 * <p>A value such as a roll does not know where in a problem it will stand, so the paths of its fields start at itself.
 */
final class Field {
    static final String RULES = "/constraints";
    static final String FABRIC = RULES + "/fabric";
    static final String COSTS = RULES + "/costs";

    private static final BigDecimal LARGEST = new BigDecimal("1e12");
    private static final int MOST_DECIMALS = 40;
    private static final List<String> UNITS = List.of("m", "cm", "mm", "yd", "ft", "in");

    private final String path;
    private final String template;
    private final Object[] values;

    /** The field at this path, which messages call by a template of a {@link Notice}. */
    Field(String path, String template, Object... values) {
        this.path = path;
        this.template = template;
        this.values = values;
    }

    /** The field with this key in the object at a path. */
    static Field in(String object, String key) {
        return new Field(object + "/" + key, key);
    }

    static Field of(Rule rule) {
        return in(RULES, rule.key());
    }

    /** A user's name as a step of a JSON Pointer. */
    static String step(String name) {
        return "/" + name.replace("~", "~0").replace("/", "~1");
    }

    /** A fault whose message starts with the field's name. */
    Notice fault(String code, String rest, Object... more) {
        return Notice.of(code, template, values).and(" " + rest, more).at(path);
    }

    void require(boolean holds, String code, String rest, Object... more) {
        if (!holds) {
            throw new BadInputException(List.of(fault(code, rest, more)));
        }
    }

    String name(String text) {
        require(!Objects.requireNonNull(text, path).isBlank(), "name-blank", "is blank; give it a name");
        require(
                text.length() <= Limits.MAX_NAME_LENGTH,
                "name-too-long",
                "has {length:,} characters, over the limit of {limit}; shorten it",
                text.length(),
                Limits.MAX_NAME_LENGTH);
        return text;
    }

    /** Lists of two or more different names. */
    List<List<String>> nameLists(List<List<String>> lists) {
        for (List<String> names : lists) {
            require(
                    names.size() > 1
                            && names.stream()
                                            .map(own -> name(own).toLowerCase(Locale.ROOT))
                                            .distinct()
                                            .count()
                                    == names.size(),
                    "value-wrong",
                    "has the list {value}; give each list {wanted}",
                    names,
                    "two or more different names, as in [[\"White\", \"Black\"]]");
        }
        return lists.stream().map(List::copyOf).toList();
    }

    /** A rule's value in its one form. A house rule checks its own names. */
    Object checked(Rule rule, Object value) {
        Objects.requireNonNull(value, path);
        return switch (rule.kind()) {
            case COUNT -> atLeast(1, (Integer) value);
            case COUNT_OR_NONE -> atLeast(0, (Integer) value);
            case LENGTH -> length((BigDecimal) value);
            case RATE -> {
                BigDecimal rate = amount((BigDecimal) value);
                require(
                        rate.compareTo(BigDecimal.ONE) <= 0,
                        "rate-over-one",
                        "is {value}; it is a fraction from 0 to 1, so write 0.02 for 2%",
                        rate);
                yield rate;
            }
            case ALLOWANCE -> {
                BigDecimal percent = ((Allowance) value).percent();
                require(
                        rule != Rule.UNDERCUT || percent.doubleValue() <= 100,
                        "undercut-over-all",
                        "is {percent}%, which is more than the whole order; write 2 for 2%",
                        percent);
                yield value;
            }
            case NAME_LISTS, COUNT_BY_COLOR -> value;
            case OTHER -> throw new IllegalArgumentException(rule.key() + " has a method of its own");
        };
    }

    /** Another unit than an earlier one would give the same figures another meaning. */
    String unit(String text, @Nullable String earlier, String otherCode) {
        require(UNITS.contains(text), "unit-unknown", "is {unit:q}; write one of {units}", text, UNITS);
        require(
                earlier == null || earlier.equals(text),
                otherCode,
                "is {unit} already, so it cannot be {named}; give these figures in {unit} too. A list in another unit says so in its heading, as in \"Length (yd)\", and is then converted",
                String.valueOf(earlier),
                text);
        return text;
    }

    int atLeast(int least, int value) {
        require(value >= least, "value-too-small", "is {value}; it must be at least {least}", value, least);
        return value;
    }

    /** Here the field's name says what is counted, such as "lays in a plan". */
    void withinLimit(long count, long limit) {
        if (count > limit) {
            throw new BadInputException(List.of(fault("over-limit", "are over the limit of {limit:,}", limit)
                    .after("{count:,} ", count)));
        }
    }

    int sum(int[] counts, int limit) {
        long sum = 0;
        for (int count : counts) {
            sum += count;
        }
        withinLimit(sum, limit);
        return (int) sum;
    }

    BigDecimal finite(double value) {
        require(Double.isFinite(value), "value-not-finite", "is {value}; it must be a finite number", value);
        return BigDecimal.valueOf(value);
    }

    BigDecimal amount(double value) {
        return amount(finite(value));
    }

    BigDecimal share(BigDecimal value, BigDecimal least, BigDecimal most) {
        require(
                Objects.requireNonNull(value, path).compareTo(least) >= 0 && value.compareTo(most) <= 0,
                "share-out-of-range",
                "is {value}; it must be from {least} to {most}, and 1% is 0.01",
                value,
                least,
                most);
        return value.signum() < 0 ? amount(value.negate()).negate() : amount(value);
    }

    /** A price or a length, in one form for each value so that equal amounts are {@code equals}. */
    BigDecimal amount(BigDecimal value) {
        Objects.requireNonNull(value, path);
        require(value.signum() >= 0, "value-negative", "is {value}; it must not be negative", value);
        require(
                value.compareTo(LARGEST) <= 0,
                "value-too-large",
                "is {value}, over the limit of 1e12; use a larger unit",
                value);
        require(
                value.stripTrailingZeros().scale() <= MOST_DECIMALS,
                "too-many-decimals",
                "is {value}, over the limit of {limit} decimals; round it",
                value,
                MOST_DECIMALS);
        return Values.plain(value);
    }

    BigDecimal length(BigDecimal value) {
        BigDecimal length = amount(value);
        require(length.signum() > 0, "value-zero", "is 0; it must be more than 0");
        return length;
    }

    int[] counts(int[] given) {
        int[] copy = Objects.requireNonNull(given, path).clone();
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] < 0) {
                throw new BadInputException(IntStream.range(i, copy.length)
                        .filter(k -> copy[k] < 0)
                        .mapToObj(k -> fault(
                                        "value-negative",
                                        "has {value} at entry {entry}; it must not be negative",
                                        copy[k],
                                        k + 1)
                                .at(path + "/" + k))
                        .toList());
            }
        }
        return copy;
    }

    int[][] table(int[][] rows) {
        int[][] copy = new int[Objects.requireNonNull(rows, path).length][];
        for (int i = 0; i < copy.length; i++) {
            Field row = new Field(path + "/" + i, template + " row {row}", i + 1);
            copy[i] = row.counts(rows[i]);
            row.require(
                    copy[i].length == copy[0].length,
                    "rows-uneven",
                    "has {entries} entries and row 1 has {expected}; give every row the same number",
                    copy[i].length,
                    copy[0].length);
        }
        return copy;
    }

    static Field sizeLength(int size) {
        return new Field(FABRIC + "/sizeLengths/" + size, "sizeLengths entry {entry}", size + 1);
    }

    static Field stockOf(String color) {
        return new Field(Rule.STOCK.path() + step(color), "stock of {color}", color);
    }

    static Field factorOf(String group) {
        return new Field(FABRIC + "/groups" + step(group), "the factor of group \"{group}\"", group);
    }
}
