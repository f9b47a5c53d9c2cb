package org.cutorder.room.shelf;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Limits;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Shapes;
import org.cutorder.api.internal.Values;
import org.cutorder.room.Booking;
import org.cutorder.room.LayId;
import org.cutorder.room.RollId;
import org.cutorder.room.Room;
import org.cutorder.room.RoomJob;
import org.cutorder.room.Slot;
import org.cutorder.room.Spent;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.KnownRoll;

/**
 * A room's rolls as the facts leave them, and what each job may count on. Immutable.
 *
 * <p>A job's log holds only the rolls that it uses, each with the length at which it finds it. So its sheets and its
 * account are right without knowing of other jobs.
 */
public final class Shelves {
    /** A roll has to have a length, even if a lay that is spread is all that keeps it on a job's list. */
    private static final BigDecimal HARDLY = new BigDecimal("0.001");

    /** A roll that lacks less than this share of its ticket may just have been short. */
    private static final double SHORT = 0.05;

    private static final double MOST = 0.8;

    /** A plan takes about so many times the garments' own length, with its end losses and its roll ends. */
    public static final double USAGE = 1.05;

    /**
     * What holds for a pile: the rules of the first job that orders it.
     *
     * @param remnants those that all its jobs may keep
     */
    public record Terms(Constraints rules, BigDecimal price, int remnants) {}

    private final Room room;
    private final Map<Pile, Terms> terms = new HashMap<>();
    private final Map<RollId, Piece> byId = new HashMap<>();
    private final Map<RollId, List<Sighting>> reports = new HashMap<>();
    private final Map<Pile, List<Piece>> piles = new LinkedHashMap<>();

    /** By job and fabric, what its reports have shown of each roll. */
    private final Map<List<Object>, Map<String, KnownRoll>> known = new HashMap<>();

    public Shelves(Room room) {
        this.room = room;
        Map<String, List<Roll>> tickets = new LinkedHashMap<>(room.materials());

        for (RoomJob job : room.jobs()) {
            Style style = job.current();
            for (int f = 0; f < style.fabrics().size(); f++) {
                String material = materialOf(style, f);
                addTerms(style, f);
                Optional<FabricFacts> facts = facts(style, f);
                tickets.putIfAbsent(
                        material,
                        facts.map(own -> List.copyOf(own.rolls.stated.values()))
                                .orElse(style.fabrics()
                                        .get(f)
                                        .constraints()
                                        .fabric()
                                        .rolls()));
                Map<String, KnownRoll> own = job.planned().isPresent()
                        ? job.planned().get().plan().log().rolls(f)
                        : Map.of();
                known.put(List.of(job.name(), f), own);
                for (KnownRoll roll : own.values()) {
                    reports.computeIfAbsent(new RollId(material, roll.stated.id()), any -> new ArrayList<>())
                            .add(new Sighting(job.name(), roll, uses(style, f, roll)));
                }
            }
        }
        tickets.forEach((material, rolls) -> {
            Map<String, Pile> named = new HashMap<>();
            rolls.forEach(roll -> add(named.computeIfAbsent(roll.color(), color -> new Pile(material, color)), roll));
        });
    }

    /** The name of a fabric's material. A job's own rolls are one that nobody shares. */
    public static String materialOf(Style style, int fabric) {
        StyleFabric own = style.fabrics().get(fabric);
        return own.constraints().fabric().material().orElse("(" + (style.name() + " " + own.name()).strip() + ")");
    }

    /** Whether a colour of a fabric is cut from rolls, even if there are none. */
    public boolean isOnRolls(Style style, int fabric, String color) {
        Fabric own = style.fabrics().get(fabric).constraints().fabric();
        return !pile(new Pile(materialOf(style, fabric), color)).isEmpty()
                || ((own.material().isPresent() || own.listsRolls())
                        && !own.stock().containsKey(color));
    }

    static LocalDateTime startOf(Room room, LayId lay) {
        return Optional.ofNullable(room.schedule().get(lay)).map(Slot::start).orElse(LocalDateTime.MAX);
    }

    private Optional<FabricFacts> facts(Style style, int fabric) {
        return room.job(style.name())
                .planned()
                .map(job -> job.plan().log().now().fabrics.get(fabric));
    }

    private NavigableMap<LocalDateTime, BigDecimal> uses(Style style, int fabric, KnownRoll roll) {
        NavigableMap<LocalDateTime, BigDecimal> uses = new TreeMap<>();
        roll.byLay.forEach((lay, length) -> uses.merge(
                startOf(
                        room,
                        new LayId(style.name(), style.fabrics().get(fabric).name(), lay)),
                length,
                BigDecimal::add));
        return uses;
    }

