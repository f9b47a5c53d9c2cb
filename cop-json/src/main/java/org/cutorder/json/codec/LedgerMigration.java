package org.cutorder.json.codec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Values;
import org.cutorder.style.Event;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.fabrics.Names;
import org.cutorder.style.log.Entry;
import org.cutorder.style.log.Log;
import org.cutorder.style.log.Revision;
import org.cutorder.style.tickets.Fingerprint;
import org.cutorder.style.tickets.TicketSet;

/**
 * Makes a log of a job of format 1, which kept only its latest facts, in a ledger for each fabric.
 *
 * <p>Its earlier revisions are known in part: the last one's changes say what the one before had, and a lay's tickets
 * say since when it has been as it is. That is enough to tell whether an old sheet still holds. All facts are entered
 * before the last revision.
 */
final class LedgerMigration {
    private static final int MOST_REVISIONS = 10_000;
    private static final int MARK_LENGTH = 6;

    private final JsonField part;
    private final JsonField ledger;
    private final String fabric;
    private final int last;
    private final Map<Integer, Lay> now;

    /** The lays of the revision before the last. */
    private final Map<Integer, Lay> before;

    private final List<TicketSet> tickets;
    private final Set<Integer> pinned = new HashSet<>();

    private LedgerMigration(JsonField part, String fabric, int last) {
        this.part = part;
        this.fabric = fabric;
        this.last = last;
        ledger = part.get("ledger");
        now = RevisionJson.lays(part, "lays");
        before = new LinkedHashMap<>(now);
        before.keySet().removeAll(RevisionJson.numbers(ledger, "added"));
        before.putAll(RevisionJson.lays(ledger, "before"));
        tickets = ledger.listOf("tickets", RevisionJson::set);
        part.listOf(
                "lays",
                lay -> lay.is("locked")
                        && lay.get("status").text().equals("firm")
                        && pinned.add(lay.get("number").integer()));
    }

    /** The log of a plan's parts, one for each fabric of the style that its file states. */
    static Log of(List<JsonField> parts, Style style) {
        JsonField lead = parts.get(0).get("ledger");
        int last = lead.get("revision").integer();
        lead.get("revision").expect(last > 1 && last <= MOST_REVISIONS, "as cop wrote it");
        List<LedgerMigration> fabrics = IntStream.range(0, parts.size())
                .mapToObj(f ->
                        new LedgerMigration(parts.get(f), style.fabrics().get(f).name(), last))
                .toList();
        List<Event> events = new ArrayList<>();
        IntStream.range(1, last)
                .forEach(revision -> events.add(new Event(
                        new Entry.Planned(
                                events.size(),
                                false,
                                fabrics.stream()
                                        .map(own -> own.earlier(revision))
                                        .toList()),
                        "",
                        revision)));
        fabrics.forEach(own -> own.facts().forEach(entry -> events.add(new Event(entry, own.fabric, 0))));
        events.add(new Event(
                new Entry.Planned(
                        events.size(),
                        lead.is("cheapest"),
                        fabrics.stream().map(LedgerMigration::latest).toList()),
                "",
                last));
        return new Log(
                Names.ofJob(style.name(), lead.get("mark").text()),
                style.withFabrics(IntStream.range(0, parts.size())
                        .mapToObj(f -> fabrics.get(f).asStated(style.fabrics().get(f)))
                        .toList()),
                events);
    }

    /** The id that a first plan had before files stated it, from its order and each fabric's lays. */
    static String idOf(Style style, List<CutPlan> fabrics) {
        Order order = style.order();
        Fingerprint print =
                new Fingerprint().add(order.colors()).add(order.sizes()).add(Arrays.deepToString(order.quantities()));
        for (Lay lay : fabrics.stream().flatMap(plan -> plan.lays().stream()).toList()) {
            print.add(Arrays.toString(lay.ratio()))
                    .add(Arrays.toString(lay.plies()))
                    .add(lay.width().map(BigDecimal::toPlainString).orElse(""))
                    .add(lay.group().orElse(""));
            lay.rolls().forEach(use -> print.add(use.id()).add(use.plies()));
        }
        return Names.ofJob(style.name(), Names.mark(print.value() << 1).substring(0, MARK_LENGTH + 1));
    }

