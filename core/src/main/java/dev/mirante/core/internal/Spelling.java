package dev.mirante.core.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Suggests the right name for a misspelt one. */
public final class Spelling {
    private Spelling() {}

    /** Returns the end of a message about an unknown name: the nearest known one, if any is near, and all of them. */
    public static String advice(String unknown, Collection<String> known) {
        if (known.isEmpty()) {
            return "there are none";
        }
        String lead = nearest(unknown, known)
                .map(name -> "did you mean '" + name + "'? Choose from ")
                .orElse("choose from ");
        return lead + String.join(", ", known);
    }

    /** Returns the known name that is nearest to an unknown one, if any is near. */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        String typed = unknown.toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(typed, name)))
                .filter(name -> distance(typed, name) <= Math.max(2, name.length() / 2));
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours (Damerau, 1964). */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
