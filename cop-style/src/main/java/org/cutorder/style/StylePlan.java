package org.cutorder.style;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Forecast;
import org.cutorder.api.Lay;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.Violation;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.Values;
import org.cutorder.core.rules.Breach;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.style.accounts.Accounting;
import org.cutorder.style.accounts.Leftovers;
import org.cutorder.style.deliveries.DeliveryOrder;
import org.cutorder.style.deliveries.Owed;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.fabrics.Names;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.Lays;
import org.cutorder.style.log.Learning;
import org.cutorder.style.log.Log;
import org.cutorder.style.log.Revision;
import org.cutorder.style.replan.Revisions;
import org.jspecify.annotations.Nullable;

/**
 * A plan for each of a style's fabrics, such that every garment that the lead fabric cuts is complete in the others.
 *
 * <pre>{@code
 * StylePlan plan = StylePlanner.solve(style).mostAccurate();
 * for (JobLay lay : plan.lays(0)) { // of the lead fabric
 *     System.out.println(lay.number() + ": " + lay.markerName() + ", " + lay.status());
 * }
 * }</pre>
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
    private final String job;

    /** That of a first plan is made when it is first needed, since a solve makes many plans that nobody looks at. */
    private volatile @Nullable Log log;

    private StylePlan(Style style, List<CutPlan> fabrics, String job, @Nullable Log log) {
        this.job = job;
        this.log = log;
        this.style = log != null && log.revision() > 1 ? style.asRunning() : style;
        boolean whole =
                style.isPlain() && style.deliveries().isEmpty() && style.name().isEmpty() && story().isEmpty();
        this.fabrics = fabrics.stream()
                .map(plan -> Figures.of(plan).job(whole ? job : "").build())
                .toList();
    }

    /**
     * Joins a plan for each fabric, with the figures that they state. For a plain order that is one plan of the
     * planner's.
     */
    public static StylePlan of(Style style, List<CutPlan> fabrics) {
        style.refuseIfRunning();
        Faults.require(
                fabrics.size() == style.fabrics().size(),
                "",
                "not-one-a-fabric",
                "there are {count} plans for the fabrics {fabrics}; give one for each",
                fabrics.size(),
                style.fabrics());
        String given = Objects.requireNonNullElse(fabrics.get(0).figures().job(), "");
        long serial =
                fabrics.stream().mapToLong(plan -> plan.figures().serial()).sum();
        return new StylePlan(
                style, fabrics, given.isEmpty() ? Names.ofJob(style.name(), Names.mark(serial)) : given, null);
    }

    /** A plan of the planner's, as that of a plain order. One that was taken out of a larger whole is refused. */
    public static StylePlan of(CutPlan plan) {
        Faults.require(
                !"".equals(plan.figures().job()),
                "",
                "plan-is-part",
                "this plan is one part of a style or a job, and lacks its other fabrics, its deliveries or its facts; use the StylePlan that it was taken from");
        return of(Style.of(plan.problem().order(), plan.problem().constraints()), List.of(plan));
    }

    /** For cop's own modules: the plan of a log's latest revision. */
    @SuppressWarnings("exports")
    public static StylePlan of(Style style, List<CutPlan> fabrics, Log log) {
        return new StylePlan(style, fabrics, log.id, log);
    }

    /** For cop's own modules. */
    @SuppressWarnings("exports")
    public Log log() {
        Log own = log;
        if (own == null) {
            own = Revisions.first(job, style, fabrics);
            log = own;
        }
        return own;
    }

    /** Its job's events after the first plan. */
    private List<Event> story() {
        Log own = log;
        return own == null ? List.of() : own.events.subList(1, own.events.size());
    }

    private FabricFacts facts(int fabric) {
        return log().planned().fabrics.get(fabric);
    }

    /**
     * The id of the job that follows this plan, the same in every revision. Unless one is {@linkplain #withJob given},
     * it is the style's name and a random mark.
     */
    public String job() {
        return job;
    }

    /** This first plan with the host's own id for its job. Two jobs that share an id share their barcodes too. */
    public StylePlan withJob(String id) {
        Faults.require(
                id.equals(job) || story().isEmpty(),
                "",
                "job-running",
                "the job {job} has begun, and its sheets and tickets carry that id; keep it",
                job);
        return id.equals(job)
                ? this
                : new StylePlan(style, fabrics, Names.checked(id, "job").strip(), null);
    }

    /** This plan with another name on its reports and tickets. Its job keeps its id. */
    public StylePlan withName(String title) {
        return new StylePlan(style.withName(title), fabrics, job, log());
    }

    /** 1 for the plan of a solve, and one more with each {@link Replan}. */
    public int revision() {
        return story().isEmpty() ? 1 : log().revision();
    }

    /** The lays of the fabric at an index from 0, in the order of spreading, with their numbers and status. */
    public List<JobLay> lays(int fabric) {
        FabricFacts facts = facts(fabric);
        Revision latest = facts.lays.latest();
        CutPlan plan = fabrics.get(fabric);
        return IntStream.range(0, plan.lays().size())
                .mapToObj(b -> {
                    int number = latest.lays().get(b);
                    int marker = facts.lays.marker(plan.lays().get(b)).orElseThrow();
                    LayStatus open = plan.isProvisional(b) ? LayStatus.PROVISIONAL : LayStatus.FIRM;
                    LayStatus status = facts.status(number, open);
                    return new JobLay(
                            number,
                            status,
                            plan.lays().get(b),
                            marker,
                            facts.lays.markers.get(marker - 1).name(),
                            plan.marker(b),
                            status != open || facts.lays.pinned.contains(number),
                            latest.newSheets().contains(number),
                            latest.newTickets().contains(number));
                })
                .toList();
    }

    /** Every marker that the fabric at an index from 0 has had in this job, by number. */
    public List<JobMarker> markers(int fabric) {
        return JobMarker.of(this, fabric);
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

    /**
     * The lays that differ from the revision before, by fabric and number. One that was spread as planned is not among
     * them.
     */
    public List<LayChange> changes() {
        List<LayChange> all = new ArrayList<>();
        for (int f = 0; f < fabrics.size() && revision() > 1; f++) {
            FabricFacts facts = facts(f);
            Set<Integer> numbers = new TreeSet<>(facts.lays.planned.keySet());
            numbers.addAll(facts.lays.previous.keySet());
            for (int lay : numbers) {
                Lay before = facts.lays.previous.get(lay);
                Lay after = facts.lays.planned.get(lay);
                if (before == null
                        || after == null
                        || !(facts.spread.containsKey(lay) ? Lays.areAlike(before, after) : before.equals(after))) {
                    all.add(new LayChange(
                            style.fabrics().get(f).name(),
                            lay,
                            Optional.ofNullable(before),
                            Optional.ofNullable(after)));
                }
            }
        }
        return List.copyOf(all);
    }

    /**
     * The rules that a valid plan does not keep in the fabric at an index from 0: those that locked lays or a job's
     * facts break, or have made impossible.
     */
    public List<Violation> waived(int fabric) {
        CutPlan plan = fabrics.get(fabric);
        boolean none = !plan.isValid()
                || (revision() == 1
                        && plan.undercut() == 0
                        && plan.problem().constraints().lockedLays().isEmpty());
        return none
                ? List.of()
                : Revisions.breaches(this, fabric).stream()
                        .map(Breach::violation)
                        .toList();
    }

    /**
     * What the job has shown of the lengths of the fabric at an index from 0; empty unless that states their errors.
     */
    public Optional<Learned> learned(int fabric) {
        Problem problem = fabrics.get(fabric).problem();
        return Optional.of(problem)
                .filter(own -> LengthErrors.areStated(own.constraints().fabric()))
                .map(own -> Learning.of(own, facts(fabric)));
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
        return new Owed(style, fabrics, fabric, log().planned().spoiled()).fillings();
    }

    /**
     * This plan with each fabric's lays ordered so that the earliest delivery is complete first. Locked lays stay in
     * front, and a plan that is not valid, or whose job has begun, stays as it is.
     */
    public StylePlan inDeliveryOrder() {
        return style.deliveries().size() < 2 || !story().isEmpty() || !isValid()
                ? this
                : new StylePlan(
                        style,
                        IntStream.range(0, fabrics.size())
                                .mapToObj(f -> DeliveryOrder.sorted(
                                                fabrics.get(f), new Owed(style, fabrics, f, List.of()))
                                        .plan())
                                .toList(),
                        job,
                        null);
    }

    /** Two first plans with the same lays and figures are equal, whatever their ids. */
    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof StylePlan that
                && fabrics.equals(that.fabrics)
                && style.equals(that.style)
                && story().equals(that.story());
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
