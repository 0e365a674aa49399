package dev.mirante.cli.flags;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mirante.cli.console.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads and writes {@code @FILE}s, which is how views are saved.
 *
 * <pre>
 * # mirante view 1
 * --camera "lookat eye=4,1,2 target=0,0,0"
 * --background #203040   # a comment
 * </pre>
 *
 * <p>picocli's own reader is not used: it keeps a byte order mark, takes {@code #203040} for a comment and drops the
 * backslashes of Windows paths.
 */
public final class ArgumentFiles {
    private static final int VERSION = 1;
    private static final Pattern HEADER = Pattern.compile("#\\s*mirante\\s+view\\s+(\\S+)\\s*");
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[^\\s\"'#\u201c\u201d\u201e\u2018\u2019\u201a]+");
    /** What editors make of quotes. Which of them opens and which closes depends on the language. */
    private static final String CURLY_DOUBLE = "\u201c\u201d\u201e";

    private static final String CURLY_SINGLE = "\u2018\u2019\u201a";
    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_FILES = 256;

    /** A later flag replaces an earlier one of its name. These also replace a file's flags that would overrule them. */
    private static final Map<String, List<String>> RIVALS =
            Map.of("--view", List.of("--camera", "--projection"), "--lights", List.of("--light"));

    /** An argument and where it stood: 0 for the command line, and from 1 for each file that was read. */
    private record Argument(String text, int source) {
        String flag() {
            return text.contains("=") ? text.substring(0, text.indexOf('=')) : text;
        }
    }

    private final List<Argument> arguments = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private boolean optionsEnded;

    private ArgumentFiles() {}

    /** Replaces each {@code @FILE} before {@code --} by its arguments; {@code @@x} stands for {@code @x}. */
    public static ArgumentFiles expand(List<String> arguments) throws IOException {
        ArgumentFiles expansion = new ArgumentFiles();
        expansion.addAll(arguments, 0);
        return expansion;
    }

    /** Returns the text of a saved view with these arguments, each flag on a line of its own. */
    public static String format(List<String> arguments) {
        StringBuilder text = new StringBuilder("# mirante view " + VERSION);
        for (String argument : arguments) {
            String word = argument.startsWith("@") ? "@" + argument : argument;
            text.append(word.startsWith("--") || text.indexOf("\n") < 0 ? '\n' : ' ');
            text.append(NEEDS_NO_QUOTES.matcher(word).matches() ? word : '"' + word.replace("\"", "\"'\"'\"") + '"');
        }
        return text.append('\n').toString();
    }

    public List<String> arguments() {
        return arguments.stream().map(Argument::text).toList();
    }

    /** Returns the files that were read. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    private void addAll(List<String> words, int source) throws IOException {
        for (String word : words) {
            if (optionsEnded || !word.startsWith("@") || word.length() == 1) {
                add(new Argument(word, source));
            } else if (word.startsWith("@@")) {
                add(new Argument(word.substring(1), source));
            } else {
                List<String> contents = read(Path.of(word.substring(1)));
                addAll(contents, files.size());
            }
        }
    }

    private void add(Argument argument) {
        if (!optionsEnded) {
            RIVALS.getOrDefault(argument.flag(), List.of()).forEach(rival -> dropFromFiles(rival, argument.source()));
        }
        optionsEnded |= argument.text().equals("--");
        arguments.add(argument);
    }

    private void dropFromFiles(String flag, int sparedSource) {
        for (int i = arguments.size() - 1; i >= 0; i--) {
            Argument earlier = arguments.get(i);
            if (earlier.flag().equals(flag) && earlier.source() != 0 && earlier.source() != sparedSource) {
                int words = earlier.text().equals(flag) ? 2 : 1;
                arguments.subList(i, Math.min(i + words, arguments.size())).clear();
            }
        }
    }

    private List<String> read(Path file) throws IOException {
        files.add(file);
        if (files.size() > MAX_FILES) {
            throw new UsageException(file + ": more than " + MAX_FILES + " argument files; does one include itself?");
        }
        List<String> lines = text(file).lines().toList();
        List<String> words = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String place = file + ": line " + (i + 1);
            checkVersion(lines.get(i), place);
            split(lines.get(i), place, words);
        }
        return words;
    }

    private static String text(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": is a folder, not a file of arguments");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        }
        String text = decode(bytes);
        if (bytes.length > MAX_BYTES || text.indexOf(0) >= 0) {
            throw new UsageException(file + ": not a text file of arguments, of " + (MAX_BYTES >> 20) + " MB or less");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return new String(bytes, UTF_16);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static void checkVersion(String line, String place) {
        Matcher header = HEADER.matcher(line.strip());
        if (header.matches()
                && header.group(1).matches("\\d.*")
                && !header.group(1).equals("" + VERSION)) {
            throw new UsageException(place + ": this view is in format " + header.group(1)
                    + ", and this version of Mirante reads format " + VERSION + "; a newer Mirante is needed");
        }
    }

    private static void split(String line, String place, List<String> words) {
        int at = 0;
        while (at < line.length() && !startsComment(line, at)) {
            at = Character.isWhitespace(line.charAt(at)) ? at + 1 : addWord(line, at, place, words);
        }
    }

    /** A # opens a comment at the start of a line or before a space; elsewhere it may open a colour. */
    private static boolean startsComment(String line, int at) {
        return line.charAt(at) == '#'
                && (at + 1 == line.length()
                        || Character.isWhitespace(line.charAt(at + 1))
                        || line.substring(0, at).isBlank());
    }

    private static int addWord(String line, int start, String place, List<String> words) {
        StringBuilder word = new StringBuilder();
        int at = start;
        for (; at < line.length() && !Character.isWhitespace(line.charAt(at)); at++) {
            char c = line.charAt(at);
            boolean straight = c == '"' || c == '\'';
            // Within a word a curly quote is a letter, such as an apostrophe.
            boolean mayOpen = straight || at == start || line.charAt(at - 1) == '=';
            int close = straight ? line.indexOf(c, at + 1) : -1;
            close = close < 0 && mayOpen ? looseClose(line, at) : close;
            if (close >= 0) {
                word.append(line, at + 1, close);
                at = close;
            } else if (straight || (mayOpen && CURLY_DOUBLE.indexOf(c) >= 0)) {
                throw new UsageException(
                        place + ": the " + (straight ? "" : "curly ") + "quote " + c + " is not closed");
            } else {
                word.append(c);
            }
        }
        words.add(word.toString());
        return at;
    }

    /** Returns where a word ends in any quote of the same kind as the one at an index, or else -1. */
    private static int looseClose(String line, int open) {
        for (String kind : List.of('"' + CURLY_DOUBLE, '\'' + CURLY_SINGLE)) {
            for (int at = open + 1; kind.indexOf(line.charAt(open)) >= 0 && at < line.length(); at++) {
                boolean endsWord = at + 1 == line.length() || Character.isWhitespace(line.charAt(at + 1));
                if (endsWord && kind.indexOf(line.charAt(at)) >= 0) {
                    return at;
                }
            }
        }
        return -1;
    }
}
