package org.cutorder.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutorder.api.internal.Values;
import org.jspecify.annotations.Nullable;

/** Fills the templates of a {@link Notice}. */
final class Template {
    private static final Pattern NAME = Pattern.compile("\\{(\\w+)(?::(,|2|q|list|qlist))?}");
    private static final int MOST_QUOTED = 60;
    private static final int MOST_LISTED = 25;

    /** A number with a larger exponent is kept as text, since writing it out could fill the heap. */
    private static final int MOST_SCALE = 400;

    /** Leaves out the last digits of a double, which are only rounding. */
    private static final MathContext DOUBLE = new MathContext(14);

    private Template() {}

    static Map<String, Object> bind(String template, Object... values) {
        List<String> names = NAME.matcher(template)
                .results()
                .map(name -> name.group(1))
                .distinct()
                .toList();
        if (names.size() != values.length) {
            throw new IllegalArgumentException("the template \"" + template + "\" has " + names.size() + " names for "
                    + values.length + " values; give one value a name");
        }
        Map<String, Object> bound = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            bound.put(names.get(i), value(values[i]));
        }
        return bound;
    }

    /** A name without a value stays as it is. */
    static String fill(String template, Map<String, Object> values) {
        return NAME.matcher(template).replaceAll(name -> {
            Object value = values.get(name.group(1));
            return Matcher.quoteReplacement(
                    value == null ? name.group() : text(value, Objects.requireNonNullElse(name.group(2), "")));
        });
    }

    private static String text(Object value, String style) {
        if (value instanceof List<?> list) {
            boolean brief = style.endsWith("list");
            String items = list.stream()
                    .limit(brief ? MOST_LISTED : list.size())
                    .map(item -> text(item, style.startsWith("q") ? "q" : ""))
                    .collect(Collectors.joining(", "));
            int rest = list.size() - MOST_LISTED;
            return brief ? items + (rest > 0 ? " and " + rest + " more" : "") : "[" + items + "]";
        }
        if (value instanceof BigDecimal number && !style.equals("q")) {
            return style.equals(",") || style.equals("2")
                    ? String.format(Locale.US, style.equals(",") ? "%,.0f" : "%,.2f", number)
                    : number.toPlainString();
        }
        String text = value.toString();
        String start = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
        return style.equals("q") ? '"' + start.replaceAll("\\p{Cc}+", " ") + '"' : text;
    }

    static Map<String, Object> plain(Map<?, ?> values) {
        Map<String, Object> plain = new LinkedHashMap<>();
        values.forEach((name, value) -> plain.put(String.valueOf(name), value(value)));
        return Collections.unmodifiableMap(plain);
    }

    private static Object value(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return Math.abs((long) number.scale()) > MOST_SCALE ? number.toString() : Values.plain(number);
        }
        if (value instanceof Integer || value instanceof Long) {
            return BigDecimal.valueOf(((Number) value).longValue());
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return value(BigDecimal.valueOf(number.doubleValue()).round(DOUBLE));
        }
        if (value instanceof int[] counts) {
            return value(Arrays.stream(counts).boxed().toList());
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Template::value).toList();
        }
        return value instanceof Map<?, ?> map ? plain(map) : value instanceof Boolean ? value : String.valueOf(value);
    }
}
