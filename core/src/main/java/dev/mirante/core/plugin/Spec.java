package dev.mirante.core.plugin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A plugin's name and its parameters as text, such as {@code lookat eye=4,1,2 target=0,0,0}.
 *
 * @param name the plugin's name
 * @param values each parameter's text by its name, in the order given
 */
public record Spec(String name, Map<String, String> values) {
    /** Creates the spec, with a copy of the values. */
    public Spec {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /**
     * Reads a name followed by {@code parameter=value} pairs. Spaces around commas and equals signs are allowed.
     *
     * @throws IllegalArgumentException if the text has another form, or gives a parameter twice
     */
    public static Spec parse(String text) {
        String spaced = text.replaceAll("(?U)\\s+", " ").strip();
        String[] words = spaced.replaceAll(" ?([,=]) ?", "$1").split(" ", -1);
        if (words[0].isEmpty() || words[0].contains("=")) {
            throw new IllegalArgumentException("'" + spaced + "' must begin with a name");
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 1; i < words.length; i++) {
            String[] pair = words[i].split("=", -1);
            if (pair.length != 2 || pair[0].isEmpty() || pair[1].isEmpty()) {
                throw new IllegalArgumentException(words[0] + ": '" + words[i] + "' must be written parameter=value");
            }
            if (values.put(pair[0], pair[1]) != null) {
                throw new IllegalArgumentException(words[0] + ": " + pair[0] + " is given twice");
            }
        }
        return new Spec(words[0], values);
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" ").add(name);
        values.forEach((parameter, value) -> text.add(parameter + "=" + value));
        return text.toString();
    }
}
