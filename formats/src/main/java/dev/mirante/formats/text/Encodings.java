package dev.mirante.formats.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Brings every encoding down to bytes in which ASCII stands for itself. */
public final class Encodings {
    /** Chinese, Japanese, Cyrillic, Korean and Central European; and last, each byte as itself. */
    private static final List<String> CODE_PAGES =
            List.of("GBK", "windows-31j", "windows-1251", "Big5", "x-windows-949", "windows-1250", "ISO-8859-1");

    private Encodings() {}

    /** Returns a file's first bytes as lower-case text with no byte-order mark, to recognise the file by. */
    public static String preview(byte[] head) {
        Charset wide = wideCharset(head);
        return new String(head, wide != null ? wide : StandardCharsets.UTF_8)
                .replace('\ufeff', ' ')
                .replace('\u00a0', ' ')
                .stripLeading()
                .toLowerCase(Locale.ROOT);
    }

    /** Returns a stream as it is, or in UTF-8 if its first bytes show it to be UTF-16 or UTF-32. */
    public static InputStream narrowed(InputStream in, byte[] head) {
        Charset wide = wideCharset(head);
        return wide == null ? in : new Utf8Stream(new InputStreamReader(in, wide));
    }

    /** Decodes UTF-8, or else Windows-1252, which is what text that is not valid UTF-8 most often is. */
    static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') < 0 || isUtf8(bytes, from, to)) {
            return text;
        }
        char[] letters = new String(bytes, from, to - from, Charset.forName("windows-1252")).toCharArray();
        // Names in another code page must stay distinct, though they use bytes that this one leaves undefined.
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] == '\ufffd' ? (char) (bytes[from + i] & 0xFF) : letters[i];
        }
        return new String(letters);
    }

    /** Returns what some bytes say in each of the code pages in which they are valid. */
    static List<String> otherReadings(ByteBuffer bytes) {
        List<String> readings = new ArrayList<>();
        for (String name : CODE_PAGES) {
            try {
                readings.add(Charset.forName(name)
                        .newDecoder()
                        .decode(bytes.duplicate())
                        .toString());
            } catch (CharacterCodingException | UnsupportedCharsetException e) {
                // The text is not in this one, or this Java was built without it.
            }
        }
        return readings;
    }

    static boolean isUtf8(byte[] bytes, int from, int to) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Goes by the byte-order mark, or without one by the zeros between the letters. */
    private static @Nullable Charset wideCharset(byte[] head) {
        int start = head.length < 4 ? -1 : ByteBuffer.wrap(head).getInt();
        if (start == 0xFFFE0000 || start == 0x0000FEFF) {
            return Charset.forName(start == 0x0000FEFF ? "UTF-32BE" : "UTF-32LE");
        }
        if (start >>> 16 == 0xFFFE || ((start & 0x00FF00FF) == 0 && head[0] != 0 && head[2] != 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (start >>> 16 == 0xFEFF || ((start & 0xFF00FF00) == 0 && head[1] != 0 && head[3] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static final class Utf8Stream extends InputStream {
        private static final int CHUNK = 8192;

        private final Reader reader;
        private final char[] characters = new char[CHUNK + 1];
        private ByteArrayInputStream pending = new ByteArrayInputStream(new byte[0]);

        Utf8Stream(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return ready().read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return ready().read(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }

        private InputStream ready() throws IOException {
            int count = pending.available() == 0 ? reader.read(characters, 0, CHUNK) : 0;
            if (count > 0) {
                if (Character.isHighSurrogate(characters[count - 1])) {
                    count += Math.max(0, reader.read(characters, count, 1));
                }
                pending = new ByteArrayInputStream(new String(characters, 0, count).getBytes(StandardCharsets.UTF_8));
            }
            return pending;
        }
    }
}