    private void addTerms(Style style, int fabric) {
        Constraints rules = style.fabrics().get(fabric).constraints();
        for (String color : Fabrics.colors(style, fabric)) {
            Terms own = new Terms(
                    rules,
                    rules.costs()
                            .perLengthByColor()
                            .getOrDefault(color, rules.costs().perLength()),
                    Math.min(Limits.MAX_ROLLS, rules.fabric().maxRemnants()));
            terms.merge(
                    new Pile(materialOf(style, fabric), color),
                    own,
                    (first, later) -> new Terms(first.rules, first.price, first.remnants + later.remnants));
        }
    }

    private void add(Pile pile, Roll roll) {
        RollId id = new RollId(pile.material(), roll.id());
        List<Sighting> seen = reports.getOrDefault(id, List.of());
        Optional<Spent> spent = Optional.ofNullable(room.spent().get(id))
                .filter(own -> own.since().equals(Sighting.lastMeasurement(seen)));
        BigDecimal left = Sighting.left(whole(pile, roll), seen)
                .subtract(spent.map(Spent::length).orElse(BigDecimal.ZERO));
        Piece piece = new Piece(
                byId.size(),
                pile,
                roll,
                Values.plain(left.max(BigDecimal.ZERO)),
                seen.stream().anyMatch(report -> report.roll().mounted),
                spent.map(Spent::measured).orElse(seen.stream().anyMatch(Sighting::isMeasured)),
                spent.filter(own -> own.length().signum() > 0).isPresent());
        byId.put(id, piece);
        piles.computeIfAbsent(piece.pile(), any -> new ArrayList<>()).add(piece);
    }

    /** What plies can take of a new roll. */
    private BigDecimal whole(Pile pile, Roll roll) {
        Terms own = terms.get(pile);
        return own == null
                ? roll.length()
                : roll.length().subtract(own.rules.fabric().rollLoss());
    }

    /**
     * What has to be spent of a roll for it to have so much left, by the reports of the jobs whose names pass a test.
     */
    public Spent leaving(Piece piece, BigDecimal left, boolean measured, Predicate<String> jobs) {
        List<Sighting> seen = reports.getOrDefault(piece.id(), List.of()).stream()
                .filter(own -> jobs.test(own.job()))
                .toList();
        return new Spent(
                Values.plain(
                        Sighting.left(whole(piece.pile(), piece.roll()), seen).subtract(left)),
                Sighting.lastMeasurement(seen),
                measured);
    }

    /**
     * The open lays of other jobs that seem to have been spread, since a job's report has found that a roll lacks what
     * they take.
     *
     * @param before the shelves without that report
     */
    public List<Booking> seemSpread(String job, Shelves before) {
        List<Booking> found = new ArrayList<>();
        reports.forEach((id, seen) -> {
            Piece piece = Objects.requireNonNull(byId.get(id));
            Optional<Piece> was = before.find(id.material(), id.roll());
            if (was.isEmpty() || !piece.measured() || seen.stream().anyMatch(own -> own.roll().rejected)) {
                return;
            }
            BigDecimal missing =
                    was.get().left().add(before.spread(id)).subtract(spread(id)).subtract(piece.left());
            if (missing.doubleValue() > SHORT * piece.roll().length().doubleValue()) {
                for (Booking booking : openLays(piece, job)) {
                    if (explains(booking.length(), missing)) {
                        found.add(booking);
                        missing = missing.subtract(booking.length());
                    }
                }
            }
        });
        return found;
    }

    /** Whether a roll lacks most of what a lay takes. */
    public static boolean explains(BigDecimal take, BigDecimal missing) {
        return missing.doubleValue() > MOST * take.doubleValue();
    }

