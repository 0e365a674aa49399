package dev.mirante.raster.kernel;

import static dev.mirante.raster.kernel.Lookups.FRACTION_BITS;
import static dev.mirante.raster.kernel.Lookups.WHOLE;
import static dev.mirante.raster.kernel.Species.FLOATS;
import static dev.mirante.raster.kernel.Species.INTS;
import static dev.mirante.raster.kernel.Species.LANES;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Trilinear filtering on the Vector API. Lanes past the last lookup hold anything, but still name real texels. */
final class VectorTextureKernels implements TextureKernels {
    /** A coordinate is multiplied by a size in two parts, of which the lower has these bits. */
    private static final int LOW_BITS = Lookups.COORDINATE_BITS - FRACTION_BITS;

    private static final int LONGEST_SIDE = 1 << (Integer.SIZE - LOW_BITS);

    /** The least float whose last bit counts 1. */
    private static final float COUNTS_ONES = 0x1p23f;

    private static final int BITS_OF_COUNTS_ONES = Float.floatToRawIntBits(COUNTS_ONES);

    private final TextureKernels scalar = new ScalarTextureKernels();

    @Override
    public void findDetail(Lookups lookups) {
        for (int i = 0; i < lookups.count; i += LANES) {
            IntVector longer = FloatVector.fromArray(FLOATS, lookups.columnSteps, i)
                    .reinterpretAsInts()
                    .max(FloatVector.fromArray(FLOATS, lookups.rowSteps, i).reinterpretAsInts());
            IntVector mantissa = longer.lanewise(ASHR, Lookups.MANTISSA_SHIFT).and(WHOLE - 1);
            IntVector bulge = mantissa.mul(mantissa.neg().add(WHOLE)).mul(Lookups.LOG_BULGE);
            IntVector detail = longer.add(bulge).sub(Lookups.BITS_OF_ONE)
                    .lanewise(ASHR, Lookups.LOG_OF_ROOT);
            IntVector shrunk = detail.neg().lanewise(ASHR, 31);
            shrunk.and(lookups.maskWhenShrunk ^ lookups.maskWhenEnlarged)
                    .lanewise(XOR, lookups.maskWhenEnlarged)
                    .intoArray(lookups.fractionMasks, i);
            detail.min(lookups.coarsestDetail).max(0).intoArray(lookups.details, i);
        }
    }

    @Override
    public void findTaps(Lookups lookups, Taps taps) {
        Pyramid pyramid = lookups.pyramid;
        if (Math.max(pyramid.width, pyramid.height) > LONGEST_SIDE) {
            scalar.findTaps(lookups, taps);
            return;
        }
        findPositions(lookups, taps.step, lookups.across, pyramid.width, taps.acrossFractions);
        findPositions(lookups, taps.step, lookups.down, pyramid.height, taps.downFractions);
        findTexels(lookups, taps);
        findWeights(lookups, taps);
    }

    private static void findPositions(Lookups lookups, int step, float[] coordinates, int side, int[] positions) {
        for (int i = 0; i < lookups.count; i += LANES) {
            IntVector level = IntVector.fromArray(INTS, lookups.details, i)
                    .lanewise(ASHR, FRACTION_BITS)
                    .add(step);
            IntVector size = IntVector.broadcast(INTS, side).lanewise(ASHR, level).max(1);
            IntVector bits = FloatVector.fromArray(FLOATS, coordinates, i).reinterpretAsInts();
            IntVector high = bits.lanewise(ASHR, LOW_BITS).and(WHOLE - 1).mul(size);
            IntVector low = bits.and((1 << LOW_BITS) - 1).mul(size).lanewise(LSHR, LOW_BITS);
            IntVector back = IntVector.fromArray(INTS, lookups.fractionMasks, i).and(WHOLE / 2);
            high.add(low).add(WHOLE).sub(back).intoArray(positions, i);
        }
    }

    private static void findTexels(Lookups lookups, Taps taps) {
        Pyramid pyramid = lookups.pyramid;
        for (int i = 0; i < lookups.count; i += LANES) {
            IntVector level = IntVector.fromArray(INTS, lookups.details, i)
                    .lanewise(ASHR, FRACTION_BITS)
                    .add(taps.step)
                    .min(pyramid.lastLevel);
            IntVector stride = IntVector.broadcast(INTS, pyramid.width)
                    .lanewise(ASHR, level)
                    .max(1)
                    .add(2);
            IntVector series = IntVector.broadcast(INTS, pyramid.series);
            IntVector upper = IntVector.fromArray(INTS, taps.downFractions, i)
                    .lanewise(ASHR, FRACTION_BITS)
                    .mul(stride)
                    .add(IntVector.fromArray(INTS, taps.acrossFractions, i).lanewise(ASHR, FRACTION_BITS))
                    .add(series.sub(series.lanewise(ASHR, level).lanewise(ASHR, level)))
                    .add(level.mul(pyramid.slack));
            upper.intoArray(taps.upper, i);
            upper.add(stride).intoArray(taps.lower, i);
        }
    }

