package org.cutorder.style.log;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.cutorder.api.Fabric;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Shapes;
import org.cutorder.style.ledger.Facts;
import org.jspecify.annotations.Nullable;

/**
 * Works out each roll's length from the facts: the roll loss, what its plies took, and what is left.
 *
 * <pre>
 * stated 54.5, roll loss 0.2, 7 plies of 5    nothing measured    54.5
 *                                             3.2 left            38.4
 *                                             rejected            35.2
 * </pre>
 */
public final class KnownRolls {
    /** A roll has to have a length, even if an issued lay is all that keeps it on the list. */
    private static final BigDecimal HARDLY = new BigDecimal("0.001");

    private static final class Account {
        BigDecimal taken = BigDecimal.ZERO;

        /** What is left, once the roll has been measured. */
        @Nullable
        BigDecimal left;

        boolean rejected;

        void spread(Facts.Use use, BigDecimal length) {
            taken = taken.add(length);
            BigDecimal before = left;
            // A roll only gets shorter, so the least measurement is the last, in whatever order the lays were reported.
            left = before == null
                    ? use.left().orElse(null)
                    : use.left().map(before::min).orElse(before.subtract(length));
            rejected |= use.rejected();
        }

        void read(Facts.Reading reading) {
            left = reading.left().orElse(left);
            rejected |= reading.rejected();
        }
    }

    private final Map<String, Account> accounts = new HashMap<>();
    private final BigDecimal loss;

    /** Whether a measured roll differs from the others, as it does only where those have an error. */
    private final boolean marksMeasured;

    /** The rolls after these facts; {@code plyLength} is by the number of a lay. */
    public KnownRolls(
            List<Facts.Spread> spread,
            Collection<Facts.Reading> readings,
            IntFunction<BigDecimal> plyLength,
            Fabric fabric) {
        loss = fabric.rollLoss();
        marksMeasured = fabric.rollLengthError().signum() != 0
                || fabric.rollLengthBias().signum() != 0;
        Map<Integer, List<Facts.Reading>> byTime =
                readings.stream().collect(Collectors.groupingBy(Facts.Reading::after));
        for (int time = 0; time <= spread.size(); time++) {
            byTime.getOrDefault(time, List.of())
                    .forEach(reading -> account(reading.id()).read(reading));
            if (time < spread.size()) {
                BigDecimal ply = plyLength.apply(spread.get(time).lay());
                spread.get(time)
                        .rolls()
                        .forEach(use -> account(use.id()).spread(use, ply.multiply(BigDecimal.valueOf(use.plies()))));
            }
        }
    }

    private Account account(String id) {
        return accounts.computeIfAbsent(id, any -> new Account());
    }

    /** What the spread lays took of a roll, with the roll loss. */
    public BigDecimal used(String id) {
        return account(id).taken.add(loss);
    }

    /** The roll as it is known; none if it gave nothing and never will, unless it is {@code issued}. */
    public Optional<Roll> of(Roll stated, boolean issued) {
        Account account = account(stated.id());
        if (account.taken.signum() == 0 && account.left == null && !account.rejected) {
            return Optional.of(stated);
        }
        BigDecimal used = used(stated.id());
        BigDecimal left = account.rejected
                ? BigDecimal.ZERO
                : Objects.requireNonNullElse(account.left, stated.length().subtract(used))
                        .max(BigDecimal.ZERO);
        Roll known = Shapes.withLength(stated, used.add(left).max(HARDLY));
        return account.taken.signum() == 0 && left.signum() == 0 && !issued
                ? Optional.empty()
                : Optional.of(marksMeasured && (account.left != null || account.rejected) ? known.asMeasured() : known);
    }
}
