package dev.mirante.capture.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The named numbers of a calibration, in OpenCV's YAML, XML or JSON, or in ROS's YAML. OpenCV's YAML and JSON are not
 * those of the standards, so the text is read as what all four share: names, each followed by words.
 */
public final class Storage {
    private static final Pattern COMMENT = Pattern.compile("(?m)<!--[^<>]*+>|(?:^|\\s)(?:#|//).*+");

    /** A name in an XML tag, a closing tag, a name before a colon, or a plain word. */
    private static final Pattern TOKEN =
            Pattern.compile("<([\\w-]++)[^<>]*+>|</[\\w-]++>|\"?+([A-Za-z_][\\w .-]{0,80}+)\"?+[ \\t]*+:|([\\w.+-]++)");

    private static final List<String> MATRIX_PARTS = List.of("typeid", "rows", "cols", "dt", "data");

    private record Member(String name, List<String> words) {}

    private final List<Member> members = new ArrayList<>();

    public Storage(String text) {
        for (MatchResult token :
                TOKEN.matcher(COMMENT.matcher(text).replaceAll(" ")).results().toList()) {
            String name = token.group(1) != null ? token.group(1) : token.group(2);
            if (name != null && !name.equals("_")) {
                members.add(new Member(name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", ""), new ArrayList<>()));
            } else if (token.group(3) != null && !token.group(3).matches("-++") && !members.isEmpty()) {
                members.get(members.size() - 1).words().add(token.group(3));
            }
        }
    }

    /** Returns the words of the first of some names that there is, in lower case and with no separators. A matrix gives its data. */
    public Optional<List<String>> words(String... names) {
        for (String name : names) {
            for (int at = 0; at < members.size(); at++) {
                if (members.get(at).name().equals(name)) {
                    return Optional.of(dataOf(at));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the numbers of the first of some names that there is. */
    public Optional<List<Double>> numbers(String... names) {
        return words(names).map(words -> words.stream().map(Numbers::finite).toList());
    }

    private List<String> dataOf(int at) {
        for (int part = at + 1;
                part < members.size() && MATRIX_PARTS.contains(members.get(part).name());
                part++) {
            if (members.get(part).name().equals("data")) {
                return members.get(part).words();
            }
        }
        return members.get(at).words();
    }
}
