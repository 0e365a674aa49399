package dev.mirante.explain.report;

import dev.mirante.explain.Explanation;

/**
 * Writes an explanation for people. Numbers have four decimals, and what is only rounding is written as zero. A table
 * lists a model's first 100 vertices. Lines end in LF, and nothing depends on the locale.
 */
public final class Reports {
    private Reports() {}

    /** Returns plain text in columns. */
    public static String text(Explanation explanation) {
        return new Report(explanation, new PlainText()).write();
    }

    /** Returns a whole LaTeX document, which needs the packages {@code amsmath}, {@code longtable} and {@code geometry}. */
    public static String latex(Explanation explanation) {
        return new Report(explanation, new Latex()).write();
    }
}
