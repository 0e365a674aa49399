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
            IntVector detail = longer.add(bulge).sub(Lookups.BITS_OF_ONE).lanewise(ASHR, Lookups.LOG_OF_ROOT);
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
        copyBits(lookups.across, taps.acrossFractions, lookups.count);
        copyBits(lookups.down, taps.downFractions, lookups.count);
        findPositions(lookups, taps.step, pyramid.width, taps.acrossFractions);
        findPositions(lookups, taps.step, pyramid.height, taps.downFractions);
        findTexels(lookups, taps);
        findWeights(lookups, taps);
    }

    /** This is a pass of its own, since Java 17 boxes vectors if it is done within the next. */
    private static void copyBits(float[] from, int[] to, int count) {
        for (int i = 0; i < count; i += LANES) {
            FloatVector.fromArray(FLOATS, from, i).reinterpretAsInts().intoArray(to, i);
        }
    }

    /** Turns the bits of coordinates into positions among texels. */
    private static void findPositions(Lookups lookups, int step, int side, int[] positions) {
        for (int i = 0; i < lookups.count; i += LANES) {
            IntVector level = IntVector.fromArray(INTS, lookups.details, i)
                    .lanewise(ASHR, FRACTION_BITS)
                    .add(step);
            IntVector size =
                    IntVector.broadcast(INTS, side).lanewise(ASHR, level).max(1);
            IntVector bits = IntVector.fromArray(INTS, positions, i);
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
            IntVector rows = IntVector.broadcast(INTS, pyramid.height)
                    .lanewise(ASHR, level)
                    .max(1)
                    .add(2);
            IntVector series = IntVector.broadcast(INTS, pyramid.series);
            IntVector start = series.sub(series.lanewise(ASHR, level).lanewise(ASHR, level))
                    .add(level.mul(pyramid.slack));
            IntVector column =
                    IntVector.fromArray(INTS, taps.acrossFractions, i).lanewise(ASHR, FRACTION_BITS);
            IntVector row = IntVector.fromArray(INTS, taps.downFractions, i).lanewise(ASHR, FRACTION_BITS);
            column.lanewise(ASHR, Pyramid.STRIP_BITS)
                    .mul(rows)
                    .add(row)
                    .mul(Pyramid.PITCH)
                    .add(column.and(Pyramid.STRIP - 1))
                    .add(start)
                    .intoArray(taps.indices, i);
        }
    }

    private static void findWeights(Lookups lookups, Taps taps) {
        int whenWhole = taps.shareWhenWhole();
        int perFraction = taps.sharePerFraction();
        for (int i = 0; i < lookups.count; i += LANES) {
            IntVector mask = IntVector.fromArray(INTS, lookups.fractionMasks, i);
            IntVector across =
                    IntVector.fromArray(INTS, taps.acrossFractions, i).and(mask);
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
        sums.fetch(texels, taps);
        for (int channel = sums.firstChannel; channel < sums.endChannel; channel++) {
            addChannel(taps, sums, channel);
        }
    }

    private static void addChannel(Taps taps, Sums sums, int channel) {
        int[][] fetched = sums.fetched;
        int[] values = sums.channels[channel];
        int shift = Sums.ROOT_BITS * channel;
        for (int i = 0; i < sums.count; i += LANES) {
            IntVector a = IntVector.fromArray(INTS, fetched[0], i)
                    .lanewise(ASHR, shift)
                    .and(Sums.LARGEST_ROOT);
            IntVector b = IntVector.fromArray(INTS, fetched[1], i)
                    .lanewise(ASHR, shift)
                    .and(Sums.LARGEST_ROOT);
            IntVector c = IntVector.fromArray(INTS, fetched[2], i)
                    .lanewise(ASHR, shift)
                    .and(Sums.LARGEST_ROOT);
            IntVector d = IntVector.fromArray(INTS, fetched[3], i)
                    .lanewise(ASHR, shift)
                    .and(Sums.LARGEST_ROOT);
            IntVector.fromArray(INTS, values, i)
                    .add(a.mul(a).mul(IntVector.fromArray(INTS, taps.upperLeftWeights, i)))
                    .add(b.mul(b).mul(IntVector.fromArray(INTS, taps.upperRightWeights, i)))
                    .add(c.mul(c).mul(IntVector.fromArray(INTS, taps.lowerLeftWeights, i)))
                    .add(d.mul(d).mul(IntVector.fromArray(INTS, taps.lowerRightWeights, i)))
                    .intoArray(values, i);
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
                    .mul(Sums.UNIT)
                    .intoArray(values, i);
        }
    }
}
