package org.evenhand.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.evenhand.platform.SetupException;
import org.evenhand.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point. Only the commands that need Quarkus start it. */
@QuarkusMain
@Command(
        name = "evenhand",
        description = "Divides a family's belongings, and proves that nothing fairer exists.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            ServeCommand.class,
            OpenCommand.class,
            VerifyCommand.class,
            MediatorLinkCommand.class,
            SolveCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
        })
public final class Main {
    static final int USER_ERROR = 2;

    /** Not 1, which a command may use for an answer of "no". */
    static final int PROGRAM_ERROR = 70;

    Main() {}

    public static void main(String... args) {
        // Until Quarkus configures logging, libraries would log everything into a buffer that is printed at exit.
        Logger.getLogger("").setLevel(Level.OFF);
        try {
            System.exit(commandLine().execute(withDefaultCommand(args)));
        } catch (OutOfMemoryError e) {
            // Left alone, Java would exit with 1, which says that a record does not hold.
            System.err.println("Evenhand ran out of memory. Give it more, for example with JAVA_OPTS=-Xmx4g.");
            System.exit(PROGRAM_ERROR);
        }
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command));
    }

    private static String[] withDefaultCommand(String... args) {
        boolean named = args.length > 0
                && (!args[0].startsWith("-")
                        || List.of("-h", "--help", "-V", "--version").contains(args[0]));
        return named ? args : Stream.concat(Stream.of("serve"), Stream.of(args)).toArray(String[]::new);
    }

    private static int report(Exception failure, CommandLine command) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal || cause instanceof SetupException) {
                command.getErr()
                        .println(
                                cause instanceof Refusal refusal ? Terminal.say(refusal.reason()) : cause.getMessage());
                return USER_ERROR;
            }
        }
        failure.printStackTrace(command.getErr());
        return PROGRAM_ERROR;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Evenhand " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
