package dev.mirante.raster.geometry;

import dev.mirante.core.scene.Affine;

/**
 * The weights of a primitive's corners at each place on the screen, found without clipping or dividing by w (Olano and
 * Greer, "Triangle scan conversion using 2D homogeneous coordinates", 1997). Each weight is affine on the screen, and
 * dividing the weights by their sum interpolates with correct perspective. They are scaled to add up to 1 at one
 * place, the anchor.
 */
public final class Weights {
    /** Each corner's weight at the anchor. A segment has two corners and a point one; the other weights are zero. */
    public final PerCorner atAnchor = new PerCorner();

    /** How each weight grows from one pixel to the next on the right. */
    public final PerCorner perColumn = new PerCorner();

    /** How each weight grows from one pixel to the next below. */
    public final PerCorner perRow = new PerCorner();

    /** The mesh's vertex at each corner. The last corner of a segment or a point is repeated. */
    public int vertexA;

    public int vertexB;
    public int vertexC;

    /** 1 if the eye sees the primitive's front, and -1 if it sees its back. */
    public int side;

    /** Becomes the weights of a primitive, with the anchor at a place on the {@link Grid}. */
    public void set(Placement mesh, int primitive, double anchorX, double anchorY) {
        int first = mesh.corners * primitive;
        int a = mesh.indices[first];
        int b = mesh.indices[first + (mesh.corners >> 1)];
        int c = mesh.indices[first + mesh.corners - 1];
        vertexA = a;
        vertexB = b;
        vertexC = c;

        float[] p = mesh.positions;
        double w0 = mesh.w.at(p[3 * a], p[3 * a + 1], p[3 * a + 2]);
        double x0 = mesh.x.at(p[3 * a], p[3 * a + 1], p[3 * a + 2]) - anchorX * w0;
        double y0 = mesh.y.at(p[3 * a], p[3 * a + 1], p[3 * a + 2]) - anchorY * w0;
        double w1 = mesh.w.at(p[3 * b], p[3 * b + 1], p[3 * b + 2]);
        double x1 = mesh.x.at(p[3 * b], p[3 * b + 1], p[3 * b + 2]) - anchorX * w1;
        double y1 = mesh.y.at(p[3 * b], p[3 * b + 1], p[3 * b + 2]) - anchorY * w1;
        double w2 = mesh.w.at(p[3 * c], p[3 * c + 1], p[3 * c + 2]);
        double x2 = mesh.x.at(p[3 * c], p[3 * c + 1], p[3 * c + 2]) - anchorX * w2;
        double y2 = mesh.y.at(p[3 * c], p[3 * c + 1], p[3 * c + 2]) - anchorY * w2;
        double third = x0 * y1 - y0 * x1;
        double thirdCounts = 1;
        if (mesh.corners < 3) {
            // A segment is a triangle whose third corner is a direction across it, and has no weight.
            x2 = y0 * w1 - y1 * w0;
            y2 = x1 * w0 - x0 * w1;
            w2 = 0;
            thirdCounts = 0;
        }

        double e0 = x1 * y2 - y1 * x2;
        double e1 = x2 * y0 - y2 * x0;
        double sum = e0 + e1 + third * thirdCounts;
        side = sum * mesh.frontSign < 0 ? -1 : 1;
        if (sum == 0) {
            setFirstCornerOnly();
            return;
        }
        double scale = 1 / sum;
        double perPixel = scale * Grid.PIXEL;
        atAnchor.set(e0 * scale, e1 * scale, third * thirdCounts * scale);
        perColumn.set(
                (y1 * w2 - w1 * y2) * perPixel,
                (y2 * w0 - w2 * y0) * perPixel,
                (y0 * w1 - w0 * y1) * perPixel * thirdCounts);
        perRow.set(
                (w1 * x2 - x1 * w2) * perPixel,
                (w2 * x0 - x2 * w0) * perPixel,
                (w0 * x1 - x0 * w1) * perPixel * thirdCounts);
    }

    private void setFirstCornerOnly() {
        atAnchor.set(1, 0, 0);
        perColumn.set(0, 0, 0);
        perRow.set(0, 0, 0);
    }

    public int vertex(int corner) {
        return corner == 0 ? vertexA : corner == 1 ? vertexB : vertexC;
    }

    /** Returns one coordinate of a corner in eye space. */
    public double inEye(int corner, int axis, Placement mesh, Affine eyeFromMesh) {
        int at = 3 * vertex(corner);
        return eyeFromMesh.apply(axis, mesh.positions[at], mesh.positions[at + 1], mesh.positions[at + 2]);
    }
}
