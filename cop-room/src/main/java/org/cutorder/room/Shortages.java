package org.cutorder.room;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Pile;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.style.Style;
import org.cutorder.style.fabrics.Fabrics;

/** Says how much to buy of each colour that holds up a delivery. */
final class Shortages {

    private Shortages() {}

    static List<Notice> of(Room room, Shelves shelves, Map<Piece, BigDecimal> taken, List<Readiness> deliveries) {
        Set<String> heldUp = deliveries.stream()
                .filter(own -> own.ready().isEmpty())
                .map(Readiness::job)
                .collect(Collectors.toSet());
        Map<Pile, BigDecimal> lacking = new LinkedHashMap<>();
        room.jobs().stream().filter(job -> heldUp.contains(job.name())).forEach(job -> addUncut(job, shelves, lacking));
        // Once a job is planned, the leftovers that it has not used are of no use to it.
        boolean unplanned = room.jobs().stream().anyMatch(job -> job.planned().isEmpty());
        List<Notice> notices = new ArrayList<>();
        lacking.forEach((pile, length) -> {
            BigDecimal more = shelves.pile(pile).stream()
                    .filter(piece -> unplanned || (!piece.opened() && !taken.containsKey(piece)))
                    .map(piece -> piece.left()
                            .subtract(taken.getOrDefault(piece, BigDecimal.ZERO))
                            .max(BigDecimal.ZERO))
                    .reduce(length.multiply(BigDecimal.valueOf(Shelves.USAGE)), BigDecimal::subtract)
                    .setScale(0, RoundingMode.CEILING);
            if (more.signum() > 0) {
                notices.add(notice(room, pile, more, shelves));
            }
        });
        return notices;
    }

    private static void addUncut(RoomJob job, Shelves shelves, Map<Pile, BigDecimal> lacking) {
        Style style = job.current();
        for (int f = 0; f < style.fabrics().size(); f++) {
            int fabric = f;
            Optional<CutPlan> plan =
                    job.planned().map(own -> own.plan().fabrics().get(fabric));
            Order order = plan.map(own -> own.problem().order()).orElse(Fabrics.inColorsOf(style, f, style.order()));
            List<BigDecimal> lengths =
                    style.fabrics().get(f).constraints().fabric().sizeLengths();
            for (int c = 0; c < order.colors().size(); c++) {
                for (int s = 0;
                        s < lengths.size()
                                && shelves.isOnRolls(style, f, order.colors().get(c));
                        s++) {
                    long uncut = order.quantity(c, s)
                            - (plan.isPresent() ? plan.get().cut(c, s) : 0);
                    lacking.merge(
                            new Pile(
                                    Shelves.materialOf(style, f), order.colors().get(c)),
                            lengths.get(s).multiply(BigDecimal.valueOf(Math.max(0, uncut))),
                            BigDecimal::add);
                }
            }
        }
    }

    private static String spelt(Room room, Pile pile) {
        return room.jobs().stream()
                .map(RoomJob::current)
                .flatMap(style -> IntStream.range(0, style.fabrics().size())
                        .boxed()
                        .flatMap(f -> Fabrics.colors(style, f).stream()))
                .filter(color -> new Pile(pile.material(), color).equals(pile))
                .findFirst()
                .orElse(pile.color());
    }

    /** Rolls of a colour that nobody orders may be the missing ones, misspelt. */
    private static Notice notice(Room room, Pile pile, BigDecimal length, Shelves shelves) {
        List<String> others = shelves.piles().stream()
                .filter(other -> other.material().equals(pile.material()) && !shelves.isOrdered(other))
                .map(other -> shelves.pile(other).get(0).roll().color())
                .toList();
        String none = shelves.pile(pile).isEmpty() ? " The shelf has none in that color; check its spelling." : "";
        return Notice.of("material-short", "To cut all that is ordered, stock about {length}", length)
                .and(
                        room.lengthUnit().isPresent() ? " {unit}" : "",
                        room.lengthUnit().stream().toArray())
                .and(
                        " more of {material} in {color}.{others}",
                        pile.material(),
                        spelt(room, pile),
                        others.isEmpty() ? none : " Its rolls in " + String.join(", ", others) + " serve no job.");
    }
}
