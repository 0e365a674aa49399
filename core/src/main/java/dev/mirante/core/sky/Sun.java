package dev.mirante.core.sky;

import dev.mirante.core.graph.Image;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A small source in a panorama that is strong enough to be lit by as a lamp, and so to cast a shadow.
 *
 * @param toSun the unit direction towards it
 * @param color what it gives a white matte surface that faces it
 * @param radius half the angle that it fills, in radians
 */
public record Sun(Vec3 toSun, Vec3 color, double radius) {
    /** All that lies within this angle of the brightest pixel may be part of the sun. */
    private static final double REACH = Math.toRadians(6);

    /** What is this many times the mean of the panorama is sun, and the rest is sky. */
    private static final double OVER_MEAN = 16;

    /** A source with less of the panorama's light than this would cast no shadow worth drawing. */
    private static final double LEAST_SHARE = 0.1;

    /** Takes the sun, if there is one, out of a panorama's values. */
    static Optional<Sun> takeFrom(Image image) {
        float[] values = image.values();
        double total = 0;
        int peak = 0;
        for (int row = 0; row < image.height(); row++) {
            double sum = 0;
            for (int at = row * image.width(); at < (row + 1) * image.width(); at++) {
                sum += brightness(values, at);
                peak = brightness(values, at) > brightness(values, peak) ? at : peak;
            }
            total += sum * Equirect.solidAngleOf(image, row);
        }
        double sky = Math.max(1, OVER_MEAN * total / (4 * Math.PI));
        List<Integer> pixels = pixelsAround(image, peak, sky);
        Vec3 light = Vec3.ZERO;
        Vec3 center = Vec3.ZERO;
        for (int at : pixels) {
            double excess = (1 - sky / brightness(values, at)) * Equirect.solidAngleOf(image, at / image.width());
            light = light.plus(new Vec3(values[3 * at], values[3 * at + 1], values[3 * at + 2]).times(excess));
            center = center.plus(Equirect.directionOf(image, at).times(excess * brightness(values, at)));
        }
        double energy = (light.x() + light.y() + light.z()) / 3;
        if (!(energy > LEAST_SHARE * total)) {
            return Optional.empty();
        }
        for (int at : pixels) {
            float kept = (float) (sky / brightness(values, at));
            for (int channel = 0; channel < 3; channel++) {
                values[3 * at + channel] *= kept;
            }
        }
        // Over a disc of radius r, the mean cosine from its centre is 1 - r² / 4.
        double radius = 2 * Math.sqrt(Math.max(0, 1 - center.length() / energy));
        return Optional.of(new Sun(center.normalized(), light.times(1 / Math.PI), radius));
    }

    private static List<Integer> pixelsAround(Image image, int peak, double sky) {
        float[] values = image.values();
        Vec3 center = Equirect.directionOf(image, peak);
        int rows = (int) (REACH / Math.PI * image.height()) + 1;
        int first = Math.max(0, peak / image.width() - rows) * image.width();
        int end = Math.min(image.height(), peak / image.width() + rows + 1) * image.width();
        List<Integer> pixels = new ArrayList<>();
        for (int at = first; at < end; at++) {
            if (brightness(values, at) > sky && Equirect.directionOf(image, at).dot(center) > Math.cos(REACH)) {
                pixels.add(at);
            }
        }
        return pixels;
    }

    private static double brightness(float[] values, int pixel) {
        return ((double) values[3 * pixel] + values[3 * pixel + 1] + values[3 * pixel + 2]) / 3;
    }
}
