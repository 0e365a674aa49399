package dev.mirante.core.format;

import dev.mirante.core.Limits;
import dev.mirante.core.work.Cancellation;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the files that one model refers to, among plain local files only. */
final class References {
    /** Longer than any path that a file system takes. */
    private static final int LONGEST = 4096;
    /** How many of a foreign path's last names are tried in the model's folder, which bounds the search. */
    private static final int LONGEST_TAIL = 8;

    private final Optional<Path> confinement;
    private final Map<Path, Map<String, Path>> listings = new HashMap<>();

    References(Limits limits) {
        confinement = limits.referenceFolder();
    }

    /** Splits a reference into the names of its folders and its file. */
    static List<String> names(String reference) throws IOException {
        String text = reference.replace("\\ ", " ").replace('\\', '/');
        if (text.indexOf("://") > 1 && !text.regionMatches(true, 0, "file:", 0, 5)) {
            throw new IOException("network addresses are never opened");
        }
        return text.length() > LONGEST ? List.of() : Arrays.asList(text.split("/", -1));
    }

    /** Returns a path, and then its ends with ever fewer folders. */
    static List<List<String>> tails(List<String> names) {
        List<List<String>> tails = new ArrayList<>();
        for (int first = 0; first < names.size(); first = Math.max(first + 1, names.size() - LONGEST_TAIL)) {
            tails.add(names.subList(first, names.size()));
        }
        return tails;
    }

    Path find(Path referrer, String reference) throws IOException {
        Cancellation.check();
        Path absolute = referrer.toAbsolutePath();
        List<String> names = names(reference);
        // Walking name by name from a local folder also keeps //host/share from ever reaching the file system.
        Path found = isRooted(String.join("/", names)) ? walk(absolute.getRoot(), names) : null;
        for (List<String> tail : tails(names)) {
            found = found != null ? found : walk(absolute.getParent(), tail);
        }
        if (found == null) {
            throw new IOException("no such file" + (confinement.isPresent() ? " within " + confinement.get() : ""));
        }
        return found;
    }

    /** Refuses a model that is named within the folder but lies outside it. One that is named elsewhere is the host's. */
    void checkStaysWithin(Path model) throws IOException {
        if (confinement.isEmpty() || !Files.isDirectory(confinement.get())) {
            return;
        }
        Path folder = confinement.get().toRealPath();
        if (model.toRealPath().startsWith(folder)) {
            return;
        }
        Path absolute = model.toAbsolutePath();
        Path at = absolute.getRoot();
        for (Path name : absolute) {
            Path next = Objects.requireNonNull(at).resolve(name);
            if (at.startsWith(folder) && Files.isSymbolicLink(next)) {
                throw new IOException("it is a link to a file outside " + confinement.get());
            }
            at = next.toRealPath();
        }
    }

    private static boolean isRooted(String text) {
        return text.startsWith("/") || text.startsWith(":/", 1) || text.regionMatches(true, 0, "file:/", 0, 6);
    }

    private @Nullable Path walk(@Nullable Path folder, List<String> names) throws IOException {
        Path at = folder;
        for (String name : names) {
            if (at != null && !name.isEmpty() && !name.endsWith(":")) {
                at = child(at, name);
            }
        }
        return at != null && isAllowed(at) ? at : null;
    }

    private @Nullable Path child(Path folder, String name) {
        Path exact = exactChild(folder, name);
        return exact != null && Files.exists(exact) ? exact : listing(folder).get(folded(name));
    }

    private static @Nullable Path exactChild(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            return childByBytes(folder, name);
        }
    }

    /** Under an ASCII locale, Java can name a file with other letters only by the bytes of a URI. */
    private static @Nullable Path childByBytes(Path folder, String name) {
        try {
            String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(StandardCharsets.UTF_8));
            return Path.of(URI.create(folder.toUri() + escaped));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private Map<String, Path> listing(Path folder) {
        return Files.isDirectory(folder) ? listings.computeIfAbsent(folder, References::list) : Map.of();
    }

    private static Map<String, Path> list(Path folder) {
        Map<String, Path> byFoldedName = new HashMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                for (String name : namesOf(entry)) {
                    byFoldedName.merge(folded(name), entry, (a, b) -> a.compareTo(b) < 0 ? a : b);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            return Map.of();
        }
        return byFoldedName;
    }

    /** An archive from Windows can leave names that are not valid here. They go by their bytes. */
    private static List<String> namesOf(Path entry) {
        String name = String.valueOf(entry.getFileName());
        if (name.indexOf('\ufffd') < 0) {
            return List.of(name);
        }
        String[] names = entry.toUri().toASCIIString().split("/", 0);
        String escaped = names[names.length - 1].replace("+", "%2B");
        return List.of(
                name,
                URLDecoder.decode(escaped, StandardCharsets.UTF_8),
                URLDecoder.decode(escaped, StandardCharsets.ISO_8859_1));
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private boolean isAllowed(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        Path real = file.toRealPath();
        // The kernel's own files pass for plain ones, but reading them can block or have effects.
        if (real.startsWith("/proc") || real.startsWith("/sys")) {
            return false;
        }
        return confinement.isEmpty() || real.startsWith(confinement.get().toRealPath());
    }
}
