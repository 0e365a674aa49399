package dev.mirante.formats.text;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A cursor over the words of one line. It works on the bytes, and reading a number allocates nothing. */
public final class Line {
    private static final int LONGEST_QUOTE = 40;
    /** Below this, one more digit still fits in a long. */
    private static final long ROOM_FOR_A_DIGIT = 100_000_000_000_000_000L;

    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private final ModelFile file;
    private byte[] bytes = {};
    private int start;
    private int at;
    private int end;
    private long number;
    /** The bytes of a line that goes beyond ASCII, as the file has them. */
    private @Nullable ByteBuffer stored;

    Line(ModelFile file) {
        this.file = file;
    }

    void reset(byte[] newBytes, int from, int to, long newNumber) {
        bytes = newBytes;
        start = from;
        at = from;
        end = to;
        number = newNumber;
        stored = null;
    }

    /** Undoes what editors and word processors put in: byte-order marks, fixed spaces and typeset minus signs. */
    void reset(String text, long newNumber) {
        byte[] plain = text.replace("\ufeff", "")
                .replace('\u00a0', ' ')
                .replace('\u2212', '-')
                .getBytes(StandardCharsets.UTF_8);
        reset(plain, 0, plain.length, newNumber);
    }

    void keepStored(ByteBuffer asInFile) {
        stored = asInFile;
    }

    static boolean isBlank(byte b) {
        return b <= ' ' && b >= 0;
    }

    /** Returns the line's number in the file, from 1. */
    public long number() {
        return number;
    }

    /** Skips blanks, and returns whether a word follows that does not begin a {@code #} comment. */
    public boolean hasWord() {
        skipBlanks();
        return at < end && bytes[at] != '#';
    }

    /** Passes the next word if it is a keyword, which is given in lower case and matched in any. */
    public boolean take(String keyword) {
        boolean found = startsWith(keyword);
        at += found ? keyword.length() : 0;
        return found;
    }

    /** Passes the very next character if it is this one. */
    public boolean take(char character) {
        boolean found = at < end && bytes[at] == character;
        at += found ? 1 : 0;
        return found;
    }

