package org.cutorder.style.replan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.internal.Figures;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.StylePlan;
import org.cutorder.style.ledger.Changes;
import org.cutorder.style.ledger.Ledger;
import org.cutorder.style.ledger.Numbers;
import org.cutorder.style.ledger.Tickets;
import org.cutorder.style.log.FabricState;
import org.cutorder.style.log.JobNews;
import org.cutorder.style.log.News;
import org.cutorder.style.tickets.TicketSet;
import org.cutorder.style.tickets.Ticketing;

/**
 * Makes a job's next revision of the choices for its fabrics: it numbers the new lays, puts them in order, and says
 * what has changed.
 */
final class Revision {
    private Revision() {}

    static StylePlan of(JobNews news, List<Choice> choices, boolean cheapest) {
        StylePlan followed = news.followed();
        List<Tickets> printed = Ticketing.of(followed);
        List<String> follows = Stream.concat(followed.ledger(0).follows().stream(), Stream.of(followed.fingerprint()))
                .toList();
        StylePlan numbered = StylePlan.of(
                news.style(),
                IntStream.range(0, choices.size())
                        .mapToObj(f -> {
                            FabricState state = news.fabrics().get(f);
                            CutPlan plan = choices.get(f).plan();
                            Numbers numbers = state.news()
                                    .numbers
                                    .next(plan, choices.get(f).numbers(), followed.markerPrefix(f));
                            return Figures.of(plan)
                                    .violations(List.of())
                                    .notices(List.of())
                                    .jobState(new Ledger(
                                            followed.ledger(f).mark(),
                                            followed.revision() + 1,
                                            cheapest,
                                            numbers,
                                            state.facts(),
                                            Changes.NONE,
                                            printed.get(f),
                                            followed.ledger(f).planned(),
                                            follows))
                                    .build();
                        })
                        .toList());
        boolean reorder = !followed.style().deliveries().equals(news.style().deliveries())
                || choices.stream()
                        .anyMatch(choice -> choice.numbers().contains(0)
                                || LengthErrors.of(choice.plan().problem()).ofRolls());
        StylePlan ordered = reorder ? numbered.sortedByDelivery() : numbered;
        List<Tickets> tickets = Ticketing.next(ordered);
        return StylePlan.of(
                news.style(),
                IntStream.range(0, choices.size())
                        .mapToObj(f -> {
                            Ledger ledger = ordered.ledger(f);
                            Changes changes = changes(
                                    news.fabrics().get(f).news(), ordered.lays(f), tickets.get(f), ledger.revision());
                            return Figures.of(ordered.fabrics().get(f))
                                    .jobState(new Ledger(
                                            ledger.mark(),
                                            ledger.revision(),
                                            cheapest,
                                            ledger.numbers(),
                                            ledger.facts(),
                                            changes,
                                            tickets.get(f),
                                            ledger.planned(),
                                            follows))
                                    .build();
                        })
                        .toList());
    }

    private static Changes changes(News news, List<JobLay> lays, Tickets tickets, int revision) {
        Map<Integer, Lay> before = new TreeMap<>(news.planned);
        Map<Integer, BigDecimal> lengths = new HashMap<>();
        // A provisional lay has no sheet and no tickets yet.
        IntStream.range(0, news.before.lays().size())
                .filter(b -> !news.before.isProvisional(b))
                .forEach(b -> lengths.put(
                        news.numbers.lays().get(b), news.before.marker(b).length()));
        List<Integer> added = new ArrayList<>();
        Set<Integer> fresh = tickets.sets().stream()
                .filter(set -> set.revision() == revision)
                .map(TicketSet::lay)
                .collect(Collectors.toCollection(TreeSet::new));
        Set<Integer> sheets = new TreeSet<>();
        for (JobLay lay : lays) {
            boolean same = before.remove(lay.number(), lay.lay());
            if (!news.planned.containsKey(lay.number())) {
                added.add(lay.number());
            }
            BigDecimal printed = lengths.get(lay.number());
            if (lay.status() == LayStatus.PROVISIONAL) {
                fresh.remove(lay.number());
            } else if (printed == null && news.planned.containsKey(lay.number())) {
                fresh.add(lay.number());
            }
            if (lay.status() != LayStatus.SPREAD
                    && lay.status() != LayStatus.PROVISIONAL
                    && !(same && printed != null && lay.marker().length().compareTo(printed) == 0)) {
                sheets.add(lay.number());
            }
        }
        return new Changes(List.copyOf(added), before, sheets, fresh);
    }
}
