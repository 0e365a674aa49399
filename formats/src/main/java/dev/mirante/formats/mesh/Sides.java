package dev.mirante.formats.mesh;

import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Finds the faces that have another look on their backs: a sheet that is stored twice, once for each side. However the
 * two are cut up they share corners, so the search spreads from the places where opposed faces meet, and a model with
 * none costs one pass.
 */
final class Sides {
    /** cos 120°. The two halves of a bent quad, cut along the other diagonal, are opposed no better than this. */
    private static final float OPPOSED = -0.5f;
    /** cos 2.5°, which forgives coordinates of a few digits. */
    static final float PARALLEL = 0.999f;
    /** So many kinds of face are compared at one place. Where more meet, their other corners decide. */
    private static final int MOST_KINDS = 32;

    private final Positions positions;
    private final int[] indices;
    private final BitSet diagonals;
    private final IntUnaryOperator looks;
    private final FaceNormals faces;
    private final int[] places;
    /** The corners at each place, as linked lists. */
    private final int[] firstCorner;

    private final int[] nextCorner;
    private final BitSet suspects = new BitSet();

    /** Takes a number for each triangle, which is equal for those that look alike. */
    Sides(Positions positions, Primitives triangles, IntUnaryOperator looks) {
        this.positions = positions;
        this.looks = looks;
        indices = triangles.corners.positions.array();
        diagonals = triangles.diagonals;
        faces = new FaceNormals(positions, indices);
        places = positions.firstAtSamePlace();
        firstCorner = new int[places.length];
        nextCorner = new int[indices.length];
        Arrays.fill(firstCorner, Ints.NONE);
        for (int corner = 0; corner < indices.length; corner++) {
            Limit.checkTime(corner);
            nextCorner[corner] = firstCorner[place(corner)];
            firstCorner[place(corner)] = corner;
        }
    }

    /** Returns the triangles whose backs are wholly covered, at least partly by another look, given each polygon's first. */
    BitSet backed(BitSet starts) {
        int[] kinds = new int[MOST_KINDS];
        for (int place = 0; place < firstCorner.length; place++) {
            Limit.checkTime(place);
            suspectOpposed(place, kinds);
        }
        BitSet backed = new BitSet();
        markTwinPolygons(starts, backed);
        suspects.andNot(backed);
        if (!suspects.isEmpty()) {
            new Overlaps(this, spread()).markCovered(backed);
        }
        return backed;
    }

    Vec3 corner(int triangle, int k) {
        int index = indices[3 * triangle + k];
        return new Vec3(positions.get(index, 0), positions.get(index, 1), positions.get(index, 2));
    }

    float cosine(int triangle, int other) {
        return faces.cosine(triangle, other);
    }

    boolean lookAlike(int triangle, int other) {
        return looks.applyAsInt(triangle) == looks.applyAsInt(other);
    }

    private int place(int corner) {
        return places[indices[corner]];
    }

    private void suspectOpposed(int place, int[] kinds) {
        int count = findKinds(place, kinds);
        for (int corner = firstCorner[place]; count > 1 && corner != Ints.NONE; corner = nextCorner[corner]) {
            for (int i = 0; i < count; i++) {
                if (!lookAlike(corner / 3, kinds[i]) && cosine(corner / 3, kinds[i]) < OPPOSED) {
                    suspects.set(corner / 3);
                }
            }
        }
    }

    /** Lists a triangle for each look and direction at a place, and returns how many there are. */
    private int findKinds(int place, int[] kinds) {
        int count = 0;
        for (int corner = firstCorner[place]; corner != Ints.NONE && count < MOST_KINDS; corner = nextCorner[corner]) {
            boolean known = false;
            for (int i = 0; i < count && !known; i++) {
                known = cosine(corner / 3, kinds[i]) > PARALLEL && lookAlike(corner / 3, kinds[i]);
            }
            if (!known) {
                kinds[count++] = corner / 3;
            }
        }
        return count;
    }

    /** Returns the suspects, and what lies in the plane of each and is joined to it. */
    private int[] spread() {
        Ints found = new Ints(suspects.stream().toArray());
        // Each is compared with the suspect that it was reached from, or the search would creep round a curve.
        Ints origins = new Ints(found.array().clone());
        byte[] visits = new byte[firstCorner.length];
        int[] lastOrigin = new int[firstCorner.length];
        for (int i = 0; i < found.size(); i++) {
            Limit.checkTime(i);
            int origin = origins.get(i);
            for (int k = 0; k < 3; k++) {
                int place = place(3 * found.get(i) + k);
                if (visits[place] == MOST_KINDS || (visits[place] > 0 && areParallel(origin, lastOrigin[place]))) {
                    continue;
                }
                visits[place]++;
                lastOrigin[place] = origin;
                for (int corner = firstCorner[place]; corner != Ints.NONE; corner = nextCorner[corner]) {
                    if (!suspects.get(corner / 3) && areParallel(origin, corner / 3)) {
                        suspects.set(corner / 3);
                        found.add(corner / 3);
                        origins.add(origin);
                    }
                }
            }
        }
        return found.array();
    }

    private boolean areParallel(int triangle, int other) {
        return Math.abs(cosine(triangle, other)) > PARALLEL;
    }

    /** A run of triangles that were one polygon. */
    private record Polygon(int first, int end) {}

    /** Polygons with one outline, run in opposite senses, are back to back even if they are not flat. */
    private void markTwinPolygons(BitSet starts, BitSet backed) {
        Map<Long, Polygon> byOutline = new HashMap<>();
        for (int triangle = suspects.nextSetBit(0), step = 0; triangle >= 0; step++) {
            Limit.checkTime(step);
            int next = starts.nextSetBit(triangle + 1);
            Polygon polygon = new Polygon(starts.previousSetBit(triangle), next < 0 ? indices.length / 3 : next);
            Polygon twin = byOutline.get(outline(polygon, true));
            if (twin != null && !lookAlike(polygon.first(), twin.first())) {
                backed.set(polygon.first(), polygon.end());
                backed.set(twin.first(), twin.end());
            } else {
                byOutline.putIfAbsent(outline(polygon, false), polygon);
            }
            triangle = suspects.nextSetBit(polygon.end());
        }
    }

    /** Sums a hash of each directed side. Those of the diagonals are left out. */
    private long outline(Polygon polygon, boolean reversed) {
        long sum = 0;
        for (int corner = 3 * polygon.first(); corner < 3 * polygon.end(); corner++) {
            if (!diagonals.get(corner)) {
                long from = place(corner);
                long to = place(corner % 3 == 2 ? corner - 2 : corner + 1);
                long hash = (reversed ? (to << 32) | from : (from << 32) | to) * 0x9E3779B97F4A7C15L;
                hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
                sum += hash ^ (hash >>> 32);
            }
        }
        return sum;
    }
}
