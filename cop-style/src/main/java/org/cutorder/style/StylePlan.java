package org.cutorder.style;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Forecast;
import org.cutorder.api.JobState;
import org.cutorder.api.Lay;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.Violation;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Values;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.Rules;
import org.cutorder.style.accounts.Accounting;
import org.cutorder.style.accounts.Leftovers;
import org.cutorder.style.deliveries.DeliveryOrder;
import org.cutorder.style.deliveries.Owed;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.fabrics.Names;
import org.cutorder.style.ledger.Changes;
import org.cutorder.style.ledger.Ledger;
import org.cutorder.style.ledger.Numbers;
import org.cutorder.style.log.JobNews;
import org.cutorder.style.log.Learning;
import org.jspecify.annotations.Nullable;

/**
 * A plan for each of a style's fabrics, such that every garment that the lead fabric cuts is complete in the others.
 */
public final class StylePlan {
    /**
     * How one fabric's lays fill a delivery. Each cell's garments go to the deliveries in their order.
     *
     * @param lays the indices from 0, and not the {@linkplain JobLay#number() numbers}, of those that cut for it; the
     *     last of them completes it
     * @param missing its garments that no lay cuts
     */
    public record Filling(Delivery delivery, List<Integer> lays, long missing) {}

    private final Style style;
    private final List<CutPlan> fabrics;

    /** Worked out when they are first needed, since a solve makes many plans that nobody looks at. */
    private volatile @Nullable List<Ledger> ledgers;

    private StylePlan(Style style, List<CutPlan> fabrics) {
        this.style = style;
        this.fabrics = List.copyOf(fabrics);
    }

    /**
     * Joins a plan for each fabric, with the figures that they state. For a plain order that is one plan of the
     * planner's.
     */
    public static StylePlan of(Style style, List<CutPlan> fabrics) {
        Faults.require(
                fabrics.size() == style.fabrics().size(),
                "",
                "not-one-a-fabric",
                "there are {count} plans for the fabrics {fabrics}; give one for each",
                fabrics.size(),
                style.fabrics());
        return new StylePlan(style, fabrics);
    }

    static StylePlan alone(CutPlan plan) {
        return of(Style.of(plan.problem().order(), plan.problem().constraints()), List.of(plan));
    }

    public Ledger ledger(int fabric) {
        List<Ledger> all = ledgers;
        if (all == null) {
            String mark = lead().jobState().orElse(null) instanceof Ledger own ? own.mark() : Ledger.markOf(fabrics);
            all = IntStream.range(0, fabrics.size())
                    .mapToObj(f -> fabrics.get(f).jobState().orElse(null) instanceof Ledger own
                            ? own
                            : Ledger.first(mark, markerPrefix(mark, f), fabrics.get(f)))
                    .toList();
            ledgers = all;
        }
        return all.get(fabric);
    }

    public String markerPrefix(int fabric) {
        return markerPrefix(ledger(0).mark(), fabric);
    }

    private String markerPrefix(String mark, int fabric) {
        return Names.markerPrefix(
                Names.ofJob(style.name(), mark),
                style.fabrics().stream().map(StyleFabric::name).toList(),
                fabric);
    }

    /**
     * The name of the job that follows this plan, the same in every revision: the style's name, and a mark that tells
     * it from the order's other plans.
     */
    public String job() {
        return Names.ofJob(style.name(), ledger(0).mark());
    }

    /** 1 for the plan of a solve, and one more with each {@link Replan}. */
    public int revision() {
        return ledger(0).revision();
    }

    /**
     * Whether this is a revision of another plan's job that has all of that one's facts, or has corrected them since.
     */
    public boolean holds(StylePlan other) {
        return job().equals(other.job())
                && revision() >= other.revision()
                && (fingerprint().equals(other.fingerprint())
                        || ledger(0).follows().contains(other.fingerprint()));
    }

    /**
     * Whether these actuals tell the job nothing new.
     *
     * @throws org.cutorder.api.BadInputException if they make no sense for it
     */
    public boolean holds(Actuals actuals) {
        return JobNews.of(this, List.of(actuals))
                .fingerprint()
                .equals(JobNews.of(this, List.of()).fingerprint());
    }

