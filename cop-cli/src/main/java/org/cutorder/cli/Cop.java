package org.cutorder.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. Results go to standard output, and everything else to standard error. */
@Command(
        name = "cop",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Cop.Version.class,
        description = "Plans the lays that cut a garment order with least error and least cost.",
        footer = "%nExit status: 0 a plan, 1 no plan obeys the rules, 2 bad input or usage.")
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

    private Cop() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        // The Excel library logs through Log4j, which would complain on the console that nothing takes its logs.
        System.setProperty("log4j2.loggerContextFactory", "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
        System.setProperty("log4j2.simplelogLevel", "OFF");
        System.exit(run(new Console(System.out, System.err, Console.errorsGoToTerminal()), arguments));
    }

    static int run(Console console, String... arguments) {
        CommandLine line = new CommandLine(new Cop())
                .addSubcommand(new SolveCommand(console))
                .addSubcommand(new ReadCommand(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new ReportCommand(console))
                .setCaseInsensitiveEnumValuesAllowed(true)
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
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            console.error(explain(failure));
            return BAD_INPUT;
        });
        return line.execute(arguments);
    }

    private static @Nullable String explain(Exception failure) {
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": there is no such file; check the name and the folder";
        }
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": access is denied; check its permissions, and close it in other programs";
        }
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }
}