    private static void findWeights(Lookups lookups, Taps taps) {
        int whenWhole = taps.shareWhenWhole();
        int perFraction = taps.sharePerFraction();
        for (int i = 0; i < lookups.count; i += LANES) {
            IntVector mask = IntVector.fromArray(INTS, lookups.fractionMasks, i);
            IntVector across = IntVector.fromArray(INTS, taps.acrossFractions, i).and(mask);
            IntVector down = IntVector.fromArray(INTS, taps.downFractions, i).and(mask);
            IntVector share = IntVector.fromArray(INTS, lookups.details, i)
                    .and(WHOLE - 1)
                    .mul(perFraction)
                    .add(whenWhole);
            IntVector lower = share.mul(down).lanewise(ASHR, FRACTION_BITS);
            IntVector upper = share.sub(lower);
            IntVector lowerRight = lower.mul(across).lanewise(ASHR, FRACTION_BITS);
            IntVector upperRight = upper.mul(across).lanewise(ASHR, FRACTION_BITS);
            upper.sub(upperRight).intoArray(taps.upperLeftWeights, i);
            upperRight.intoArray(taps.upperRightWeights, i);
            lower.sub(lowerRight).intoArray(taps.lowerLeftWeights, i);
            lowerRight.intoArray(taps.lowerRightWeights, i);
        }
    }

    @Override
    public void addTaps(int[] texels, Taps taps, Sums sums) {
        addPairs(texels, taps.upper, taps.upperLeftWeights, taps.upperRightWeights, sums);
        addPairs(texels, taps.lower, taps.lowerLeftWeights, taps.lowerRightWeights, sums);
    }

    private static void addPairs(int[] texels, int[] indices, int[] leftWeights, int[] rightWeights, Sums sums) {
        int[] first = sums.channels[0];
        int[] second = sums.channels[1];
        int[] third = sums.channels[2];
        for (int i = 0; i < sums.count; i += LANES) {
            IntVector left = IntVector.fromArray(INTS, texels, 0, indices, i);
            IntVector right = IntVector.fromArray(INTS, texels, 1, indices, i);
            IntVector leftWeight = IntVector.fromArray(INTS, leftWeights, i);
            IntVector rightWeight = IntVector.fromArray(INTS, rightWeights, i);
            IntVector a = left.and(Sums.LARGEST_ROOT);
            IntVector b = right.and(Sums.LARGEST_ROOT);
            a.mul(a).mul(leftWeight).add(b.mul(b).mul(rightWeight))
                    .add(IntVector.fromArray(INTS, first, i))
                    .intoArray(first, i);
            a = left.lanewise(LSHR, Sums.ROOT_BITS).and(Sums.LARGEST_ROOT);
            b = right.lanewise(LSHR, Sums.ROOT_BITS).and(Sums.LARGEST_ROOT);
            a.mul(a).mul(leftWeight).add(b.mul(b).mul(rightWeight))
                    .add(IntVector.fromArray(INTS, second, i))
                    .intoArray(second, i);
            a = left.lanewise(LSHR, 2 * Sums.ROOT_BITS);
            b = right.lanewise(LSHR, 2 * Sums.ROOT_BITS);
            a.mul(a).mul(leftWeight).add(b.mul(b).mul(rightWeight))
                    .add(IntVector.fromArray(INTS, third, i))
                    .intoArray(third, i);
        }
    }

    @Override
    public void finish(Sums sums, Triples values) {
        for (int channel = sums.firstChannel; channel < sums.endChannel; channel++) {
            toFloats(sums.channels[channel], values.get(channel), sums.count);
        }
    }

    private static void toFloats(int[] complete, float[] values, int count) {
        for (int i = 0; i < count; i += LANES) {
            IntVector.fromArray(INTS, complete, i)
                    .lanewise(LSHR, Sums.DROPPED_BITS)
                    .or(BITS_OF_COUNTS_ONES)
                    .reinterpretAsFloats()
                    .sub(COUNTS_ONES)
                    .intoArray(values, i);
        }
    }
}
