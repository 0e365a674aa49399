package dev.mirante.formats.text;

import dev.mirante.core.format.FileException;
import dev.mirante.core.format.ModelFile;
import java.util.List;

/**
 * The name of a file, as a text file gives it. Such text does not say which code page it is in, so the name has a
 * reading in each, and the files that exist decide.
 *
 * @param readings the likeliest first
 */
public record FileName(List<String> readings) {
    /** Takes the rest of a line, less any quotes around it. */
    public static FileName restOf(Line line) {
        return new FileName(
                line.restInEachEncoding().stream().map(FileName::unquoted).toList());
    }

    public static String unquoted(String name) {
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
        return quoted ? name.substring(1, name.length() - 1) : name;
    }

    public boolean isEmpty() {
        return readings.get(0).isEmpty();
    }

    /** Returns the first reading that leads from a file to another, or else the likeliest. */
    public String from(ModelFile referrer) {
        for (int i = 0; readings.size() > 1 && i < readings.size(); i++) {
            try {
                referrer.resolve(readings.get(i));
                return readings.get(i);
            } catch (FileException absent) {
                // The next reading may do.
            }
        }
        return readings.get(0);
    }
}