    private StyleFabric asStated(StyleFabric own) {
        Fabric known = own.constraints().fabric();
        Map<String, Roll> rolls = new LinkedHashMap<>();
        Stream.concat(known.rolls().stream(), ledger.listOf("statedRolls", FabricJson::roll).stream())
                .forEach(roll -> rolls.put(roll.id(), roll));
        return own.withConstraints(own.constraints().toBuilder()
                .lockedLays(List.of())
                .fabric(
                        rolls.isEmpty()
                                ? known
                                : known.toBuilder()
                                        .rolls(List.copyOf(rolls.values()))
                                        .build())
                .build());
    }

    private Revision earlier(int revision) {
        Map<Integer, TicketSet> latest = TicketSet.latest(tickets);
        IntUnaryOperator since = lay -> Objects.equals(before.get(lay), now.get(lay)) && latest.containsKey(lay)
                ? Math.min(last - 1, Objects.requireNonNull(latest.get(lay)).revision())
                : last - 1;
        Map<Integer, Lay> changed = new TreeMap<>(before);
        changed.keySet().removeIf(lay -> since.applyAsInt(lay) != revision);
        List<Revision.Named> markers = revision == 1 ? ledger.listOf("markers", RevisionJson::marker) : List.of();
        List<JsonField> markerOfLay = revision == 1 ? ledger.listOf("markerOfLay", marker -> marker) : List.of();
        for (int lay = 1; lay <= markerOfLay.size(); lay++) {
            int marker = markerOfLay.get(lay - 1).integer();
            markerOfLay
                    .get(lay - 1)
                    .expect(marker >= 1 && marker <= markers.size(), "the number of one of the markers");
            if (!before.containsKey(lay) && !now.containsKey(lay)) {
                changed.put(lay, markers.get(marker - 1).shape());
            }
        }
        List<Integer> lays = before.keySet().stream()
                .filter(lay -> since.applyAsInt(lay) <= revision)
                .toList();
        return new Revision(
                lays,
                changed,
                pinned,
                Set.of(),
                markers,
                Set.of(),
                Set.of(),
                List.of(),
                revision == 1 ? ledger.listOf("planned", JsonField::decimal) : List.of(),
                Optional.empty());
    }

    private Revision latest() {
        Map<Integer, Lay> changed = new TreeMap<>(now);
        changed.entrySet().removeAll(before.entrySet());
        return new Revision(
                List.copyOf(now.keySet()),
                changed,
                pinned,
                Set.of(),
                List.of(),
                RevisionJson.numbers(ledger, "newSheets"),
                RevisionJson.numbers(ledger, "newTickets"),
                tickets,
                List.of(),
                ResultJson.expected(part));
    }

    private List<Entry> facts() {
        List<Entry> entries = new ArrayList<>(ledger.listOf(
                "spread",
                lay -> new Entry.Spread(
                        lay.get("lay").integer(),
                        Optional.of(lay.listOf("plies", JsonField::integer)),
                        Optional.of(lay.listOf("rolls", ActualsJson::report)).filter(rolls -> !rolls.isEmpty()))));
        int spread = entries.size();
        // The last reading first, so that each still finds its place after the lays that had been reported.
        ledger.listOf("readings", json -> json).stream()
                .sorted(Comparator.comparing(json -> -json.get("after").integer()))
                .forEach(json -> entries.add(
                        Math.max(0, Math.min(spread, json.get("after").integer())),
                        json.find("left")
                                .<Entry>map(left ->
                                        new Entry.Measured(json.get("id").text(), Values.plain(left.decimal())))
                                .orElse(new Entry.Rejected(json.get("id").text(), json.is("rejected")))));
        entries.addAll(ledger.listOf("issued", lay -> new Entry.Issued(lay.integer(), false)));
        entries.addAll(spoiled());
        return entries;
    }

    /** An entry without a lay was added to those of the lays, and now includes them. */
    private List<Entry> spoiled() {
        List<Entry.Spoiled> all = ledger.listOf(
                "spoiled", json -> ActualsJson.spoiled(json, json.get("lay").integer()));
        List<Entry> entries = new ArrayList<>();
        all.stream()
                .filter(own -> own.lay() != 0)
                .collect(Collectors.groupingBy(Entry.Spoiled::lay, TreeMap::new, Collectors.toList()))
                .forEach((lay, rows) -> entries.add(new Entry.Listed(lay, rows)));
        all.stream()
                .filter(own -> own.lay() == 0)
                .forEach(own -> entries.add(new Entry.Spoiled(
                        own.color(),
                        own.size(),
                        all.stream()
                                .filter(other -> other.color().equals(own.color())
                                        && other.size().equals(own.size()))
                                .mapToInt(Entry.Spoiled::garments)
                                .sum(),
                        0)));
        return entries;
    }
}
