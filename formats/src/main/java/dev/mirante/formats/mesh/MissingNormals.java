package dev.mirante.formats.mesh;

import java.util.Arrays;

/** Makes the normals that a file does not give, smooth across gentle edges and split at creases. */
final class MissingNormals {
    /** cos 50°. A fan's normal further than this from a face's own, as at the tip of a cone, does not suit it. */
    private static final float ASTRAY = 0.643f;
    /** A mesh of this many corners that is creased nearly everywhere is left flat, which saves a gigabyte. */
    private static final int HUGE = 6_000_000;

    private final Geometry geometry;
    private final Positions positions;
    private final Table normals;
    private final Corners corners;

    MissingNormals(Geometry geometry, Corners triangles) {
        this.geometry = geometry;
        positions = geometry.positions;
        normals = geometry.normals;
        corners = triangles;
    }

    /** Where the file gives no normals and nothing is curved, none are made: such triangles are shaded flat. */
    void make(Runs smoothingGroups, boolean welded) {
        int[] indices = corners.positions.array();
        Ints groups = smoothingGroups.byTriangle(indices.length);
        if (contradict(groups, indices)) {
            corners.normals.clear();
            groups.clear();
        }
        int given = countGiven();
        if (given == indices.length || (welded && positions.count() >= indices.length && isSoup(indices))) {
            return;
        }
        FaceNormals faces = new FaceNormals(positions, indices);
        Fans fans = new Fans(welded ? indices : places(indices), positions.count(), faces, groups);
        boolean worthwhile = fans.isCurved() && (indices.length < HUGE || fans.count() < indices.length / 3);
        if (worthwhile || normals.count() > 0) {
            Floats made = new Floats(average(fans, faces));
            for (int corner = 0; corner < indices.length; corner++) {
                Limit.checkTime(corner);
                if (groups.get(corner / 3) == Ints.NONE) {
                    detachIfAstray(corner, fans.byCorner(), faces, made);
                }
            }
            if (welded && geometry.hasOnlyTriangles()) {
                installAsVertices(indices, fans.byCorner(), made.array());
            } else {
                install(fans.byCorner(), made.array());
            }
        }
    }

    /**
     * Some converters keep a model's smoothing groups, but average one normal for each position across them all, which
     * melts every wall. The angles between the faces are then a better guide than either.
     */
    private boolean contradict(Ints groups, int[] indices) {
        if (groups.size() == 0 || normals.count() != positions.count()) {
            return false;
        }
        int[] lastGroup = new int[positions.count()];
        int shared = 0;
        for (int corner = 0; corner < indices.length; corner++) {
            Limit.checkTime(corner);
            int position = indices[corner];
            int group = groups.get(corner / 3);
            if (corners.normals.get(corner) != position) {
                return false;
            }
            shared += group > 0 && lastGroup[position] > 0 && lastGroup[position] != group ? 1 : 0;
            lastGroup[position] = group;
        }
        return shared > indices.length / 10;
    }

    private int countGiven() {
        int given = 0;
        for (int corner = 0; normals.count() > 0 && corner < corners.size(); corner++) {
            Limit.checkTime(corner);
            given += isGiven(corner) ? 1 : 0;
        }
        return given;
    }

    private boolean isGiven(int corner) {
        int row = normals.rowOf(corners.normals.get(corner), corners.positions.get(corner));
        return row != Ints.NONE && !normals.isZero(row);
    }

    private static boolean isSoup(int[] indices) {
        for (int corner = 0; corner < indices.length; corner++) {
            Limit.checkTime(corner);
            if (indices[corner] != corner) {
                return false;
            }
        }
        return true;
    }

    private int[] places(int[] indices) {
        int[] first = positions.firstAtSamePlace();
        int[] places = new int[indices.length];
        for (int corner = 0; corner < places.length; corner++) {
            Limit.checkTime(corner);
            places[corner] = first[indices[corner]];
        }
        return places;
    }

    private static float[] average(Fans fans, FaceNormals faces) {
        int[] rows = fans.byCorner();
        // Areas span twice the range of coordinates, which is more than a float holds.
        double[] sums = new double[3 * fans.count()];
        double[] weights = new double[3];
        for (int triangle = 0; 3 * triangle < rows.length; triangle++) {
            Limit.checkTime(triangle);
            faces.weigh(triangle, weights);
            for (int k = 0; k < 3; k++) {
                int at = 3 * rows[3 * triangle + k];
                sums[at] += weights[k] * faces.get(triangle, 0);
                sums[at + 1] += weights[k] * faces.get(triangle, 1);
                sums[at + 2] += weights[k] * faces.get(triangle, 2);
            }
        }
        return normalized(sums);
    }

    /** A fan of no area shows nowhere, and any direction will do for it. */
    private static float[] normalized(double[] v) {
        float[] unit = new float[v.length];
        for (int at = 0; at < v.length; at += 3) {
            Limit.checkTime(at);
            double length = Math.sqrt(v[at] * v[at] + v[at + 1] * v[at + 1] + v[at + 2] * v[at + 2]);
            unit[at] = length > 0 ? (float) (v[at] / length) : 0;
            unit[at + 1] = length > 0 ? (float) (v[at + 1] / length) : 0;
            unit[at + 2] = length > 0 ? (float) (v[at + 2] / length) : 1;
        }
        return unit;
    }

    private static void detachIfAstray(int corner, int[] rows, FaceNormals faces, Floats made) {
        int triangle = corner / 3;
        int at = 3 * rows[corner];
        float cosine = faces.get(triangle, 0) * made.get(at)
                + faces.get(triangle, 1) * made.get(at + 1)
                + faces.get(triangle, 2) * made.get(at + 2);
        if (cosine < ASTRAY && faces.cosine(triangle, triangle) > 0) {
            rows[corner] = made.size() / 3;
            for (int axis = 0; axis < 3; axis++) {
                made.add(faces.get(triangle, axis));
            }
        }
    }

    /** Where positions carry nothing else, each normal makes a vertex, and the corners need no sorting out later. */
    private void installAsVertices(int[] indices, int[] rows, float[] made) {
        int[] positionByRow = new int[made.length / 3];
        // A fan whose corners have all gone their own ways keeps a position that is in use.
        Arrays.fill(positionByRow, indices[0]);
        for (int corner = 0; corner < rows.length; corner++) {
            Limit.checkTime(corner);
            positionByRow[rows[corner]] = indices[corner];
            indices[corner] = rows[corner];
        }
        positions.select(positionByRow);
        corners.normals.clear();
        normals.append(made);
        normals.bindToPositions();
    }

    private void install(int[] rows, float[] made) {
        int offset = normals.count();
        for (int corner = 0; offset > 0 && corner < rows.length; corner++) {
            Limit.checkTime(corner);
            rows[corner] = isGiven(corner) ? corners.normals.get(corner) : offset + rows[corner];
        }
        corners.normals = new Ints(rows);
        normals.append(made);
    }
}
