package dev.mirante.core.sky;

import dev.mirante.core.graph.Image;
import dev.mirante.core.work.Workers;
import dev.mirante.math.Vec3;

/**
 * A panorama as some thousand sources, each with all the light of its pixels and at the centre of that light. A wide lobe
 * is summed over them, so no small lamp is missed or moved.
 */
final class Patches {
    private static final int ROWS = 24;
    private static final int COLUMNS = 2 * ROWS;

    /** Pixels are split until a patch is at least this many across. */
    private static final int LEAST_PIXELS = 4;

    private final Vec3[] directions = new Vec3[ROWS * COLUMNS];
    private final double[] solidAngles = new double[directions.length];

    /** Red, green and blue, each times the solid angle. */
    private final double[] light = new double[3 * directions.length];

    private final Image panorama;
    private final int splitsAcross;
    private final int splitsDown;
    private final double[] cosines;
    private final double[] sines;

    Patches(Image panorama, Workers workers) {
        this.panorama = panorama;
        splitsAcross = (LEAST_PIXELS * COLUMNS - 1) / panorama.width() + 1;
        splitsDown = (LEAST_PIXELS * ROWS - 1) / panorama.height() + 1;
        cosines = new double[splitsAcross * panorama.width()];
        sines = new double[cosines.length];
        for (int x = 0; x < cosines.length; x++) {
            double round = 2 * Math.PI * ((x + 0.5) / cosines.length - 0.5);
            cosines[x] = Math.cos(round);
            sines[x] = Math.sin(round);
        }
        float[] values = panorama.values();
        workers.run(directions.length, (worker, patch) -> gather(patch, values));
    }

    private void gather(int patch, float[] values) {
        int height = splitsDown * panorama.height();
        int left = share(patch % COLUMNS, COLUMNS, cosines.length);
        int right = share(patch % COLUMNS + 1, COLUMNS, cosines.length);
        Vec3 center = Vec3.ZERO;
        for (int y = share(patch / COLUMNS, ROWS, height); y < share(patch / COLUMNS + 1, ROWS, height); y++) {
            double fromTop = Math.PI * (y + 0.5) / height;
            double sine = Math.sin(fromTop);
            double sum = 0;
            double sumX = 0;
            double sumZ = 0;
            for (int x = left; x < right; x++) {
                int at = 3 * (y / splitsDown * panorama.width() + x / splitsAcross);
                // A black patch has a centre too.
                double brightness = 1e-30;
                for (int c = 0; c < 3; c++) {
                    light[3 * patch + c] += sine * values[at + c];
                    brightness += values[at + c];
                }
                sum += brightness;
                sumX += brightness * cosines[x];
                sumZ += brightness * sines[x];
            }
            solidAngles[patch] += sine * (right - left);
            center = center.plus(new Vec3(sine * sumX, Math.cos(fromTop) * sum, sine * sumZ).times(sine));
        }
        directions[patch] = center.times(1 / center.length());
    }

    private static int share(int part, int parts, int whole) {
        return (int) ((long) part * whole / parts);
    }

    /** Fills in the mean of the light about a direction, weighted by the lobe of some GGX width. */
    void blur(Vec3 axis, double alpha, float[] color) {
        double total = 0;
        double[] sum = new double[3];
        for (int patch = 0; patch < directions.length; patch++) {
            double cosine = axis.dot(directions[patch]);
            if (cosine > 0) {
                double spread = (1 + cosine) / 2 * (alpha * alpha - 1) + 1;
                double weight = cosine / (spread * spread);
                total += weight * solidAngles[patch];
                for (int c = 0; c < 3; c++) {
                    sum[c] += weight * light[3 * patch + c];
                }
            }
        }
        for (int c = 0; c < 3; c++) {
            color[c] = (float) (sum[c] / total);
        }
    }
}