    /** Returns whether the next word is a keyword, without passing it. */
    public boolean startsWith(String keyword) {
        skipBlanks();
        int length = keyword.length();
        if (length > end - at || !endsWord(at + length)) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            int b = bytes[at + i];
            if ((b >= 'A' && b <= 'Z' ? b + ('a' - 'A') : b) != keyword.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the cursor is at the end of a word. */
    public boolean atWordEnd() {
        return endsWord(at);
    }

    /** Passes the next word and returns it, or an empty text at the end of the line. */
    public String word() {
        String word = peek();
        at = wordEnd(at);
        return word;
    }

    /** Passes the next word and returns it in lower case. */
    public String keyword() {
        return word().toLowerCase(Locale.ROOT);
    }

    /** Returns the next word without passing it. */
    public String peek() {
        skipBlanks();
        return text(at, wordEnd(at));
    }

    /** Passes the rest of the line, and returns it up to a comment. A name may hold a {@code #}, or begin with one. */
    public String rest() {
        skipBlanks();
        int to = at;
        while (to < end && !startsTrailingComment(to)) {
            to++;
        }
        String rest = text(at, to).trim();
        at = end;
        return rest;
    }

    /** Returns the {@link #rest}, and then what it would be if the file were in some other code page. */
    public List<String> restInEachEncoding() {
        int passed = at - start;
        Set<String> readings = new LinkedHashSet<>(List.of(rest()));
        for (String text : stored == null ? List.<String>of() : Encodings.otherReadings(stored)) {
            Line other = new Line(file);
            other.reset(text, number);
            other.at = Math.min(passed, other.end);
            readings.add(other.rest());
        }
        return List.copyOf(readings);
    }

    /** Reads a number that a float can hold, with a decimal point or comma. */
    public double finiteNumber() {
        double value = coordinate();
        if (!Double.isFinite(value)) {
            throw badWord("is not a finite number");
        }
        return value;
    }

    /** Reads a number that a float can hold, or that is not finite. */
    public double coordinate() {
        double value = anyNumber();
        if (Math.abs(value) > Float.MAX_VALUE && Double.isFinite(value)) {
            throw badWord("is too large");
        }
        return value;
    }

    /** Reads a number. The many spellings of NaN and infinity all give NaN. */
    public double anyNumber() {
        if (!hasWord()) {
            throw error("a number is missing");
        }
        boolean negative = takeSign();
        double value = unsignedDecimal();
        if (Double.isNaN(value) || !endsWord(at) || (at + 1 < end && bytes[at] == '#' && isSpecial())) {
            if (!isSpecial()) {
                throw badWord("is not a number");
            }
            at = wordEnd(at);
            return Double.NaN;
        }
        return negative ? -value : value;
    }

    /** Reads a whole number that starts right at the cursor, and stops at the first character that is not a digit. */
    public int digits() {
        boolean negative = takeSign();
        int i = at;
        long value = 0;
        for (; i < end && isDigit(bytes[i]) && value <= Integer.MAX_VALUE; i++) {
            value = 10 * value + (bytes[i] - '0');
        }
        if (i == at || value > Integer.MAX_VALUE) {
            throw badWord(i == at ? "is not a whole number" : "is too large");
        }
        at = i;
        return (int) (negative ? -value : value);
    }

    /**
     * Looks at the rest of the line in one go, without passing it. If it is only words of up to three numbers with
     * slashes between them, each word fills three slots, with 0 for what is left out.
     *
     * @return the number of words, or 0 if the line holds anything else or the slots are too few
     */
    public int slashedNumbers(int[] slots) {
        byte[] b = bytes;
        int words = 0;
        for (int i = at, last = end; i < last; i++) {
            if (b[i] == ' ') {
                continue;
            }
            if (3 * words == slots.length) {
                return 0;
            }
            int slot = 3 * words++;
            int value = 0;
            slots[slot + 1] = 0;
            slots[slot + 2] = 0;
            for (; i < last && b[i] != ' '; i++) {
                int digit = b[i] - '0';
                if (digit >= 0 && digit <= 9 && value < Integer.MAX_VALUE / 10) {
                    value = 10 * value + digit;
                } else if (b[i] == '/' && slot < 3 * words - 1) {
                    slots[slot++] = value;
                    value = 0;
                } else {
                    return 0;
                }
            }
            slots[slot] = value;
        }
        return words;
    }

    /** Returns the exception for something wrong on this line. */
    public FileException error(String reason) {
        return file.error("line " + number + ": " + reason);
    }

    /** Returns the exception for the word that the cursor is in or at the end of. */
    public FileException badWord(String complaint) {
        return error(quote(currentWord()) + " " + complaint);
    }

    /** Puts a file's text in quotes for a message, shortened if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** Digits past the eighteenth are dropped, far below what a position keeps. Returns NaN if there are none. */
    private double unsignedDecimal() {
        byte[] b = bytes;
        int i = at;
        long mantissa = 0;
        int exponent = 0;
        for (; i < end && isDigit(b[i]); i++) {
            if (mantissa < ROOM_FOR_A_DIGIT) {
                mantissa = 10 * mantissa + (b[i] - '0');
            } else {
                exponent++;
            }
        }
        boolean hasSeparator = i < end && (b[i] == '.' || b[i] == ',');
        if (hasSeparator) {
            for (i++; i < end && isDigit(b[i]); i++) {
                if (mantissa < ROOM_FOR_A_DIGIT) {
                    mantissa = 10 * mantissa + (b[i] - '0');
                    exponent--;
                }
            }
        }
        if (i - at == (hasSeparator ? 1 : 0)) {
            return Double.NaN;
        }
        at = i;
        return scaled(mantissa, (long) exponent + exponent());
    }

    /** Fortran writes a D. */
    private int exponent() {
        return !endsWord(at) && (take('e') || take('E') || take('D')) ? digits() : 0;
    }

    private static double scaled(long mantissa, long exponent) {
        if (Math.abs(exponent) >= POWERS_OF_TEN.length) {
            return mantissa == 0 ? 0 : mantissa * Math.pow(10, (double) exponent);
        }
        return exponent < 0 ? mantissa / POWERS_OF_TEN[(int) -exponent] : mantissa * POWERS_OF_TEN[(int) exponent];
    }

    /** Knows C's nan and inf, and the 1.#QNAN, 1.#IND and 1.#INF of older Windows programs. */
    private boolean isSpecial() {
        return currentWord().matches("(?i)[-+]?(nan.*|inf(inity)?|1[.,]#(.nan|ind|inf).*)");
    }

    private boolean takeSign() {
        if (take('-')) {
            return true;
        }
        take('+');
        return false;
    }

    private boolean startsTrailingComment(int i) {
        return bytes[i] == '#' && i > at && isBlank(bytes[i - 1]) && !(i + 1 < end && isDigit(bytes[i + 1]));
    }

    private String currentWord() {
        int from = at;
        while (from > start && !isBlank(bytes[from - 1])) {
            from--;
        }
        return text(from, wordEnd(at));
    }

    private void skipBlanks() {
        int i = at;
        while (i < end && isBlank(bytes[i])) {
            i++;
        }
        at = i;
    }

    private int wordEnd(int from) {
        int i = from;
        while (i < end && !isBlank(bytes[i])) {
            i++;
        }
        return i;
    }

    private boolean endsWord(int i) {
        return i >= end || isBlank(bytes[i]) || bytes[i] == '#';
    }

    private String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }
}
