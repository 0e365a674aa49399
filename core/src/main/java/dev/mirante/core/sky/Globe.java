package dev.mirante.core.sky;

import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.work.Workers;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Light from all directions, on an octahedron that is unfolded into a square. The outermost texels lie on the square's
 * edge, where it folds, so blending needs no border.
 */
final class Globe {
    final int side;
    final float[] values;

    /** Fills in the colour for a unit direction. */
    @FunctionalInterface
    interface Painter {
        void paint(Vec3 direction, float[] color);
    }

    Globe(int side, Workers workers, Painter painter) {
        this.side = side;
        values = new float[3 * side * side];
        workers.run(side, (worker, row) -> {
            float[] color = new float[3];
            for (int at = row * side; at < (row + 1) * side; at++) {
                Arrays.fill(color, 0);
                painter.paint(pointOf(at).normalized(), color);
                System.arraycopy(color, 0, values, 3 * at, 3);
            }
        });
    }

    /** Returns where on the octahedron a texel lies. */
    private Vec3 pointOf(int texel) {
        int row = texel / side;
        double x = 2.0 * (texel % side) / (side - 1) - 1;
        double z = 2.0 * row / (side - 1) - 1;
        double y = 1 - Math.abs(x) - Math.abs(z);
        double fold = Math.max(0, -y);
        return new Vec3(x - Math.copySign(fold, x), y, z - Math.copySign(fold, z));
    }

    /** Adds a multiple of the light along a direction to a colour. */
    void add(double x, double y, double z, float weight, float[] color) {
        double scale = 1 / (Math.abs(x) + Math.abs(y) + Math.abs(z));
        double fold = y < 0 ? -y : 0;
        float u = (float) (((x + Math.copySign(fold, x)) * scale + 1) * 0.5 * (side - 1));
        float v = (float) (((z + Math.copySign(fold, z)) * scale + 1) * 0.5 * (side - 1));
        int column = Math.min(side - 2, (int) u);
        int row = Math.min(side - 2, (int) v);
        int at = 3 * (row * side + column);
        addBlend(values, at, at + 3, 3 * side, u - column, v - row, weight, color);
    }

    /** Adds a multiple of a blend of two pixels in a row, and of the two that are some floats further on. */
    static void addBlend(float[] values, int left, int right, int down, float x, float y, float weight, float[] color) {
        for (int c = 0; c < 3; c++) {
            float upper = values[left + c] + x * (values[right + c] - values[left + c]);
            float lower = values[left + down + c] + x * (values[right + down + c] - values[left + down + c]);
            color[c] += weight * (upper + y * (lower - upper));
        }
    }

    /** Returns where a direction of any length lies, with both coordinates from 0 to 1. */
    static List<Scalar> placeOf(Triple direction) {
        Scalar scale =
                Scalar.of(0.5).over(direction.map(Scalar::abs).dot(Triple.ONE).plus(1e-20));
        Scalar fold = direction.y().negated().positive();
        return Stream.of(direction.x(), direction.z())
                .map(axis -> axis.plus(fold.times(axis.sign())).times(scale).plus(0.5))
                .toList();
    }
}