    public String fingerprint() {
        return JobNews.fingerprint(
                style,
                IntStream.range(0, fabrics.size())
                        .mapToObj(f -> ledger(f).facts())
                        .toList());
    }

    /** The lays of the fabric at an index from 0, in the order of spreading, with their numbers and status. */
    public List<JobLay> lays(int fabric) {
        Ledger ledger = ledger(fabric);
        CutPlan plan = fabrics.get(fabric);
        Map<Integer, LayStatus> statuses = new HashMap<>();
        ledger.facts().issued().forEach(lay -> statuses.put(lay, LayStatus.ISSUED));
        ledger.facts().spread().forEach(spread -> statuses.put(spread.lay(), LayStatus.SPREAD));
        return IntStream.range(0, plan.lays().size())
                .mapToObj(b -> {
                    int number = ledger.numbers().lays().get(b);
                    return new JobLay(
                            number,
                            statuses.getOrDefault(
                                    number, plan.isProvisional(b) ? LayStatus.PROVISIONAL : LayStatus.FIRM),
                            plan.lays().get(b),
                            ledger.numbers().markerOfLay().get(number - 1),
                            ledger.numbers().markerOf(number).name(),
                            plan.marker(b),
                            plan.isLocked(b),
                            ledger.changes().sheets().contains(number),
                            ledger.changes().tickets().contains(number));
                })
                .toList();
    }

    /** Every marker that the fabric at an index from 0 has had in this job, by number. */
    public List<JobMarker> markers(int fabric) {
        return JobMarker.of(this, fabric);
    }

    /**
     * The marker of the lay of a number in that fabric, even if a revision has dropped it; empty if no lay ever had the
     * number.
     */
    public Optional<JobMarker> markerOfLay(int fabric, int lay) {
        Numbers numbers = ledger(fabric).numbers();
        return numbers.has(lay)
                ? Optional.of(markers(fabric).get(numbers.markerOfLay().get(lay - 1) - 1))
                : Optional.empty();
    }

    /**
     * The markers to nest now, in all fabrics: those of the lays that are firm or issued, unless they are nested
     * already.
     */
    public List<JobMarker> markersToNest() {
        return IntStream.range(0, fabrics.size())
                .boxed()
                .flatMap(f -> {
                    List<JobMarker> all = markers(f);
                    return lays(f).stream()
                            .filter(lay -> (lay.status() == LayStatus.FIRM || lay.status() == LayStatus.ISSUED)
                                    && !lay.marker().isMeasured())
                            .map(JobLay::markerNumber)
                            .distinct()
                            .map(number -> all.get(number - 1));
                })
                .toList();
    }

    /**
     * The rolls of the fabric at an index from 0, less what the job has taken or will take. Those that it uses up are
     * left out.
     */
    public List<Roll> shelf(int fabric) {
        return Leftovers.of(fabrics.get(fabric));
    }

    /** Where the fabric at an index from 0 has gone so far. */
    public Account account(int fabric) {
        return Accounting.of(this, fabric);
    }

    /** The lays that differ from the revision before, by fabric and number. */
    public List<LayChange> changes() {
        List<LayChange> all = new ArrayList<>();
        for (int f = 0; f < fabrics.size(); f++) {
            Changes changes = ledger(f).changes();
            Map<Integer, Lay> now = lays(f).stream().collect(Collectors.toMap(JobLay::number, JobLay::lay));
            String fabric = style.fabrics().get(f).name();
            Stream.concat(changes.added().stream(), changes.before().keySet().stream())
                    .sorted()
                    .forEach(lay -> all.add(new LayChange(
                            fabric,
                            lay,
                            Optional.ofNullable(changes.before().get(lay)),
                            Optional.ofNullable(now.get(lay)))));
        }
        return List.copyOf(all);
    }

    /**
     * The rules that a valid plan does not keep in the fabric at an index from 0: those that locked lays or a job's
     * facts break, or have made impossible.
     */
    public List<Violation> waived(int fabric) {
        return breaches(fabric).stream().map(Breach::violation).toList();
    }

