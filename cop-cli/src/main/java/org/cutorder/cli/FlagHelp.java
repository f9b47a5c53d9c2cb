package org.cutorder.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists a command's flags under the names of their mixins. A command with many shows only the usual ones, unless all
 * are asked for.
 */
final class FlagHelp implements CommandLine.IHelpSectionRenderer {
    private static final int MOST_SHOWN = 25;

    private static final Set<String> USUAL = Set.of(
            "--help",
            "--help-all",
            "--constraints",
            "--max-plies",
            "--max-garments",
            "--max-marker-length",
            "--overcut",
            "--undercut",
            "--size-lengths",
            "--end-loss",
            "--per-lay",
            "--per-length",
            "--rolls",
            "--roll-length",
            "--time-limit",
            "--format",
            "--output",
            "--plan",
            "--sheet",
            "--style",
            "--extra",
            "--cheapest",
            "--confirm",
            "--job",
            "--material",
            "--due",
            "--sender");

    private final boolean all;

    FlagHelp(boolean all) {
        this.all = all;
    }

    @Override
    public String render(CommandLine.Help help) {
        List<OptionSpec> flags = help.commandSpec().options();
        Map<String, String> headings = new HashMap<>();
        collect(help.commandSpec(), headings);
        Map<String, List<OptionSpec>> sections = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        flags.stream()
                .filter(flag -> all || flags.size() <= MOST_SHOWN || USUAL.contains(flag.longestName()))
                .forEach(flag -> sections.computeIfAbsent(
                                headings.getOrDefault(flag.longestName(), ""), any -> new ArrayList<>())
                        .add(flag));
        return sections.entrySet().stream()
                .map(section -> (section.getKey().isEmpty() ? "" : "\n" + section.getKey() + ":\n")
                        + help.optionListExcludingGroups(
                                section.getValue(), help.createDefaultLayout(), null, help.parameterLabelRenderer()))
                .collect(Collectors.joining());
    }

    /** A mixin that has no name of its own goes by its field's, which starts in lower case. */
    private static void collect(CommandSpec command, Map<String, String> headings) {
        command.mixins().forEach((name, mixin) -> {
            collect(mixin, headings);
            mixin.options().stream()
                    .filter(any -> Character.isUpperCase(name.charAt(0)))
                    .forEach(flag -> headings.putIfAbsent(flag.longestName(), name));
        });
    }
}
