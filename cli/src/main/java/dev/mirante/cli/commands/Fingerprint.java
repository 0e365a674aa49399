package dev.mirante.cli.commands;

import dev.mirante.core.format.FileException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A hash of all that a command's pictures depend on, but for their poses: its flags and the content of its files. */
final class Fingerprint {
    private static final Set<String> OF_NO_ACCOUNT = Set.of(
            "--output",
            "--poses",
            "--frames",
            "--part",
            "--threads",
            "--verbose",
            "--timeout",
            "--plugins",
            "--confine");

    private Fingerprint() {}

    static String of(CommandSpec command, Collection<Path> inputs) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (OptionSpec option : flags(command).toList()) {
                // A file counts by its content, since it may lie elsewhere on another machine.
                List<String> values = option.originalStringValues().stream()
                        .map(value -> isFile(value) ? "" : value)
                        .toList();
                digest.update((option.longestName() + values).getBytes(StandardCharsets.UTF_8));
            }
            Stream.concat(inputs.stream(), filesNamedIn(command).stream())
                    .filter(Files::isRegularFile)
                    .forEach(file -> add(file, digest));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Returns the files that flags name, such as an environment or a background. */
    static List<Path> filesNamedIn(CommandSpec command) {
        return flags(command)
                .flatMap(option -> option.originalStringValues().stream())
                .filter(Fingerprint::isFile)
                .map(Path::of)
                .toList();
    }

    private static Stream<OptionSpec> flags(CommandSpec command) {
        return command.options().stream()
                .filter(command.commandLine().getParseResult()::hasMatchedOption)
                .filter(option -> !OF_NO_ACCOUNT.contains(option.longestName())
                        && !option.longestName().startsWith("--max-"));
    }

    private static boolean isFile(String value) {
        return value.contains(".") && new File(value).isFile();
    }

    private static void add(Path file, MessageDigest digest) {
        try (InputStream in = Files.newInputStream(file)) {
            long size = in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            digest.update(Long.toString(size).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw FileException.of(file, e);
        }
    }
}