    public List<Breach> breaches(int fabric) {
        CutPlan plan = fabrics.get(fabric);
        boolean none = !plan.isValid()
                || (revision() == 1 && plan.problem().constraints().lockedLays().isEmpty());
        return none ? List.of() : Rules.strictly(plan, ledger(fabric).numbers().lays()::get);
    }

    /**
     * What the job has shown of the lengths of the fabric at an index from 0; empty unless that states their errors.
     */
    public Optional<Learned> learned(int fabric) {
        Problem problem = fabrics.get(fabric).problem();
        return Optional.of(problem)
                .filter(own -> LengthErrors.areStated(own.constraints().fabric()))
                .map(own ->
                        Learning.of(own, ledger(fabric).facts(), ledger(fabric).numbers()));
    }

    /** What all fabrics are likely to come to; empty unless one of them states errors of length. */
    public Optional<Forecast> expected() {
        if (fabrics.stream().allMatch(plan -> plan.expected().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(new Forecast(
                sum(plan -> plan.expected().map(Forecast::cost).orElse(plan.cost())),
                sum(plan -> plan.expected()
                        .map(Forecast::waste)
                        .orElseGet(() -> plan.openedRolls().stream()
                                .map(OpenedRoll::waste)
                                .reduce(BigDecimal.ZERO, BigDecimal::add))),
                IntStream.range(0, fabrics.size())
                        .boxed()
                        .flatMap(f -> fabrics.get(f).expected().stream()
                                .flatMap(forecast -> forecast.warnings().stream())
                                .map(warning -> Fabrics.named(style, f, warning)))
                        .toList()));
    }

    /** The style. */
    public Style style() {
        return style;
    }

    /** Each fabric's plan, in the style's order. */
    public List<CutPlan> fabrics() {
        return fabrics;
    }

    /** The first fabric's plan. */
    public CutPlan lead() {
        return fabrics.get(0);
    }

    /** The lead fabric's error. */
    public long error() {
        return lead().error();
    }

    /** The cost of all fabrics. */
    public BigDecimal cost() {
        return sum(CutPlan::cost);
    }

    /** No valid plan of the style with at most this error costs less. */
    public BigDecimal lowerBound() {
        return sum(CutPlan::lowerBound);
    }

    private BigDecimal sum(Function<CutPlan, BigDecimal> figure) {
        return Values.plain(fabrics.stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** Whether every fabric's plan obeys its rules, but for any that are {@link #waived}. */
    public boolean isValid() {
        return fabrics.stream().allMatch(CutPlan::isValid);
    }

    /** Whether it is proved that no valid plan with at most this error is cheaper. */
    public boolean isOptimal() {
        return fabrics.stream().allMatch(CutPlan::isOptimal);
    }

    /** Which lays of the fabric at an index from 0 complete which delivery. */
    public List<Filling> deliveries(int fabric) {
        return new Owed(this, fabric).fillings();
    }

    /**
     * This plan with each fabric's lays ordered so that the earliest delivery is complete first. Locked lays stay in
     * front, and a revision stays as it is.
     */
    public StylePlan inDeliveryOrder() {
        return lead().jobState().orElse(null) instanceof Ledger ? this : sortedByDelivery();
    }

    public StylePlan sortedByDelivery() {
        return style.deliveries().size() < 2
                ? this
                : new StylePlan(
                        style,
                        IntStream.range(0, fabrics.size())
                                .mapToObj(f -> DeliveryOrder.sorted(fabrics.get(f), new Owed(this, f)))
                                .toList());
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof StylePlan that
                && fabrics.equals(that.fabrics)
                && style.equals(that.style)
                && ledgers().equals(that.ledgers());
    }

    private List<JobState> ledgers() {
        return fabrics.stream()
                .flatMap(fabric -> fabric.jobState().stream())
                .filter(Ledger.class::isInstance)
                .toList();
    }

    @Override
    public int hashCode() {
        return fabrics.hashCode();
    }

    @Override
    public String toString() {
        return "error " + error() + ", cost " + cost().toPlainString();
    }
}