    private BigDecimal spread(RollId id) {
        return reports.getOrDefault(id, List.of()).stream()
                .map(own -> own.roll().inPlies.add(own.roll().cutOut))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Those of other jobs that were to have a roll before a job's last lay on it, the earliest first. */
    private List<Booking> openLays(Piece piece, String job) {
        LocalDateTime time = reports.getOrDefault(piece.id(), List.of()).stream()
                .filter(own -> own.job().equals(job))
                .flatMap(own -> own.uses().keySet().stream())
                .max(Comparator.naturalOrder())
                .orElse(LocalDateTime.MIN);
        return inTurn(piece).stream()
                .filter(own -> !own.lay().job().equals(job)
                        && own.status() != LayStatus.SPREAD
                        && own.status() != LayStatus.ISSUED
                        && startOf(room, own.lay()).isBefore(time))
                .toList();
    }

    /** What other jobs' lays are still to take of a roll before a job's first lay has it. */
    public BigDecimal ahead(Piece piece, String job) {
        List<Booking> waiting = inTurn(piece).stream()
                .filter(own -> own.status() != LayStatus.SPREAD)
                .toList();
        return waiting.stream().anyMatch(own -> own.lay().job().equals(job))
                ? waiting.stream()
                        .takeWhile(own -> !own.lay().job().equals(job))
                        .map(Booking::length)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                : BigDecimal.ZERO;
    }

    /** Whether a roll has been measured, and only lays that were to have it before a job's have been spread from it. */
    public boolean isMeasuredBefore(Piece piece, String job) {
        return piece.measured()
                && inTurn(piece).stream()
                        .dropWhile(own -> !own.lay().job().equals(job))
                        .noneMatch(own -> own.status() == LayStatus.SPREAD);
    }

    /** The lays that have a roll, by their starts. */
    public List<Booking> inTurn(Piece piece) {
        return Bookings.of(room).stream()
                .filter(own -> piece.id().equals(new RollId(own.material(), own.roll())))
                .sorted(Comparator.comparing(own -> startOf(room, own.lay())))
                .toList();
    }

    /** The number of all rolls. */
    public int size() {
        return byId.size();
    }

    public Optional<Piece> find(String material, String roll) {
        return Optional.ofNullable(byId.get(new RollId(material, roll)));
    }

    /** The piles that have rolls. */
    public List<Pile> piles() {
        return List.copyOf(piles.keySet());
    }

    public List<Piece> pile(Pile pile) {
        return piles.getOrDefault(pile, List.of());
    }

    /** All rolls, by material and colour. */
    public List<Piece> all() {
        return piles.values().stream().flatMap(List::stream).toList();
    }

    /** Of a pile that some job orders. */
    public Terms terms(Pile pile) {
        return Objects.requireNonNull(terms.get(pile));
    }

    public boolean isOrdered(Pile pile) {
        return terms.containsKey(pile);
    }

    private Optional<KnownRoll> knownTo(Style style, int fabric, Piece piece) {
        return Optional.ofNullable(known.getOrDefault(List.of(style.name(), fabric), Map.of())
                .get(piece.roll().id()));
    }

    /**
     * A roll as a job may count on it, with what the job has spread from it already. None if it has nothing for the
     * job.
     *
     * @param taken what other jobs are to take of it
     */
    public Optional<Roll> forJob(Style style, int fabric, Piece piece, BigDecimal taken) {
        Optional<KnownRoll> own = knownTo(style, fabric, piece);
        BigDecimal free = piece.left().subtract(taken).max(BigDecimal.ZERO);
        BigDecimal loss = style.fabrics().get(fabric).constraints().fabric().rollLoss();
        BigDecimal length = own.filter(roll -> roll.mounted)
                .map(roll -> free.add(loss).add(roll.inPlies).min(roll.length))
                .orElse(free.add(loss));
        return Fabrics.colors(style, fabric).stream()
                .filter(color -> new Pile(piece.material(), color).equals(piece.pile())
                        && (own.isPresent() || free.signum() > 0))
                .findFirst()
                .map(color -> Shapes.like(piece.roll(), color, length.max(HARDLY)))
                .map(roll -> piece.measured() ? roll.asMeasured() : roll);
    }

    /**
     * A roll of a material as a job will find it, if its log has it otherwise.
     *
     * @param ahead what other jobs take of it first
     * @param again whether the job may have had it in hand already, before another took from it
     */
    public Optional<Roll> restated(Style style, int fabric, Piece piece, BigDecimal ahead, boolean again) {
        Optional<Roll> stated = facts(style, fabric)
                .map(own -> own.rolls.stated.get(piece.roll().id()));
        boolean settled = knownTo(style, fabric, piece)
                .filter(roll -> roll.rejected || (!again && (roll.mounted || roll.measured)))
                .isPresent();
        return forJob(style, fabric, piece, ahead).filter(roll -> !settled && !stated.equals(Optional.of(roll)));
    }

    /** The price of the roll loss and of the leftovers that do not go back to stock, once so much more is taken. */
    public BigDecimal wasteCost(Map<Piece, BigDecimal> taken) {
        BigDecimal cost = BigDecimal.ZERO;
        for (Map.Entry<Pile, Terms> pile : terms.entrySet()) {
            Fabric fabric = pile.getValue().rules.fabric();
            List<BigDecimal> longestFirst = pile(pile.getKey()).stream()
                    .filter(piece -> piece.opened() || taken.containsKey(piece))
                    .map(piece -> piece.left()
                            .subtract(taken.getOrDefault(piece, BigDecimal.ZERO))
                            .max(BigDecimal.ZERO))
                    .sorted(Comparator.reverseOrder())
                    .toList();
            for (int r = 0; r < longestFirst.size(); r++) {
                boolean kept =
                        r < pile.getValue().remnants && longestFirst.get(r).compareTo(fabric.minRemnant()) >= 0;
                cost = cost.add(fabric.rollLoss()
                        .add(kept ? BigDecimal.ZERO : longestFirst.get(r))
                        .multiply(pile.getValue().price));
            }
        }
        return cost;
    }

    /** By roll, what those of some bookings take that are not yet spread. */
    public Map<Piece, BigDecimal> taken(List<Booking> bookings) {
        return bookings.stream()
                .filter(own -> own.status() != LayStatus.SPREAD)
                .collect(Collectors.toMap(
                        own -> find(own.material(), own.roll()).orElseThrow(), Booking::length, BigDecimal::add));
    }
}
