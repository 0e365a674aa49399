package dev.mirante.effects;

import dev.mirante.core.graph.Image;
import dev.mirante.core.scene.Environment;
import dev.mirante.math.Vec3;
import java.util.function.Function;

/** Environments from formulas, and their light summed pixel by pixel. */
final class Panoramas {
    static final Environment WHITE = Environment.of(1, 1, new float[] {1, 1, 1});

    /** Its colour tells the direction: each channel is half of one plus a coordinate. */
    static final Environment COMPASS = paint(128, 64, Panoramas::compass);

    private Panoramas() {}

    static Vec3 compass(Vec3 direction) {
        return direction.plus(new Vec3(1, 1, 1)).times(0.5);
    }

    static Environment paint(int width, int height, Function<Vec3, Vec3> light) {
        float[] rgb = new float[3 * width * height];
        for (int at = 0; at < width * height; at++) {
            Vec3 color = light.apply(directionOf(at, width, height));
            for (int channel = 0; channel < 3; channel++) {
                rgb[3 * at + channel] = (float) color.get(channel);
            }
        }
        return Environment.of(width, height, rgb);
    }

    /** Returns the colour of a white matte surface: the irradiance over π. */
    static Vec3 matte(Environment environment, Vec3 normal) {
        Image picture = environment.picture();
        float[] rgb = picture.values();
        int width = picture.width();
        int height = picture.height();
        double[] sum = new double[3];
        Vec3[] equator = new Vec3[width];
        java.util.Arrays.setAll(equator, column -> directionOf(column, width, 1));
        for (int row = 0; row < height; row++) {
            double sine = Math.sin(Math.PI * (row + 0.5) / height);
            double y = Math.cos(Math.PI * (row + 0.5) / height);
            for (int column = 0; column < width; column++) {
                double weight = sine * Math.max(0, sine * equator[column].dot(normal) + y * normal.y());
                for (int channel = 0; channel < 3; channel++) {
                    sum[channel] += weight * rgb[3 * (row * width + column) + channel];
                }
            }
        }
        return new Vec3(sum[0], sum[1], sum[2]).times(2 * Math.PI / (width * height));
    }

    /** Inverts u = 0.5 + atan2(z, x) / 2π and v = acos(y) / π. */
    private static Vec3 directionOf(int pixel, int width, int height) {
        double round = 2 * Math.PI * ((pixel % width + 0.5) / width - 0.5);
        double down = Math.PI * (Math.floorDiv(pixel, width) + 0.5) / height;
        return new Vec3(Math.sin(down) * Math.cos(round), Math.cos(down), Math.sin(down) * Math.sin(round));
    }
}
