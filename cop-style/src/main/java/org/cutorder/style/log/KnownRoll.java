package org.cutorder.style.log;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Values;
import org.cutorder.style.RollReport;
import org.jspecify.annotations.Nullable;

/**
 * What the reports have shown of one roll. Its length is the roll loss, what its plies took, and what is left.
 *
 * <pre>
 * stated 54.5, roll loss 0.2, 7 plies of 5    nothing measured    54.5
 *                                             3.2 left            38.4
 *                                             1.5 cut out         53
 *                                             rejected            35.2
 * </pre>
 *
 * <p>Reports come in any order. A roll only gets shorter, so its least measurement is the last. Lays that did not
 * measure it are taken to have been spread in the order of their numbers, unless only another order agrees with its
 * ticket.
 */
public final class KnownRoll {
    /** A roll that is off its ticket by more than this share needs confirming. */
    static final double UNLIKELY = 0.2;

    /** One that is off by less than this agrees with it. */
    private static final double AGREES = 0.05;

    private static final int DECIMALS = 3;

    /** What a lay that is spread, or else issued, took for its plies. */
    record Use(int lay, boolean spread, BigDecimal inPlies, RollReport report) {
        BigDecimal length() {
            return inPlies.add(report.cutOut());
        }
    }

    /** What was measured outside a lay, when these lays had been reported. */
    record Reading(BigDecimal left, Set<Integer> after) {}

    public final Roll stated;

    /** What the spread lays took for their plies, and cut out for flaws. */
    public final BigDecimal inPlies;

    public final BigDecimal cutOut;

    /** The sum of those two, by the number of the lay. */
    public final Map<Integer, BigDecimal> byLay;

    /** What the lays that are on a table take of it. */
    public final BigDecimal onTables;

    /** Without what was cut out. */
    public final BigDecimal length;

    public final boolean measured;

    /** Its last measurement, from which later lays may have taken more. */
    public final Optional<BigDecimal> leastLeft;

    public final boolean rejected;

    /** Whether a spread lay has had it on the spreader. */
    public final boolean mounted;

    private final BigDecimal loss;
    private final boolean issued;

    KnownRoll(Roll stated, List<Use> uses, @Nullable Reading reading, boolean rejectedAlone, BigDecimal loss) {
        this.stated = stated;
        this.loss = loss;
        List<Use> spread = uses.stream().filter(Use::spread).toList();
        inPlies = sum(spread, Use::inPlies);
        cutOut = sum(spread, use -> use.report.cutOut());
        byLay = spread.stream().collect(Collectors.toUnmodifiableMap(Use::lay, Use::length, BigDecimal::add));
        onTables = sum(uses, Use::length).subtract(inPlies).subtract(cutOut);
        issued = spread.size() < uses.size();
        rejected = rejectedAlone || spread.stream().anyMatch(use -> use.report.rejected());
        mounted = inPlies.add(cutOut).signum() > 0
                || spread.stream()
                        .anyMatch(use -> use.report.rejected() || left(use).isPresent());
        Optional<BigDecimal> whole = measure(uses, reading);
        measured = whole.isPresent();
        leastLeft = Stream.concat(
                        uses.stream().flatMap(use -> left(use).stream()),
                        Stream.ofNullable(reading).map(Reading::left))
                .min(Comparator.naturalOrder());
        BigDecimal used = inPlies.add(loss);
        length = Values.plain(
                rejected
                        ? (inPlies.signum() > 0 ? used : BigDecimal.ZERO)
                        : whole.orElse(stated.length()).subtract(cutOut).max(mounted ? used : BigDecimal.ZERO));
    }

    private static BigDecimal sum(List<Use> uses, Function<Use, BigDecimal> length) {
        return uses.stream().map(length).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Optional<BigDecimal> left(Use use) {
        return use.report
                .left()
                .or(() -> use.report
                        .leftWeight()
                        .map(weight -> weight.multiply(stated.length())
                                .divide(stated.weight().orElse(BigDecimal.ONE), DECIMALS, RoundingMode.DOWN)));
    }

    /** Its whole length by its last measurement, if it has any. */
    private Optional<BigDecimal> measure(List<Use> uses, @Nullable Reading reading) {
        Predicate<Use> superseded = use -> reading != null && reading.after.contains(use.lay);
        Optional<Use> last = uses.stream()
                .filter(use -> !superseded.test(use) && left(use).isPresent())
                .min(Comparator.comparing(use -> left(use).orElseThrow()))
                .filter(use -> reading == null || left(use).orElseThrow().compareTo(reading.left) < 0);
        Map<Boolean, List<Use>> earlier = uses.stream()
                .collect(Collectors.partitioningBy(
                        use -> superseded.test(use) || left(use).isPresent()));
        List<Use> unsure = earlier.getOrDefault(false, List.of()).stream()
                .sorted(Comparator.comparing((Use use) -> !use.spread).thenComparingInt(Use::lay))
                .toList();
        int before = (int) unsure.stream()
                .filter(use -> use.spread && use.lay <= last.map(Use::lay).orElse(0))
                .count();
        return last.flatMap(this::left)
                .or(() -> Optional.ofNullable(reading).map(Reading::left))
                .map(left -> likeliest(
                        sum(earlier.getOrDefault(true, List.of()), Use::length)
                                .add(loss)
                                .add(left),
                        left,
                        unsure,
                        before));
    }

    /**
     * Adds to what is sure the lays that came before the measurement.
     *
     * @param before how many of the unsure ones did, going by their numbers
     */
    private BigDecimal likeliest(BigDecimal sure, BigDecimal left, List<Use> unsure, int before) {
        IntFunction<BigDecimal> whole = count -> sure.add(sum(unsure.subList(0, count), Use::length));
        IntPredicate possible = count -> sum(
                                unsure.subList(count, unsure.size()).stream()
                                        .filter(Use::spread)
                                        .toList(),
                                Use::length)
                        .subtract(left)
                        .doubleValue()
                <= AGREES * stated.length().doubleValue();
        int usual = IntStream.rangeClosed(before, unsure.size())
                .filter(possible)
                .findFirst()
                .orElseThrow();
        double off = off(whole.apply(usual));
        return off >= -UNLIKELY && off <= AGREES
                ? whole.apply(usual)
                : IntStream.rangeClosed(0, unsure.size())
                        .filter(possible)
                        .mapToObj(whole)
                        .filter(length -> Math.abs(off(length)) <= AGREES)
                        .findFirst()
                        .orElse(whole.apply(usual));
    }

    /** By what share a length is more than its ticket's. */
    double off(BigDecimal whole) {
        return whole.doubleValue() / stated.length().doubleValue() - 1;
    }

    /** What plies can still take of it. */
    public BigDecimal left() {
        return length.subtract(loss).subtract(inPlies).max(BigDecimal.ZERO);
    }

    /** Its length with what was cut out. */
    public BigDecimal found() {
        return length.add(cutOut);
    }

    /** Whether it has given anything, or still may. */
    boolean isOfUse() {
        return issued || inPlies.signum() > 0 || length.compareTo(loss) > 0;
    }
}
