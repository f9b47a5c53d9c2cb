package org.cutorder.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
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

    private Cop() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {

        System.exit(run(
                new Console(System.in, System.out, System.err, Console.errorsGoToTerminal()),
                AsciiLocale.arguments(arguments)));
    }

    static int run(Console console, String... arguments) {
        Cop cop = new Cop();
        CommandLine line = new CommandLine(cop)
                .addSubcommand(new SolveCommand(console))
                .addSubcommand(new ReadCommand(console))
                .addSubcommand(RollsCommand.of(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new ReportCommand(console))
                .addSubcommand(new BundlesCommand(console))
                .addSubcommand(new FitCommand(console))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, AsciiLocale::path)
                .setExpandAtFiles(false)
                .setUsageHelpLongOptionsMaxWidth(30)
                .setUsageHelpWidth(110)
                .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(console.err(), true, StandardCharsets.UTF_8));
        line.setParameterExceptionHandler((wrong, given) -> {
            console.error(wrong.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, line.getErr());
            line.getErr()
                    .println("See " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
            return BAD_INPUT;
        });
        line.setExecutionExceptionHandler((failure, command, parsed) -> cop.fail(console, failure));
        line.setExecutionStrategy(parsed -> {
            Logging.configure(cop.verbose);
            return new CommandLine.RunLast().execute(parsed);
        });
        try {
            return line.execute(arguments);
        } catch (Error failure) { // left alone, the JVM would exit with the status of "no plan"
            return cop.fail(console, failure);
        }
    }

    private int fail(Console console, Throwable failure) {
        console.error(explain(failure));
        MappedInput.advise(console, MappedInput.offered(failure));
        if (verbose) {
            failure.printStackTrace(console.err());
        }
        return BAD_INPUT;
    }

    private static @Nullable String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory (" + failure.getMessage() + "; the heap may take "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB); give it more, as with JAVA_OPTS=-Xmx2g, or split the order";
        }
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": there is no such file; check the name and the folder";
        }
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": access is denied; check its permissions, and close it in other programs";
        }
        return failure instanceof Error || failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }
}
