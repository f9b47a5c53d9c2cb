package org.cutorder.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.json.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The entry point. Results go to standard output, and everything else to standard error. */
@Command(
        name = "cop",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Cop.Version.class,
        description = "Plans the lays that cut a garment order with least error and least cost.",
        footer = "%nExit status: 0 a plan, 1 no plan obeys the rules, 2 bad input or usage, or too little memory.")
public final class Cop {
    static final int PLANNED = 0;
    static final int NO_PLAN = 1;
    static final int BAD_INPUT = 2;

    private static final int MOST_SAID = 25;
    private static final List<String> CHOICES =
            List.of("--style", "--sheet", "--fabric", "--rolls", "--constraints", "--locked-lays");
    private static final Pattern JSON_FORMAT = Pattern.compile("(?im)^--format[=\n]json$");

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "cop " + Objects.requireNonNullElse(Cop.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }

    @Option(
            names = {"--verbose", "-v"},
            scope = CommandLine.ScopeType.INHERIT,
            description = "Log the search, and the stack trace of any failure, to standard error.")
    boolean verbose;

    @Option(names = "--help-all", scope = CommandLine.ScopeType.INHERIT, description = "Show every flag and exit.")
    boolean helpAll;

    private Cop() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(run(new Console(System.in, System.out, System.err, Console.errorsGoToTerminal()), arguments));
    }

    static int run(Console console, String... arguments) {
        Cop cop = new Cop();
        CommandLine line = new CommandLine(cop)
                .addSubcommand(new InitCommand(console))
                .addSubcommand(new SolveCommand(console))
                .addSubcommand(new ReplanCommand(console))
                .addSubcommand(RoomCommand.of(console))
                .addSubcommand(new ReadCommand(console))
                .addSubcommand(RollsCommand.of(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new ReportCommand(console))
                .addSubcommand(new BundlesCommand(console))
                .addSubcommand(new HandOffCommand.Markers(console))
                .addSubcommand(new HandOffCommand.Shelf(console))
                .addSubcommand(new HandOffCommand.Account(console))
                .addSubcommand(new BuyCommand(console))
                .addSubcommand(new FitCommand(console))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(BigDecimal.class, new Values.Amount())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(30)
                .setUsageHelpWidth(110)
                .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(console.err(), true, StandardCharsets.UTF_8));
        Map<String, CommandLine.IHelpSectionRenderer> sections = new LinkedHashMap<>(line.getHelpSectionMap());
        sections.put(
                CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST,
                new FlagHelp(List.of(arguments).contains("--help-all")));
        line.setHelpSectionMap(sections);
        line.setParameterExceptionHandler((wrong, given) -> {
            report(console, wrong, arguments);
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, line.getErr());
            line.getErr()
                    .println("See " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
            return BAD_INPUT;
        });
        line.setExecutionExceptionHandler((failure, command, parsed) -> cop.fail(console, failure, arguments));
        line.setExecutionStrategy(parsed -> {
            Logging.configure(cop.verbose);
            Stream.iterate(parsed.subcommand(), Objects::nonNull, CommandLine.ParseResult::subcommand)
                    .forEach(Cop::checkRepeats);
            return new CommandLine.RunLast().execute(parsed);
        });
        try {
            // A message about a wrong argument repeats it.
            StoreFlags.refusePasswords(arguments);
            return line.execute(Arrays.stream(arguments)
                    .map(argument -> argument.equals("--help-all") ? "--help" : argument)
                    .toArray(String[]::new));
        } catch (BadInputException | Error failure) { // left alone, the JVM would exit with the status of "no plan"
            return cop.fail(console, failure, arguments);
        }
    }

    /**
     * Of a flag that is repeated, the last wins. Where it says what to read, the user may have meant both, so it is
     * refused.
     */
    private static void checkRepeats(CommandLine.ParseResult command) {
        for (String flag : CHOICES) {
            List<String> values =
                    command.hasMatchedOption(flag) ? command.matchedOption(flag).originalStringValues() : List.of();
            if (Set.copyOf(values).size() > 1) {
                throw new CommandLine.ParameterException(
                        command.commandSpec().commandLine(),
                        flag + " is given more than once, as " + String.join(" and ", values) + "; give only one");
            }
        }
        if (command.matchedArgs().stream()
                        .distinct()
                        .filter(argument -> !(argument instanceof OptionSpec flag
                                && flag.longestName().equals("--output")))
                        .flatMap(argument -> argument.originalStringValues().stream()
                                .filter(value -> value.equals("-") && argument.auxiliaryTypes()[0] == Path.class))
                        .count()
                > 1) {
            throw new CommandLine.ParameterException(
                    command.commandSpec().commandLine(),
                    "standard input can be read once; give - for only one of the files");
        }
    }

    private int fail(Console console, Throwable failure, String[] arguments) {
        report(console, failure, arguments);
        SheetAdvice.advise(console, failure, List.of(arguments));
        if (verbose) {
            failure.printStackTrace(console.err());
        }
        return BAD_INPUT;
    }

    /** Says each fault on a line of standard error, and gives them as JSON to a caller who asked for that. */
    private static void report(Console console, Throwable failure, String[] arguments) {
        List<Notice> faults = Failures.of(failure);
        faults.stream().limit(MOST_SAID).forEach(fault -> console.error(fault.message()));
        if (faults.size() > MOST_SAID) {
            console.error("there are " + (faults.size() - MOST_SAID) + " more faults");
        }
        // The arguments themselves are searched, since parsing may have ended before this flag. A result that could
        // not be written has gone to standard output already.
        boolean json = JSON_FORMAT.matcher(String.join("\n", arguments)).find();
        if (json && !(failure instanceof OutputFlags.Diverted)) {
            console.out().writeBytes(Json.errorsToJson(faults).getBytes(StandardCharsets.UTF_8));
            console.out().flush();
        }
    }
}
