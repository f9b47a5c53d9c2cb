package org.cutorder.style;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.cutorder.style.log.FabricFacts;
import org.cutorder.style.log.Revision;

/**
 * A marker as the CAD room knows it. It keeps its number and name in every revision.
 *
 * @param fabric its fabric's name; empty for a plain order
 * @param number from 1 in each fabric
 * @param marker its ratio, width and group, and its length as that is now estimated or known
 * @param estimatedLength by the size lengths, even once it is nested; if there are none, its length
 * @param maxLength the longest that the table takes
 * @param lays the numbers of the plan's lays that use it and are not provisional
 */
public record JobMarker(
        String fabric,
        int number,
        String name,
        Marker marker,
        BigDecimal estimatedLength,
        Optional<BigDecimal> maxLength,
        List<Integer> lays) {
    /** Copies the lays. */
    public JobMarker {
        lays = List.copyOf(lays);
    }

    static List<JobMarker> of(StylePlan plan, int fabric) {
        Problem problem = plan.fabrics().get(fabric).problem();
        FabricFacts facts = plan.log().planned().fabrics.get(fabric);
        List<Revision.Named> all = facts.lays.markers;
        Map<Integer, List<Integer>> lays = plan.lays(fabric).stream()
                .filter(lay -> lay.status() != LayStatus.PROVISIONAL)
                .collect(Collectors.groupingBy(
                        JobLay::markerNumber, Collectors.mapping(JobLay::number, Collectors.toList())));
        Problem bare = facts.lengths(false);
        return IntStream.range(0, all.size())
                .mapToObj(m -> new JobMarker(
                        plan.style().fabrics().get(fabric).name(),
                        m + 1,
                        all.get(m).name(),
                        problem.marker(all.get(m).shape()),
                        bare.marker(all.get(m).shape()).length(),
                        problem.constraints().maxMarkerLength(),
                        lays.getOrDefault(m + 1, List.of())))
                .toList();
    }
}
