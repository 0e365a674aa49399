package dev.mirante.raster.geometry;

/** A triangle on the {@link Grid}, with the nearness of each corner. One object carries triangle after triangle. */
public final class ScreenTriangle {
    /** Receives triangles whose area is positive. Each is valid during the call only. */
    @FunctionalInterface
    public interface Sink {
        void accept(ScreenTriangle triangle);
    }

    /** The length of a stored triangle. */
    public static final int INTS = 9;

    public int x0;
    public int y0;
    public int x1;
    public int y1;
    public int x2;
    public int y2;
    public float nearness0;
    public float nearness1;
    public float nearness2;

    /** The projected vertices that it was made of, and -1 if they had to be put in the opposite order, or else 1. */
    public int vertex0;

    public int vertex1;
    public int vertex2;
    public int winding;

    /** Becomes the triangle of three projected vertices. */
    public void set(ScreenVertices vertices, int a, int b, int c) {
        vertex0 = a;
        vertex1 = b;
        vertex2 = c;
        x0 = vertices.x[a];
        y0 = vertices.y[a];
        x1 = vertices.x[b];
        y1 = vertices.y[b];
        x2 = vertices.x[c];
        y2 = vertices.y[c];
        nearness0 = vertices.nearness[a];
        nearness1 = vertices.nearness[b];
        nearness2 = vertices.nearness[c];
    }

    /** Becomes a mesh's triangle, wound to have a positive area, and returns whether it is drawn. */
    public boolean setUnlessCulled(ScreenVertices vertices, int a, int b, int c, Placement mesh) {
        long area = vertices.area(a, b, c);
        if (!mesh.keeps(area)) {
            return false;
        }
        winding = Long.signum(area);
        set(vertices, a, area > 0 ? b : c, area > 0 ? c : b);
        return true;
    }

    /** Takes on another's corners. */
    public void set(ScreenTriangle other) {
        x0 = other.x0;
        y0 = other.y0;
        x1 = other.x1;
        y1 = other.y1;
        x2 = other.x2;
        y2 = other.y2;
        nearness0 = other.nearness0;
        nearness1 = other.nearness1;
        nearness2 = other.nearness2;
    }

    /** Writes this triangle as {@link #INTS} ints. */
    public void store(int[] to, int at) {
        to[at] = x0;
        to[at + 1] = y0;
        to[at + 2] = x1;
        to[at + 3] = y1;
        to[at + 4] = x2;
        to[at + 5] = y2;
        to[at + 6] = Float.floatToRawIntBits(nearness0);
        to[at + 7] = Float.floatToRawIntBits(nearness1);
        to[at + 8] = Float.floatToRawIntBits(nearness2);
    }

    /** Becomes a triangle that was stored. */
    public void load(int[] from, int at) {
        x0 = from[at];
        y0 = from[at + 1];
        x1 = from[at + 2];
        y1 = from[at + 3];
        x2 = from[at + 4];
        y2 = from[at + 5];
        nearness0 = Float.intBitsToFloat(from[at + 6]);
        nearness1 = Float.intBitsToFloat(from[at + 7]);
        nearness2 = Float.intBitsToFloat(from[at + 8]);
    }

    /** Returns the nearness of the nearest corner. */
    public float nearest() {
        float nearer = nearness0 > nearness1 ? nearness0 : nearness1;
        return nearer > nearness2 ? nearer : nearness2;
    }

    /** Returns twice the signed area. */
    public long area() {
        return (long) (x1 - x0) * (y2 - y0) - (long) (x2 - x0) * (y1 - y0);
    }

    public int minX() {
        return Math.min(x0, Math.min(x1, x2));
    }

    public int maxX() {
        return Math.max(x0, Math.max(x1, x2));
    }

    public int minY() {
        return Math.min(y0, Math.min(y1, y2));
    }

    public int maxY() {
        return Math.max(y0, Math.max(y1, y2));
    }

    /** Returns false if a square of the grid lies wholly outside one of the sides. */
    public boolean mayTouch(int left, int top, int side) {
        return reaches(x1 - x0, y1 - y0, left - x0, top - y0, side)
                && reaches(x2 - x1, y2 - y1, left - x1, top - y1, side)
                && reaches(x0 - x2, y0 - y2, left - x2, top - y2, side);
    }

    private static boolean reaches(int dx, int dy, int px, int py, int side) {
        return edge(dx, dy, dy < 0 ? px + side : px, dx > 0 ? py + side : py) >= 0;
    }

    /**
     * Returns the edge function of a side that runs (dx, dy), at a point (px, py) from the side's start. It is zero or
     * more where the point belongs to the triangle. A point on the side itself belongs only if that is a top or a left
     * side, so two triangles never share it.
     */
    public static long edge(long dx, long dy, long px, long py) {
        long notTopLeft = (dx - (dy << 31) - 1) >>> 63;
        return dx * py - dy * px - notTopLeft;
    }
}
