package org.cutorder.core.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;
import org.cutorder.api.internal.Figures;

/** Gathers what a plan breaks. A rule's violation words its first place, and counts the others. */
final class Breaches {
    /** Enough to name every colour. */
    private static final int MOST_NOTICES = Limits.MAX_COLORS;

    /** By the rules' names, in the order in which they are checked. */
    private final Map<String, Places> broken = new LinkedHashMap<>();

    private static final class Places {
        final List<Notice> notices = new ArrayList<>();
        double excess;
        int count;
    }

    void add(Rule rule, double excess, Supplier<Notice> notice) {
        add(rule.key(), excess, notice);
    }

    void add(String rule, double excess, Supplier<Notice> notice) {
        Places places = broken.computeIfAbsent(rule, any -> new Places());
        places.excess += excess;
        if (places.count++ < MOST_NOTICES) {
            places.notices.add(Breach.about(rule, notice.get()));
        }
    }

    /** What was gathered of a plan, rule by rule. */
    List<Breach> of(Tally plan) {
        Figures.Builder judged = Figures.of(plan.problem, plan.lays);
        addTo(judged);
        return Breach.of(judged.build());
    }

    void addTo(Figures.Builder plan) {
        List<Violation> violations = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        broken.forEach((rule, places) -> {
            String others = places.count > 1 ? " (and " + (places.count - 1) + " more like it)" : "";
            violations.add(
                    new Violation(rule, places.excess, places.notices.get(0).message() + others));
            notices.addAll(places.notices);
        });
        plan.violations(violations).notices(notices);
    }
}
