package dev.mirante.core.window;

import dev.mirante.core.render.Frame;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sets text on dark plates, and keeps the latest of them, since most texts stay the same from frame to frame. */
final class Labels {
    private static final int MOST_KEPT = 16;
    private static final int PLATE_ALPHA = 236;
    private static final int PLATE_GRAY = 24;

    private final Map<List<String>, Frame> kept = new LinkedHashMap<>(MOST_KEPT, 0.75f, true);
    private StrokeFont font = new StrokeFont(1);

    Frame of(String text, double pixelRatio, int mostWidth) {
        if (font.scale() != pixelRatio) {
            font = new StrokeFont(pixelRatio);
            kept.clear();
        }
        Frame label = kept.computeIfAbsent(wrapped(text, Math.max(1, mostWidth / font.width() - 1)), this::set);
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return label;
    }

    /** Returns the lines of a text, without accents, broken at spaces where there are any. */
    static List<String> wrapped(String text, int columns) {
        String plain = text.chars().allMatch(c -> c < 128)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        List<String> lines = new ArrayList<>();
        for (String line : plain.lines().toList()) {
            String rest = line;
            while (rest.length() > columns) {
                int space = rest.lastIndexOf(' ', columns);
                lines.add(rest.substring(0, space > 0 ? space : columns));
                rest = rest.substring(space > 0 ? space + 1 : columns);
            }
            lines.add(rest);
        }
        return lines;
    }

    private Frame set(List<String> lines) {
        int columns = lines.stream().mapToInt(String::length).max().orElse(0);
        int padding = font.width() / 2;
        Frame label = Frame.of(columns * font.width() + 2 * padding, lines.size() * font.height() + 2 * padding);
        Arrays.fill(label.pixels(), pixel(0));
        for (int row = 0; row < lines.size(); row++) {
            String line = lines.get(row);
            for (int column = 0; column < line.length(); column++) {
                stamp(line.charAt(column), label, padding + column * font.width(), padding + row * font.height());
            }
        }
        return label;
    }

    private void stamp(char character, Frame label, int left, int top) {
        float[] coverage = font.coverage(character);
        for (int i = 0; i < coverage.length; i++) {
            label.pixels()[(top + i / font.width()) * label.width() + left + i % font.width()] = pixel(coverage[i]);
        }
    }

    private static int pixel(float ink) {
        int alpha = Math.round(PLATE_ALPHA + ink * (255 - PLATE_ALPHA));
        int gray = Math.round(PLATE_GRAY + ink * (255 - PLATE_GRAY));
        return (alpha << 24) | (gray * 0x010101);
    }
}
