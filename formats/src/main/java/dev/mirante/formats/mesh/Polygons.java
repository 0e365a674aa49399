package dev.mirante.formats.mesh;

import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.PolygonFill;
import java.util.BitSet;
import java.util.Optional;

/** Finds the polygons among a file's triangles, where they lie as fans, and cuts the concave ones up anew. */
final class Polygons {

    private final Positions positions;
    private final Corners corners;
    private final BitSet diagonals;
    private final Corners outline = new Corners();
    private final double[] normal = new double[3];
    private double[] xs = {};
    private double[] ys = {};

    Polygons(Positions positions, Primitives triangles) {
        this.positions = positions;
        corners = triangles.corners;
        diagonals = triangles.diagonals;
    }

    /** Returns whether every polygon could be cut up. One that crosses itself cannot, and stays a fan. */
    boolean mendConcave() {
        boolean finished = true;
        for (int side = diagonals.nextSetBit(0); side >= 0; ) {
            Cancellation.check();
            int first = side - 2;
            int end = readOutline(first);
            flatten();
            if (!isConvex()) {
                finished &= cut(first);
            }
            side = diagonals.nextSetBit(end);
        }
        return finished;
    }

    /** Reads the fan that begins at a corner, and returns the corner after it. */
    private int readOutline(int first) {
        outline.clear();
        outline.add(corners, first);
        outline.add(corners, first + 1);
        int triangle = first;
        do {
            outline.add(corners, triangle + 2);
            triangle += 3;
        } while (diagonals.get(triangle - 1));
        return triangle;
    }

    /** Projects the outline along the main axis of its normal (Newell's), so that it runs counter-clockwise. */
    private void flatten() {
        int size = outline.size();
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            normal[axis] = 0;
            for (int i = 1; i + 1 < size; i++) {
                normal[axis] += offset(i, u) * offset(i + 1, v) - offset(i, v) * offset(i + 1, u);
            }
        }
        int main = Math.abs(normal[0]) > Math.abs(normal[1]) ? 0 : 1;
        main = Math.abs(normal[main]) > Math.abs(normal[2]) ? main : 2;
        if (xs.length < size) {
            xs = new double[2 * size];
            ys = new double[2 * size];
        }
        for (int i = 0; i < size; i++) {
            xs[i] = offset(i, (main + 1) % 3);
            ys[i] = offset(i, (main + 2) % 3) * (normal[main] < 0 ? -1 : 1);
        }
    }

    private double offset(int corner, int axis) {
        return positions.get(outline.positions.get(corner), axis) - positions.get(outline.positions.get(0), axis);
    }

    private boolean isConvex() {
        int size = outline.size();
        for (int a = size - 2, b = size - 1, c = 0; c < size; a = b, b = c++) {
            if (Ears.turn(xs, ys, a, b, c) <= 0) {
                return false;
            }
        }
        return true;
    }

    private boolean cut(int first) {
        int size = outline.size();
        Optional<int[]> ears = size <= Ears.MOST_CORNERS ? new Ears(xs, ys, size).findTriangles() : Optional.empty();
        Optional<int[]> triangles = ears.or(() -> PolygonFill.of(xs, ys, size, Cancellation::check));
        triangles.ifPresent(found -> replace(first, found));
        return triangles.isPresent();
    }

    private void replace(int first, int[] triangles) {
        for (int i = 0; i < triangles.length; i++) {
            int next = triangles[i % 3 == 2 ? i - 2 : i + 1];
            corners.set(first + i, outline, triangles[i]);
            diagonals.set(first + i, next != (triangles[i] + 1) % outline.size());
        }
    }
}
