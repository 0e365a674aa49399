package dev.mirante.cli.console;

import dev.mirante.core.MiranteException;
import dev.mirante.core.internal.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in plain words what went wrong, and whose fault it was. */
public final class Failures {
    private Failures() {}

    public static int statusOf(Throwable failure) {
        boolean arguments = failure instanceof UsageException
                || failure instanceof ParameterException
                || failure instanceof IllegalArgumentException;
        return arguments ? Status.BAD_ARGUMENTS : Status.FAILED;
    }

    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return outOfMemory();
        } else if (failure instanceof UnmatchedArgumentException unmatched) {
            return unmatched(unmatched);
        } else if (failure instanceof ParameterException wrong) {
            return wrongArgument(wrong);
        } else if (failure instanceof UncheckedIOException unchecked) {
            return describe(Objects.requireNonNull(unchecked.getCause()));
        } else if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": there is no such file";
        } else if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        } else if (failure instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + ": a file of that name is in the way";
        }
        boolean worded = failure instanceof MiranteException
                || failure instanceof UsageException
                || failure instanceof IllegalArgumentException
                || failure instanceof IOException;
        String message = failure.getMessage();
        return worded && message != null ? message : "unexpected " + failure + origin(failure) + " (see --verbose)";
    }

    /** Names the class that failed, which tells a plugin's fault from Mirante's. */
    private static String origin(Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .map(StackTraceElement::getClassName)
                .filter(name -> !name.matches("(java|javax|jdk|sun)\\..*"))
                .findFirst()
                .map(name -> ", in " + name)
                .orElse("");
    }

    private static String outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory with " + megabytes + " MB; allow more, as with JAVA_OPTS=-Xmx"
                + Math.max(1, (megabytes + 255) / 256) + "g, or use a smaller model or picture";
    }

    private static String unmatched(UnmatchedArgumentException failure) {
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        String word = failure.getUnmatched().get(0);
        String help = "see 'mirante " + command.name() + " --help'";
        if (!word.startsWith("-")) {
            return command.name() + " did not expect '" + word + "'; a SPEC with spaces needs quotes; " + help;
        }
        String flag = word.replaceFirst("=.*", "");
        List<String> flags = List.copyOf(command.optionsMap().keySet());
        return command.name() + " has no flag " + flag + ": "
                + Spelling.nearest(flag, flags)
                        .map(nearest -> "did you mean " + nearest + "?")
                        .orElse(help);
    }

    /** picocli's sentences are kept, in the lower case of our own. */
    private static String wrongArgument(ParameterException failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "wrong arguments");
        return Character.toLowerCase(message.charAt(0)) + message.substring(1);
    }
}
