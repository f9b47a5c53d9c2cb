package org.cutorder.room;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;
import org.cutorder.style.JobLay;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.deliveries.Owed;

/** Works out when a job's deliveries are ready by a room's schedule. */
final class Deliveries {
    private final Room room;
    private final Style style;
    private final LocalDateTime[] ready;
    private final List<Set<String>> shortOf;

    private Deliveries(Room room, Style style) {
        this.room = room;
        this.style = style;
        ready = new LocalDateTime[style.deliveries().size()];
        Arrays.fill(ready, LocalDateTime.MIN);
        shortOf = Stream.<Set<String>>generate(LinkedHashSet::new)
                .limit(ready.length)
                .toList();
    }

    static List<Readiness> of(Room room, RoomJob job) {
        Style style = job.planned()
                .map(own -> own.plan().style())
                .orElse(job.style())
                .withName(job.name())
                .withDeliveries(job.deliveries());
        Deliveries all = new Deliveries(room, style);
        job.planned()
                .ifPresent(own -> IntStream.range(0, style.fabrics().size()).forEach(f -> all.add(own.plan(), f)));
        return IntStream.range(0, all.ready.length)
                .mapToObj(d -> new Readiness(
                        job.name(),
                        style.deliveries().get(d).name(),
                        style.deliveries().get(d).order().total(),
                        style.deliveries().get(d).due(),
                        Optional.of(all.ready[d].equals(LocalDateTime.MIN) ? room.start() : all.ready[d])
                                .filter(any -> job.planned().isPresent()
                                        && all.shortOf.get(d).isEmpty()),
                        List.copyOf(all.shortOf.get(d))))
                .toList();
    }

    /** A cell that the rules allow to be short is covered once all of it is cut. */
    private void add(StylePlan plan, int fabric) {
        CutPlan own = plan.fabrics().get(fabric);
        String name = style.fabrics().get(fabric).name();
        int sizes = own.problem().sizeCount();
        long[][] owed =
                new Owed(style, plan.fabrics(), fabric, plan.log().planned().spoiled()).upTo();
        long[] cut = new long[own.problem().colorCount() * sizes];
        Function<JobLay, LocalDateTime> end =
                lay -> Optional.ofNullable(room.schedule().get(new LayId(style.name(), name, lay.number())))
                        .map(Slot::end)
                        .orElse(room.start());
        for (JobLay lay :
                plan.lays(fabric).stream().sorted(Comparator.comparing(end)).toList()) {
            for (int cell = 0; cell < cut.length; cell++) {
                long pieces = (long) lay.lay().plies(cell / sizes) * lay.lay().ratio(cell % sizes);
                for (int d = 0; d < owed.length && pieces > 0; d++) {
                    ready[d] =
                            cut[cell] < owed[d][cell] && end.apply(lay).isAfter(ready[d]) ? end.apply(lay) : ready[d];
                }
                cut[cell] += pieces;
            }
        }
        List<Rule> broken = plan.waived(fabric).stream().map(Violation::rule).toList();
        String material = own.problem().constraints().fabric().material().orElse(name);
        for (int cell = 0; cell < cut.length; cell++) {
            long missing = own.problem().order().quantity(cell / sizes, cell % sizes) - cut[cell];
            boolean forbidden = missing > own.problem().allowedUndercut(cell / sizes, cell % sizes)
                    || broken.contains(Rule.MAX_ERROR_RATE);
            for (int d = 0; d < owed.length && forbidden; d++) {
                if (cut[cell] < owed[d][cell]) {
                    shortOf.get(d)
                            .add((material + " "
                                            + own.problem().order().colors().get(cell / sizes))
                                    .strip());
                }
            }
        }
    }
}
