package org.cutorder.cli;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Rule;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A flag for each rule that has a value, made from its description. */
final class LimitFlags {
    private final Map<Rule, OptionSpec> flags = new EnumMap<>(Rule.class);

    @Spec
    void addTo(CommandSpec command) {
        for (Rule rule : Rule.values()) {
            if (rule.kind() != Rule.Kind.OTHER && flags.putIfAbsent(rule, flag(rule)) == null) {
                command.addOption(flags.get(rule));
            }
        }
    }

    private static OptionSpec flag(Rule rule) {
        OptionSpec.Builder flag =
                OptionSpec.builder("--" + rule.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        String example = switch (rule.kind()) {
            case RATE -> " Write 0.02 or 2%%.";
            case ALLOWANCE -> " Write 2, 3%% or 3%%,2.";
            case NAME_LISTS, COUNT_BY_COLOR -> " It may be repeated.";
            default -> "";
        };
        return (switch (rule.kind()) {
                    case LENGTH -> flag.paramLabel("LENGTH").type(BigDecimal.class);
                    case RATE -> flag.paramLabel("RATE").type(BigDecimal.class).converters(new Values.Rate());
                    case ALLOWANCE ->
                        flag.paramLabel("AMOUNT").type(Allowance.class).converters(new Values.Tolerance());
                    case NAME_LISTS -> flag.paramLabel("NAME,NAME").type(String[].class);
                    case COUNT_BY_COLOR ->
                        flag.paramLabel("COLOR=N").type(Map.class).auxiliaryTypes(String.class, Integer.class);
                    default -> flag.paramLabel("N").type(Integer.class);
                })
                .description(rule.description() + example)
                .build();
    }

    void applyTo(Constraints.Builder rules) {
        flags.forEach((rule, flag) -> Overrides.set(
                flag.<Object>getValue(),
                value -> rules.set(rule, value instanceof String[] lists ? split(lists) : value)));
    }

    private static List<List<String>> split(String[] lists) {
        return Stream.of(lists)
                .map(list -> Stream.of(list.split(",", -1)).map(String::strip).toList())
                .toList();
    }
}
