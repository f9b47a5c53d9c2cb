package org.cutorder.style.tickets;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutorder.style.Bundle;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.fabrics.Names;

/**
 * The barcodes of one job: fifteen digits, which is what a spreadsheet keeps, that follow from the job's id and all
 * that a ticket says. A job of format 1 has eight such digits and the last seven of the ticket's number, as it has
 * printed them.
 */
public final class Codes {
    private static final long LEAST = 100_000_000_000_000L;
    private static final long NUMBERS = 10_000_000;
    private static final Pattern OLD_MARK = Pattern.compile("J[2-9B-DF-HJ-NP-TV-XZ]{6}$");

    private final Fingerprint print = new Fingerprint();
    private final String id;
    private final String style;
    private final Optional<String> oldMark;

    /** The names that the job began with. A size may be renamed, and its codes must stay. */
    private final List<String> sizes;

    /** For a plan whose job began with this style. */
    public Codes(StylePlan plan, Style first) {
        id = plan.job();
        style = plan.style().name();
        sizes = first.order().sizes();
        oldMark = OLD_MARK.matcher(id)
                .results()
                .map(MatchResult::group)
                .filter(mark -> Names.ofJob(first.name(), mark).equals(id))
                .findFirst();
    }

    /** The code of a bundle of a set, whose size has this index. */
    public String of(Bundle bundle, TicketSet set, int size) {
        Stream.of(
                        style,
                        oldMark.orElse(id),
                        bundle.fabric(),
                        bundle.lay(),
                        set.ratio(),
                        bundle.number(),
                        bundle.color(),
                        size < sizes.size() ? sizes.get(size) : size,
                        bundle.garment(),
                        bundle.firstPly(),
                        bundle.pieces(),
                        bundle.roll(),
                        bundle.shade(),
                        bundle.delivery())
                .forEach(print::add);
        bundle.matches().forEach(match -> print.add(match.bundle()).add(match.pieces()));
        return code(print.value(), bundle.number());
    }

    /** The code of one of a bundle's parts. Two parts of a bundle differ as their fingerprints do. */
    String ofPart(Bundle bundle, long part) {
        return code(Long.parseLong(bundle.code()) / (oldMark.isPresent() ? NUMBERS : 1) + part / 2, bundle.number());
    }

    private String code(long fingerprint, int number) {
        return Long.toString(
                oldMark.isPresent()
                        ? (NUMBERS + fingerprint % (9 * NUMBERS)) * NUMBERS + number % NUMBERS
                        : LEAST + fingerprint % (9 * LEAST));
    }
}
