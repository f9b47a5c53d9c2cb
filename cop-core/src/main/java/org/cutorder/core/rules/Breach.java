package org.cutorder.core.rules;

import java.util.List;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Notice;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;

/** A rule that is broken or cannot be obeyed: in one sentence, and as a notice for each place. */
public record Breach(Violation violation, List<Notice> notices) {
    private static final String RULE = "rule";

    /** A breach at one place. */
    public static Breach of(Rule rule, double excess, Notice notice) {
        return of(rule.key(), excess, notice);
    }

    /** The same for a rule of any name. */
    public static Breach of(String rule, double excess, Notice notice) {
        return new Breach(new Violation(rule, excess, notice.message()), List.of(about(rule, notice)));
    }

    /** What a plan breaks. */
    public static List<Breach> of(CutPlan plan) {
        return plan.violations().stream()
                .map(broken -> new Breach(
                        broken,
                        plan.notices().stream()
                                .filter(notice ->
                                        broken.name().equals(notice.values().get(RULE)))
                                .toList()))
                .toList();
    }

    /** The notice, naming its rule. If it has no place of its own, it stands where the rule is set. */
    static Notice about(String rule, Notice notice) {
        return notice.with(RULE, rule)
                .at(notice.path().isEmpty() ? Rule.named(rule).path() : notice.path());
    }

    /** One warning of all its places, whose template names the {@code violation}. */
    public Notice asWarning(String code, String template) {
        return Notice.of(code, template, violation)
                .with(RULE, violation.name())
                .with("places", notices.stream().map(Notice::values).toList())
                .at(violation.rule().path());
    }

    /** This breach with words in front of it, and a flag among the values of its notices that says the same. */
    public Breach after(String words, String flag) {
        return new Breach(
                new Violation(violation.name(), violation.excess(), words + violation.message()),
                notices.stream()
                        .map(notice -> notice.after(words).with(flag, true))
                        .toList());
    }
}
