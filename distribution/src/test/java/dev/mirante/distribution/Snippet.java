package dev.mirante.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of Java in a Markdown page.
 *
 * @param place the page and the line of the block's fence
 * @param code the text between the fences
 * @param given declarations for the block that readers do not see, from a comment {@code <!-- given: int x -->} above it
 */
record Snippet(String place, String code, String given) {
    private static final Pattern BLOCK = Pattern.compile(
            "(?:<!--\\s*given:([^\\n]*?)-->\\s*?)?^[ \\t]*(```java)[ \\t]*\\n(.*?)^[ \\t]*```",
            Pattern.MULTILINE | Pattern.DOTALL);

    static List<Snippet> in(String page, String markdown) {
        List<Snippet> snippets = new ArrayList<>();
        for (Matcher block = BLOCK.matcher(markdown); block.find(); ) {
            long line = markdown.substring(0, block.end(2)).lines().count();
            snippets.add(new Snippet(page + ":" + line, block.group(3), block.group(1) == null ? "" : block.group(1)));
        }
        return snippets;
    }

    @Override
    public String toString() {
        return place;
    }
}
