package org.cutorder.style.replan;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;

/**
 * Where one fabric of a job stands once the news is in.
 *
 * @param problem with the rolls as they are known. Its locked lays are the fixed ones, and then the pinned ones
 * @param learnt the problem's fabric, with the errors of length that the job has shown
 * @param fixed the lays that are spread or issued
 * @param pinned the open lays that the caller has locked, with their present rolls
 * @param open the other lays of the plan that is followed
 * @param provisional the numbers of those that wait for end bits
 * @param onRolls the colours that are cut from rolls, even if none of those is left
 * @param before the plan that is followed, with the figures that it had
 */
public record Standing(
        Problem problem,
        Fabric learnt,
        List<Numbered> fixed,
        List<Numbered> pinned,
        List<Numbered> open,
        Set<Integer> provisional,
        Set<String> onRolls,
        CutPlan before) {
    /** A lay and its number, which is 0 if it has none yet. */
    public record Numbered(int number, Lay lay) {}

    /** The lays of some lists, one after another. */
    public static List<Lay> lays(List<List<Numbered>> lists) {
        return lists.stream().flatMap(List::stream).map(Numbered::lay).toList();
    }

    /** The pinned lays and then the open ones. */
    public List<Numbered> unspread() {
        return Stream.concat(pinned.stream(), open.stream()).toList();
    }

    /** The same for another problem, as when the lead fabric cuts other garments. */
    public Standing with(Problem other) {
        return new Standing(other, learnt, fixed, pinned, open, provisional, onRolls, before);
    }
}
