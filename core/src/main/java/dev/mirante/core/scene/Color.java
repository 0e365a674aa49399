package dev.mirante.core.scene;

import dev.mirante.core.graph.Triple;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/**
 * A colour in linear light with the sRGB primaries, and an opacity that is not multiplied in. Colours from a picker or
 * a style sheet are sRGB-encoded: give those to {@link #srgb} or {@link #parse}.
 *
 * @param red 0 or more, where 1 is the screen's brightest
 * @param green likewise
 * @param blue likewise
 * @param alpha from 0, transparent, to 1, opaque
 */
public record Color(double red, double green, double blue, double alpha) {
    /** Opaque black. */
    public static final Color BLACK = gray(0);
    /** Opaque white. */
    public static final Color WHITE = gray(1);
    /** No colour at all. */
    public static final Color TRANSPARENT = new Color(0, 0, 0, 0);

    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("transparent", "00000000"),
            Map.entry("black", "000000"),
            Map.entry("white", "ffffff"),
            Map.entry("gray", "808080"),
            Map.entry("grey", "808080"),
            Map.entry("silver", "c0c0c0"),
            Map.entry("red", "ff0000"),
            Map.entry("green", "008000"),
            Map.entry("lime", "00ff00"),
            Map.entry("blue", "0000ff"),
            Map.entry("navy", "000080"),
            Map.entry("cyan", "00ffff"),
            Map.entry("magenta", "ff00ff"),
            Map.entry("yellow", "ffff00"),
            Map.entry("orange", "ffa500"),
            Map.entry("purple", "800080"));

    /** Creates the colour. */
    public Color {
        if (!(red >= 0 && green >= 0 && blue >= 0 && Double.isFinite(red + green + blue))) {
            throw new IllegalArgumentException(
                    "red (" + red + "), green (" + green + ") and blue (" + blue + ") must be finite and not negative");
        }
        if (!(alpha >= 0 && alpha <= 1)) {
            throw new IllegalArgumentException("alpha (" + alpha + ") must be from 0 to 1");
        }
    }

    /** Returns the opaque colour with these linear components. */
    public static Color linear(double red, double green, double blue) {
        return new Color(red, green, blue, 1);
    }

    /** Returns the opaque grey of a linear level. */
    public static Color gray(double level) {
        return linear(level, level, level);
    }

    /** Returns the opaque colour written {@code 0xRRGGBB} in sRGB. */
    public static Color srgb(int rgb) {
        return linear(channel(rgb >> 16), channel(rgb >> 8), channel(rgb));
    }

    /**
     * Reads a colour as CSS writes it, in sRGB: {@code #rgb}, {@code #rrggbb} or {@code #rrggbbaa} (the {@code #} may
     * be left out), a basic name, or {@code transparent}. Three or four numbers with commas are sRGB components: from 0
     * to 1, or from 0 to 255 if any is above 1.
     */
    public static Color parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        String digits = NAMES.getOrDefault(name, name.startsWith("#") ? name.substring(1) : name);
        if (digits.matches("[0-9a-f]{3,4}")) {
            digits = digits.replaceAll("[0-9a-f]", "$0$0");
        }
        if (digits.matches("[0-9a-f]{6}([0-9a-f]{2})?")) {
            int alpha = digits.length() == 6 ? 255 : Integer.parseInt(digits, 6, 8, 16);
            return srgb(Integer.parseInt(digits, 0, 6, 16)).withAlpha(alpha / 255.0);
        }
        if (name.matches("\\d*\\.?\\d+(, *\\d*\\.?\\d+){2,3}")) {
            double[] c = Arrays.stream(name.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double most = Math.max(c[0], Math.max(c[1], c[2]));
            double full = most > 1 ? 255 : 1;
            double alpha = c.length == 3 ? 1 : c[3] > 1 ? c[3] / 255 : c[3];
            if (most <= 255) {
                return new Color(decodeSrgb(c[0] / full), decodeSrgb(c[1] / full), decodeSrgb(c[2] / full), alpha);
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not a colour: write #rrggbb, #rrggbbaa, r,g,b or one of "
                + String.join(", ", new TreeSet<>(NAMES.keySet())));
    }

    /** Returns the linear value of an sRGB-encoded component, both from 0 to 1 (IEC 61966-2-1). */
    public static double decodeSrgb(double encoded) {
        return encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
    }

    /** Returns the sRGB encoding of a linear component, both from 0 to 1. */
    public static double encodeSrgb(double linear) {
        return linear <= 0.0031308 ? linear * 12.92 : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }

    private static double channel(int bits) {
        return decodeSrgb((bits & 0xFF) / 255.0);
    }

    private static int bits(double linear) {
        return (int) Math.round(255 * encodeSrgb(Math.min(linear, 1)));
    }

    /** Returns this colour with another opacity. */
    public Color withAlpha(double alpha) {
        return new Color(red, green, blue, alpha);
    }

    /** Returns this colour brighter or darker by a factor, with the same opacity. */
    public Color times(double factor) {
        return new Color(red * factor, green * factor, blue * factor, alpha);
    }

    /** Returns red, green and blue as constants of a formula. */
    public Triple toTriple() {
        return Triple.of(red, green, blue);
    }

    /** Returns this colour as a pixel: {@code 0xAARRGGBB} in sRGB. */
    public int toArgb() {
        return (int) Math.round(255 * alpha) << 24 | bits(red) << 16 | bits(green) << 8 | bits(blue);
    }
}
