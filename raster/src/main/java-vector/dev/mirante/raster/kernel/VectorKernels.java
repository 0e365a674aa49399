package dev.mirante.raster.kernel;

import static dev.mirante.raster.kernel.Species.FLOATS;
import static dev.mirante.raster.kernel.Species.INTS;
import static dev.mirante.raster.kernel.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.mirante.core.internal.SrgbCurve;
import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;

/**
 * The kernels on the Vector API, loaded by name. They keep to what Java 17 compiles well: no masked loads or stores, no
 * conversions, and no vector passed to a method of ours, where it might be boxed.
 */
final class VectorKernels implements Kernels {
    /** The numbers from zero up. Loading them is quicker than converting them. */
    private static final float[] COUNTING = new float[Visible.SIDE + OVERRUN];

    /** From index {@code SIDE - n} on, these let n lanes through a minimum, and make the rest as far as can be. */
    private static final int[] LIMITS = new int[2 * Visible.SIDE + OVERRUN];

    private static final int BITS_OF_ONE = Float.floatToRawIntBits(1);
    private static final int BITS_OF_FOOT_END = Float.floatToRawIntBits(SrgbCurve.FOOT_END);

    static {
        for (int i = 0; i < COUNTING.length; i++) {
            COUNTING[i] = i;
        }
        Arrays.fill(LIMITS, 0, Visible.SIDE, Integer.MAX_VALUE);
        Arrays.fill(LIMITS, Visible.SIDE, LIMITS.length, Integer.MIN_VALUE);
    }

    private final TextureKernels textures = new VectorTextureKernels();

    @Override
    public void fill(Spans spans, Visible tile) {
        int[] tileNearness = tile.nearness;
        int[] tileIds = tile.ids;
        float left = spans.left;
        float perColumn = spans.plane.perColumn;
        int id = spans.id;
        for (int row = spans.top; row < spans.bottom; row++) {
            float start = spans.nearnessInRow(row);
            int column = spans.from[row];
            int end = spans.to[row];
            do {
                int at = row * Visible.SIDE + column;
                IntVector bits = FloatVector.fromArray(FLOATS, COUNTING, column)
                        .sub(left)
                        .mul(perColumn)
                        .add(start)
                        .reinterpretAsInts();
                IntVector nearness = bits.lanewise(XOR, bits.lanewise(ASHR, 31).lanewise(LSHR, 1))
                        .min(IntVector.fromArray(INTS, LIMITS, Visible.SIDE - end + column));
                IntVector oldNearness = IntVector.fromArray(INTS, tileNearness, at);
                IntVector oldIds = IntVector.fromArray(INTS, tileIds, at);
                // A lower id wins a tie, so it has one less to beat.
                IntVector bar = oldNearness.add(
                        IntVector.broadcast(INTS, id).sub(oldIds).lanewise(ASHR, 31));
                VectorMask<Integer> wins = nearness.compare(GT, bar);
                oldNearness.max(nearness).intoArray(tileNearness, at);
                oldIds.blend(id, wins).intoArray(tileIds, at);
                column += LANES;
            } while (column < end);
        }
    }

    @Override
    public void interpolate(Runs runs, float[][] channels, int first) {
        float[] a = channels[first];
        float[] b = channels[first + 1];
        float[] c = channels[first + 2];
        float[] planes = runs.planes;
        for (int run = 0; run < runs.count; run++) {
            int plane = runs.firstPlanes[run] + Runs.PLANE * first;
            float startA = runs.valueAtStart(run, plane);
            float startB = runs.valueAtStart(run, plane + Runs.PLANE);
            float startC = runs.valueAtStart(run, plane + 2 * Runs.PLANE);
            float stepA = planes[plane + 1];
            float stepB = planes[plane + Runs.PLANE + 1];
            float stepC = planes[plane + 2 * Runs.PLANE + 1];
            int at = runs.starts[run];
            int end = runs.starts[run + 1];
            int column = 0;
            do {
                FloatVector columns = FloatVector.fromArray(FLOATS, COUNTING, column);
                columns.mul(stepA).add(startA).intoArray(a, at);
                columns.mul(stepB).add(startB).intoArray(b, at);
                columns.mul(stepC).add(startC).intoArray(c, at);
                at += LANES;
                column += LANES;
            } while (at < end);
        }
    }

    @Override
    public TextureKernels textures() {
        return textures;
    }

    @Override
    public void encode(Triples colors, int count, int[] pixels) {
        toLevels(colors.x, count);
        toLevels(colors.y, count);
        toLevels(colors.z, count);
        pack(colors, count, pixels);
    }

    /** Floats are compared by their bits, which takes one instruction and no mask. */
    private static void toLevels(float[] values, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector bits = FloatVector.fromArray(FLOATS, values, i)
                    .reinterpretAsInts()
                    .max(0)
                    .min(BITS_OF_ONE);
            FloatVector s = bits.max(BITS_OF_FOOT_END).reinterpretAsFloats().sqrt();
            FloatVector curve = s.mul(SrgbCurve.C5).add(SrgbCurve.C4);
            curve = curve.mul(s).add(SrgbCurve.C3).mul(s).add(SrgbCurve.C2);
            curve = curve.mul(s).add(SrgbCurve.C1).mul(s).add(SrgbCurve.C0);
            FloatVector foot = bits.reinterpretAsFloats().mul(SrgbCurve.FOOT_SLOPE);
            curve.reinterpretAsInts()
                    .min(foot.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .add(SrgbCurve.ROUNDER)
                    .intoArray(values, i);
        }
    }

    /** The rounder's own bits lie above the lowest 24, and are shifted out or covered by the alpha. */
    private static void pack(Triples levels, int count, int[] pixels) {
        for (int i = 0; i < count; i += LANES) {
            IntVector red = FloatVector.fromArray(FLOATS, levels.x, i).reinterpretAsInts();
            IntVector green = FloatVector.fromArray(FLOATS, levels.y, i).reinterpretAsInts();
            IntVector blue = FloatVector.fromArray(FLOATS, levels.z, i).reinterpretAsInts();
            red.lanewise(LSHL, 16)
                    .or(green.lanewise(LSHL, 8))
                    .or(blue)
                    .or(SrgbCurve.OPAQUE)
                    .intoArray(pixels, i);
        }
    }
}
