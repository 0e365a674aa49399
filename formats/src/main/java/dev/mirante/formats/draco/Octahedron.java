package dev.mirante.formats.draco;

import static dev.mirante.formats.draco.CornerTable.NONE;

import dev.mirante.formats.compressed.Cursor;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import java.util.zip.DataFormatException;

/** Directions as two whole numbers on an unfolded octahedron. The inner diamond of the square is where x is positive. */
final class Octahedron implements Correction {
    /** A sum of normals is scaled down to about this, so that it fits in 32 bits. */
    private static final long LARGEST_NORMAL = 1 << 29;

    private final int center;
    private final int side;

    /** A place, from the centre of the square. */
    private record Place(int s, int t) {
        Place turned(int quarters) {
            return quarters == 0 ? this : new Place(t, -s).turned(quarters - 1);
        }

        /** Returns the turns that bring this to the quarter where s is negative and t is not positive. */
        int turnsToFirstQuarter() {
            if (s > 0 && t >= 0) {
                return 2;
            }
            return t > 0 ? 3 : s >= 0 && t < 0 ? 1 : 0;
        }
    }

    Octahedron(int bits) throws DataFormatException {
        Damage.unless(bits >= 2 && bits <= 30, "normals");
        side = (1 << bits) - 2;
        center = side / 2;
    }

    /** Reads the greatest number that is stored, and the centre, which follows from it. */
    static Octahedron read(Cursor in) throws DataFormatException {
        int most = (int) in.nextInt();
        in.nextInt();
        return new Octahedron(Integer.SIZE - Integer.numberOfLeadingZeros(most));
    }

    /** A correction is stored as if the guess were in the first quarter of the diamond. */
    @Override
    public void apply(int[] guess, int[] values, int at) {
        Place from = new Place(guess[0] - center, guess[1] - center);
        boolean outside = Math.abs(from.s()) + Math.abs(from.t()) > center;
        from = outside ? insideOut(from) : from;
        int turns = from.turnsToFirstQuarter();
        from = from.turned(turns);
        Place to =
                new Place(wrapped(from.s() + values[at]), wrapped(from.t() + values[at + 1])).turned((4 - turns) % 4);
        to = outside ? insideOut(to) : to;
        values[at] = to.s() + center;
        values[at + 1] = to.t() + center;
    }

    private int wrapped(int value) {
        return value > center ? value - (side + 1) : value < -center ? value + (side + 1) : value;
    }

    /** Mirrors a place in the nearest side of the diamond. */
    private Place insideOut(Place p) {
        int signS = p.s() > 0 || (p.s() == 0 && p.t() >= 0) ? 1 : -1;
        int signT = p.t() > 0 || (p.t() == 0 && p.s() >= 0) ? 1 : -1;
        return new Place(signS * (center - signT * p.t()), signT * (center - signS * p.s()));
    }

    /** Returns the guess by the triangles around a vertex, weighted by area and reversed where a flag says. */
    Predictor byFaces(Traversal order, IntFunction<Whole> positionOfCorner, Flags reversed) {
        CornerTable table = order.table;
        return (entry, values, guess) -> {
            int first = table.leftmost[table.vertex[order.corners[entry]]];
            Whole middle = positionOfCorner.apply(first);
            Whole sum = Whole.ZERO;
            for (int corner = first; corner != NONE; corner = table.after(corner, first)) {
                Whole toNext = positionOfCorner.apply(CornerTable.next(corner)).minus(middle);
                sum = sum.plus(toNext.cross(
                        positionOfCorner.apply(CornerTable.previous(corner)).minus(middle)));
            }
            Whole normal = onSurface(sum.over(Math.max(1, sum.sumOfSizes() / LARGEST_NORMAL)));
            unfold(reversed.next() ? normal.times(-1) : normal, guess);
        };
    }

    private Whole onSurface(Whole direction) {
        long size = direction.sumOfSizes();
        if (size == 0) {
            return new Whole(center, 0, 0);
        }
        Whole scaled = direction.times(center).over(size);
        long z = center - Math.abs(scaled.x()) - Math.abs(scaled.y());
        return new Whole(scaled.x(), scaled.y(), direction.z() < 0 ? -z : z);
    }

    /** A direction on the square's rim has two places, or four at the corners, of which one is chosen. */
    private void unfold(Whole p, int[] place) {
        int s = (int) (p.x() >= 0 ? center + p.y() : p.y() < 0 ? Math.abs(p.z()) : side - Math.abs(p.z()));
        int t = (int) (p.x() >= 0 ? center + p.z() : p.z() < 0 ? Math.abs(p.y()) : side - Math.abs(p.y()));
        if ((s == 0 || s == side) && (t == 0 || t == side)) {
            s = side;
            t = side;
        } else if ((s == 0 && t > center) || (s == side && t < center)) {
            t = side - t;
        } else if ((t == side && s < center) || (t == 0 && s > center)) {
            s = side - s;
        }
        place[0] = s;
        place[1] = t;
    }

    /** Writes the unit direction of a place as three floats. */
    void putDirection(int s, int t, ByteBuffer out) {
        double y = (double) s / center - 1;
        double z = (double) t / center - 1;
        double x = 1 - Math.abs(y) - Math.abs(z);
        y += y < 0 ? Math.max(0, -x) : Math.min(0, x);
        z += z < 0 ? Math.max(0, -x) : Math.min(0, x);
        double length = Math.sqrt(x * x + y * y + z * z);
        out.putFloat((float) (x / length)).putFloat((float) (y / length)).putFloat((float) (z / length));
    }
}
