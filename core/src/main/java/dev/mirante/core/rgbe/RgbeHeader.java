package dev.mirante.core.rgbe;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text before the pixels of a Radiance picture.
 *
 * @param lines the axis along which scan lines follow each other
 * @param pixels the axis along one scan line
 * @param factors what red, green and blue are multiplied by to undo the file's exposure and colour correction
 */
@SuppressWarnings("ArrayRecordComponent") // Headers are never compared.
public record RgbeHeader(Axis lines, Axis pixels, double[] factors) {
    private static final int LONGEST = 1 << 20;
    private static final Pattern SIZE = Pattern.compile("([-+])([XY]) *(\\d{1,9}) +([-+])([XY]) *(\\d{1,9})");

    /** One of the picture's axes. It is reversed if the file runs from the right or from the bottom. */
    public record Axis(boolean vertical, boolean reversed, int length) {
        private static Axis of(String sign, String name, String length) {
            boolean vertical = name.equals("Y");
            return new Axis(vertical, sign.equals(vertical ? "+" : "-"), Integer.parseInt(length));
        }

        /** Returns how many pixels into a picture in rows from the top a step along this axis lies. */
        int offset(int step, int width) {
            return (reversed ? length - 1 - step : step) * (vertical ? width : 1);
        }
    }

    public int width() {
        return (lines.vertical ? pixels : lines).length;
    }

    public int height() {
        return (lines.vertical ? lines : pixels).length;
    }

    public static RgbeHeader read(InputStream in) throws IOException {
        double[] factors = {1, 1, 1};
        int left = LONGEST;
        for (String line = line(in, left); !line.isBlank(); line = line(in, left)) {
            left -= line.length() + 1;
            // An indented line is the history of another picture, from which this was made.
            String[] pair = line.split("=", 2);
            switch (pair.length == 2 ? pair[0] : "") {
                case "FORMAT" -> checkFormat(pair[1].strip());
                case "EXPOSURE" -> divide(factors, pair, 1);
                case "COLORCORR" -> divide(factors, pair, 3);
                default -> {}
            }
        }
        Matcher size = SIZE.matcher(line(in, left).strip());
        if (!size.matches() || size.group(2).equals(size.group(5))) {
            throw new IOException("the picture is damaged: no size such as '-Y 512 +X 1024' follows its header");
        }
        RgbeHeader header = new RgbeHeader(
                Axis.of(size.group(1), size.group(2), size.group(3)),
                Axis.of(size.group(4), size.group(5), size.group(6)),
                factors);
        if (header.width() == 0 || header.height() == 0) {
            throw new IOException("the picture is damaged: its size is " + header.width() + "x" + header.height());
        }
        return header;
    }

    private static void checkFormat(String format) throws IOException {
        if (!format.equals("32-bit_rle_rgbe")) {
            throw new IOException(
                    format.equals("32-bit_rle_xyze")
                            ? "its colours are XYZ, and only RGB is supported"
                            : "its FORMAT is not 32-bit_rle_rgbe");
        }
    }

    private static void divide(double[] factors, String[] pair, int count) throws IOException {
        double[] values = Arrays.stream(pair[1].strip().split("\\s+"))
                .mapToDouble(RgbeHeader::number)
                .toArray();
        for (int c = 0; c < factors.length; c++) {
            factors[c] /= values.length == count ? values[c % count] : Double.NaN;
            if (!(factors[c] > 0 && Double.isFinite(factors[c]))) {
                throw new IOException("the picture is damaged: its " + pair[0] + " is not "
                        + (count == 1 ? "a positive number" : "three positive numbers"));
            }
        }
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static String line(InputStream in, int most) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new IOException("the file is cut short within its header");
            }
            if (line.length() >= most) {
                throw new IOException("the picture is damaged: its header does not end");
            }
            line.append((char) c);
        }
        return line.toString();
    }
}
