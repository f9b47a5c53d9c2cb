package org.cutorder.style.replan;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.RollUse;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import org.cutorder.style.fabrics.Needs;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.Facts;
import org.cutorder.style.log.Learning;

/**
 * Where one fabric of a job stands once the news is in. Lays go by their numbers, in the order of spreading.
 *
 * @param problem with the rolls as they are known. Its locked lays are the fixed ones, and then the pinned ones
 * @param learnt the problem's fabric, with the errors of length that the job has shown
 * @param fixed the lays that are spread or issued
 * @param open the other lays of the plan that is followed, as they have been edited
 * @param provisional those that wait for end bits
 * @param onRolls the colours that are cut from rolls, even if none of those is left
 * @param before the plan that is followed, with the figures that it had
 */
record Standing(
        Problem problem,
        FabricFacts facts,
        Fabric learnt,
        Map<Integer, Lay> fixed,
        Map<Integer, Lay> open,
        Set<Integer> provisional,
        Set<String> onRolls,
        CutPlan before) {
    /** Where a fabric stands if the lead cuts these lays; {@code style} is that of the job's facts. */
    static Standing of(StylePlan followed, Style style, int fabric, List<Lay> leadLays) {
        Facts all = followed.log().now();
        FabricFacts facts = all.fabrics.get(fabric);
        Problem problem = Needs.of(style, fabric, leadLays, all.spoiled());
        Set<Integer> provisional = followed.lays(fabric).stream()
                .filter(lay -> lay.status() == LayStatus.PROVISIONAL && !facts.lays.edited.contains(lay.number()))
                .map(JobLay::number)
                .collect(Collectors.toSet());
        return new Standing(
                problem,
                facts,
                Learning.of(problem, facts).applyTo(problem.constraints().fabric()),
                facts.fixed(),
                facts.lays.open(),
                provisional,
                facts.rolls.colors(),
                followed.fabrics().get(fabric));
    }

    boolean isPinned(int lay) {
        return facts.lays.pinned.contains(lay);
    }

    /** The numbers of some of the open lays. */
    Set<Integer> numbers(BiPredicate<Integer, Lay> which) {
        return open.entrySet().stream()
                .filter(lay -> which.test(lay.getKey(), lay.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** The fixed lays, and then these. */
    List<Lay> after(Collection<Lay> others) {
        return Stream.concat(fixed.values().stream(), others.stream()).toList();
    }

    /** The length of one of a lay's plies. */
    BigDecimal plyLength(Lay lay) {
        return problem.marker(lay).length().add(learnt.endLoss());
    }

    /** By roll, what a lay takes. */
    Map<String, BigDecimal> lengths(Lay lay) {
        BigDecimal ply = plyLength(lay);
        return lay.rolls().stream()
                .collect(Collectors.toMap(
                        RollUse::id, use -> ply.multiply(BigDecimal.valueOf(use.plies())), BigDecimal::add));
    }
}
