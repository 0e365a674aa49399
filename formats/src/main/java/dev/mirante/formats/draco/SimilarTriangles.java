package dev.mirante.formats.draco;

import dev.mirante.formats.compressed.Cursor;
import dev.mirante.formats.mesh.Limit;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.zip.DataFormatException;

/** Guesses that a triangle has the same shape in the texture as in space, on the side of its base that a flag says. */
final class SimilarTriangles implements Predictor {
    private final Traversal order;
    private final IntFunction<Whole> positionOfCorner;
    private final BitSet sides = new BitSet();
    private int sidesLeft;

    /** Reads the sides, which are stored as whether each is the same as the one before, and are used last first. */
    SimilarTriangles(Traversal order, IntFunction<Whole> positionOfCorner, Cursor in) throws DataFormatException {
        this.order = order;
        this.positionOfCorner = positionOfCorner;
        sidesLeft = Damage.atMost(in.nextInt(), order.corners.length, "predictions");
        Flags same = new Flags(in);
        for (int i = 0; i < sidesLeft; i++) {
            Limit.checkTime(i);
            sides.set(i, same.next() == (i == 0 || sides.get(i - 1)));
        }
    }

    @Override
    public void predict(int entry, int[] values, int[] guess) throws DataFormatException {
        int corner = order.corners[entry];
        int next = order.entry(CornerTable.next(corner));
        int previous = order.entry(CornerTable.previous(corner));
        if (next >= entry) {
            Predictor.previous(entry, values, guess);
            return;
        }
        Whole uv = new Whole(values[2 * next], values[2 * next + 1], 0);
        if (previous < entry) {
            uv = tip(corner, uv, new Whole(values[2 * previous], values[2 * previous + 1], 0).minus(uv));
        }
        guess[0] = (int) uv.x();
        guess[1] = (int) uv.y();
    }

    /** Goes along the base to the foot of the tip, and then across. All is times the base's square until the end. */
    private Whole tip(int corner, Whole startUv, Whole baseUv) throws DataFormatException {
        Whole start = positionOfCorner.apply(CornerTable.next(corner));
        Whole base = positionOfCorner.apply(CornerTable.previous(corner)).minus(start);
        long square = base.dot(base);
        if (square == 0 || baseUv.equals(Whole.ZERO)) {
            return startUv;
        }
        Whole toTip = positionOfCorner.apply(corner).minus(start);
        long along = base.dot(toTip);
        Whole height = toTip.minus(base.times(along).over(square));
        Whole foot = startUv.times(square).plus(baseUv.times(along));
        Whole across = new Whole(baseUv.y(), -baseUv.x(), 0).times(root(height.dot(height) * square));
        Damage.unless(sidesLeft > 0, "predictions");
        return (sides.get(--sidesLeft) ? foot.plus(across) : foot.minus(across)).over(square);
    }

    /** Returns the whole part of an unsigned number's square root, by Newton's method from the encoder's own start. */
    private static long root(long number) {
        if (number == 0) {
            return 0;
        }
        long root = 1L << ((Long.SIZE - Long.numberOfLeadingZeros(number)) / 2);
        do {
            root = (root + Long.divideUnsigned(number, root)) >>> 1;
        } while (Long.compareUnsigned(root * root, number) > 0);
        return root;
    }
}
