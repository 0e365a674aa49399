package dev.mirante.core.frame;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.light.Casters;
import dev.mirante.core.light.Shadows;
import dev.mirante.core.work.Workers;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.Viewport;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The plane under a scene, and how much of the sky each of its points sees. That is worked out from the lowest and the
 * highest surface over each point, and kept while the scene stays as it is.
 */
final class Floor {
    private static final int SIDE = 160;
    private static final int AZIMUTHS = 16;

    /** Each texel of a block of 4 by 4 looks along other azimuths, and a blur over such a block evens them out. */
    private static final int BLOCK = 4;

    private Pose axes = Pose.IDENTITY;
    private double extent = 1;
    private Image open = Image.of(1, 1, 1);
    private List<Object> key = List.of();

    /** Returns axes whose origin is on the floor under the scene's centre, and whose back is up. */
    Pose axes() {
        return axes;
    }

    void update(Plan plan, Casters casters, Shadows.DepthPass pass, Workers workers) {
        List<Object> wanted = List.of(casters.revision(), plan.options.up());
        if (wanted.equals(key)) {
            return;
        }
        Pose turned = Pose.of(Vec3.ZERO, plan.options.up().vector(), Vec3.X);
        Box box = plan.scene.boundsIn(turned.eyeFromWorld());
        double height = Math.max(box.size().z(), 1e-4 * plan.sceneSize());
        double footprint = Math.max(Math.max(box.size().x(), box.size().y()), height / 16);
        axes = turned.withPosition(turned.toWorld(
                new Vec3(box.center().x(), box.center().y(), box.min().z())));
        extent = footprint + 2 * Math.min(height + footprint / 16, 0.8 * footprint);
        float[] highest = heights(1, height, pass);
        float[] lowest = heights(-1, height, pass);
        float[] covered = new float[SIDE * SIDE];
        workers.run(SIDE, (worker, row) -> {
            for (int column = 0; column < SIDE; column++) {
                covered[row * SIDE + column] = coveredSky(column, row, lowest, highest);
            }
        });
        open = blurredAndFaded(covered);
        key = wanted;
    }

    /** Returns the share of the light from all round that reaches a point of the floor, given in an eye's space. */
    Scalar openSkyAt(Triple point, Pose eye) {
        Mat4 floorFromEye = axes.eyeFromWorld().times(eye.worldFromEye());
        Function<Vec4, Scalar> inTexels =
                row -> point.dot(Triple.of(row.xyz())).plus(row.w()).times(SIDE / extent);
        Scalar x = inTexels.apply(floorFromEye.row(0)).plus(SIDE / 2.0);
        Scalar y = Scalar.of(SIDE / 2.0).minus(inTexels.apply(floorFromEye.row(1)));
        return open.blended(x, y).get(0);
    }

    /** Returns the height in texels of what is seen from above, for side 1, or from below; or NaN where there is none. */
    private float[] heights(int side, double height, Shadows.DepthPass pass) {
        Vec3 position = axes.toWorld(Vec3.Z.times(side * 2 * height));
        Pose eye = Pose.of(position, axes.back().times(side), axes.up());
        Image image = Image.of(SIDE, SIDE, 1);
        pass.draw(View.of(eye, Ortho.ofHeight(extent, 0, 4 * height), Viewport.of(SIDE, SIDE)), image);
        float[] depths = image.values();
        float[] heights = new float[depths.length];
        for (int at = 0; at < depths.length; at++) {
            // From below, left and right change places.
            float depth = depths[side > 0 ? at : at + SIDE - 1 - 2 * (at % SIDE)];
            heights[at] = Float.isFinite(depth)
                    ? (float) Math.max(0, side * (2 * height - depth) * SIDE / extent)
                    : Float.NaN;
        }
        return heights;
    }

    /** Along each azimuth, the bits of a long stand for elevations of equal weight (Therrien et al., 2023). */
    private static float coveredSky(int column, int row, float[] lowest, float[] highest) {
        int turn = (column % BLOCK * BLOCK + row % BLOCK) * 7 % (BLOCK * BLOCK);
        int bits = 0;
        for (int azimuth = 0; azimuth < AZIMUTHS; azimuth++) {
            double angle = 2 * Math.PI * (azimuth + (double) turn / (BLOCK * BLOCK)) / AZIMUTHS;
            float dx = (float) Math.cos(angle);
            float dy = (float) Math.sin(angle);
            long hidden = 0;
            for (float near = 0.01f, far = 0.5f; ; near = far, far = 1.1f * far + 0.8f) {
                float x = column + 0.5f + dx * (near + far) / 2;
                float y = row + 0.5f + dy * (near + far) / 2;
                if (x < 0 || y < 0 || x >= SIDE || y >= SIDE) {
                    break;
                }
                int at = ((int) y) * SIDE + (int) x;
                if (lowest[at] >= 0 && highest[at] >= 0) {
                    hidden |= below(highest[at], near) & ~below(lowest[at], far);
                }
            }
            bits += Long.bitCount(hidden);
        }
        return bits / (float) ((Long.SIZE - 1) * AZIMUTHS);
    }

    /** Returns the bits of the elevations under a height at a distance. They are even in the squared sine. */
    private static long below(float height, float distance) {
        return (1L << (int) (63 * height * height / (height * height + distance * distance) + 0.5f)) - 1;
    }

    /** The shadow fades out towards a circle, so that the image's edge does not show. */
    private static Image blurredAndFaded(float[] covered) {
        Image image = Image.of(SIDE, SIDE, 1);
        float[] values = image.values();
        Arrays.fill(values, 1);
        for (int row = 2; row < SIDE - 2; row++) {
            for (int column = 2; column < SIDE - 2; column++) {
                float sum = 0;
                for (int dy = -2; dy <= 2; dy++) {
                    for (int dx = -2; dx <= 2; dx++) {
                        float weight = (Math.abs(dx) == 2 ? 0.5f : 1) * (Math.abs(dy) == 2 ? 0.5f : 1) / 16;
                        sum += weight * covered[(row + dy) * SIDE + column + dx];
                    }
                }
                double x = (column + 0.5 - SIDE / 2.0) / (SIDE / 2.0 - 2);
                double y = (row + 0.5 - SIDE / 2.0) / (SIDE / 2.0 - 2);
                double inside = Math.max(0, 1 - Math.pow(x * x * x * x + y * y * y * y, 1.5));
                values[row * SIDE + column] -= (float) (sum * inside * inside);
            }
        }
        return image;
    }
}
