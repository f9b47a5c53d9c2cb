package org.cutorder.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutorder.api.Allowance;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags as people write them. */
final class Values {
    private static final String NUMBER = "(\\d{1,12}(?:\\.\\d{1,20})?|\\.\\d{1,20})";

    private Values() {}

    private static Matcher match(String pattern, String text, String advice) {
        Matcher matcher = Pattern.compile(pattern).matcher(text.strip());
        if (!matcher.matches()) {
            throw new TypeConversionException("'" + text + "' " + advice);
        }
        return matcher;
    }

    static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            Matcher time = match(
                    "(?i)(?=.*[1-9])" + NUMBER + " ?(ms|s|m|min|h|)",
                    text,
                    "is not a time above 0; write it as 500ms, 10s, 2m or 1h");
            long millis = switch (time.group(2).toLowerCase(Locale.ROOT)) {
                case "ms" -> 1;
                case "m", "min" -> 60_000;
                case "h" -> 3_600_000;
                default -> 1000;
            };
            return Duration.ofMillis((long) Math.ceil(Double.parseDouble(time.group(1)) * (double) millis));
        }
    }

    static final class Amount implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            return new BigDecimal(match(NUMBER, text, "is not a number of 0 or more; write it as 12 or 1.45")
                    .group(1));
        }
    }

    static final class Rate implements ITypeConverter<BigDecimal> {
        /** Nobody cuts half an order more or less, but many allow half a percent. */
        private static final double LEAST_DOUBTFUL = 0.5;

        @Override
        public BigDecimal convert(String text) {
            Matcher rate = match(NUMBER + " ?(%?)", text, "is not a rate; write it as 0.02 or 2%");
            BigDecimal figure = new BigDecimal(rate.group(1));
            if (rate.group(2).isEmpty() && figure.doubleValue() >= LEAST_DOUBTFUL) {
                throw new TypeConversionException("'" + text + "' could be " + figure.toPlainString() + "% or "
                        + figure.movePointRight(2).toPlainString() + "%; write it with its percent sign");
            }
            return figure.movePointLeft(rate.group(2).isEmpty() ? 0 : 2);
        }
    }

    /** A rate that may be below 0. Its range is checked where it is used. */
    static final class Share implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            Matcher share = match("([-+]?)" + NUMBER + " ?(%?)", text, "is not a share; write it as 0.01 or 1%");
            return new BigDecimal(share.group(1) + share.group(2))
                    .movePointLeft(share.group(3).isEmpty() ? 0 : 2);
        }
    }

    static final class Tolerance implements ITypeConverter<Allowance> {
        @Override
        public Allowance convert(String text) {
            Matcher allowance = match(
                    NUMBER + " ?%(?:,(\\d{1,9}))?|(\\d{1,9})",
                    text,
                    "is not an allowance; write garments as 2, a share as 3%, or the larger of the two as 3%,2");
            String pieces =
                    Objects.requireNonNullElse(allowance.group(2), Objects.requireNonNullElse(allowance.group(3), "0"));
            return Allowance.of(
                    Integer.parseInt(pieces), new BigDecimal(Objects.requireNonNullElse(allowance.group(1), "0")));
        }
    }

    /** A local date and time. */
    static final class Moment implements ITypeConverter<LocalDateTime> {
        @Override
        public LocalDateTime convert(String text) {
            try {
                return LocalDateTime.parse(text.strip().replace(' ', 'T'));
            } catch (DateTimeParseException e) {
                throw (TypeConversionException) new TypeConversionException(
                                "'" + text + "' is not a date with a time of day; write one such as 2027-01-05T06:00")
                        .initCause(e);
            }
        }
    }
}
