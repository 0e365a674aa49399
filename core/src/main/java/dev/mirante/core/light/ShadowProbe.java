package dev.mirante.core.light;

import dev.mirante.core.graph.Image;

/**
 * Tests point after point against a map. Each texel is held against the point's own plane where that texel lies, so the
 * only bias is a fraction of a texel, at any slope and any scale.
 */
final class ShadowProbe {
    /** In texels, how far a point is moved along its normal, and towards the lamp. */
    private static final float LIFT = 0.5f;

    private static final float BIAS = 0.5f;

    /** A plane that faces the lamp less than this is lit only by its smooth normals, and is given a milder slope. */
    private static final float LEAST_FACING = 0.002f;

    private static final float TURNED_AWAY = 0.08f;

    /** In texels, how far behind a point something may still block it. A steep plane runs on into its neighbours. */
    private static final float DEEPEST = 1.5f;

    /** The search for blockers reaches those that are up to this share of the way to a local lamp. */
    private static final float FURTHEST_BLOCKER = 0.8f;

    /** What single precision may get wrong of a depth. */
    private static final float ROUNDING = 4e-6f;

    /** Far from the point a surface may bend away from its plane, by this much for each unit of distance. */
    private static final float BEND = 0.15f;

    private static final int SEARCH_TAPS = 32;
    private static final int FILTER_TAPS = 64;
    private static final float LEAST_RADIUS = 1.5f;

    /** The directions of a sunflower's seeds, which spread evenly however many are taken. */
    private static final float[] COSINES = new float[FILTER_TAPS];

    private static final float[] SINES = new float[FILTER_TAPS];

    /** Each tap's share of the radius of a disc that they fill evenly. */
    private static final float[] RADII = new float[FILTER_TAPS];

    static {
        for (int i = 0; i < FILTER_TAPS; i++) {
            COSINES[i] = (float) Math.cos(i * Math.PI * (3 - Math.sqrt(5)));
            SINES[i] = (float) Math.sin(i * Math.PI * (3 - Math.sqrt(5)));
            RADII[i] = (float) Math.sqrt((i + 0.5) / FILTER_TAPS);
        }
    }

    private final float[] table;
    private final float[] atlas;
    private final int stride;
    private final int mask;
    private final float size;
    private final boolean converging;

    // The point and its normal, in the axes of the map's eye.
    private float x;
    private float y;
    private float z;
    private float normalX;
    private float normalY;
    private float normalZ;

    // The map, which neighbouring points mostly share.
    private int current = -1;
    private boolean endless;
    private float perTexel;
    private float unitTexel;
    private int corner;
    private int firstColumn;
    private int firstRow;
    private int width;
    private int height;

    // The point's place in the map, and its plane.
    private float column;
    private float row;
    private float depth;
    private float deepest;
    private float perColumn;
    private float perRow;
    private float texel;

    ShadowProbe(float[] table, Image atlas, float size, boolean converging, int side) {
        this.table = table;
        this.atlas = atlas.values();
        this.stride = atlas.width();
        this.size = size;
        mask = side - 1;
        this.converging = converging;
    }

    void set(float newX, float newY, float newZ, float newNormalX, float newNormalY, float newNormalZ) {
        x = newX;
        y = newY;
        z = newZ;
        normalX = newNormalX;
        normalY = newNormalY;
        normalZ = newNormalZ;
    }

    /** Takes up the map at a place in the table, and returns whether the point's shadow can be in it. */
    boolean aim(int map) {
        if (map != current) {
            takeUp(map);
        }
        if (width == 0) {
            return false;
        }
        texel = converging ? -z * unitTexel : unitTexel;
        float a = x + LIFT * texel * normalX;
        float b = y + LIFT * texel * normalY;
        depth = -z - LIFT * texel * normalZ;
        float facing = normalZ;
        if (converging) {
            a /= depth;
            b /= depth;
            facing -= normalX * a + normalY * b;
        }
        column = table[map + 1] + a * perTexel;
        row = table[map + 2] - b * perTexel;
        float slope = texel / (facing > LEAST_FACING ? facing : TURNED_AWAY);
        perColumn = normalX * slope;
        perRow = -normalY * slope;
        depth -= BIAS * texel + ROUNDING * depth;
        deepest = depth + DEEPEST * texel;
        return endless || (column >= 1 && row >= 1 && column < width - 1 && row < height - 1);
    }

    private void takeUp(int map) {
        current = map;
        perTexel = table[map + 3];
        unitTexel = 1 / perTexel;
        firstColumn = (int) table[map + 4];
        firstRow = (int) table[map + 5];
        corner = (firstRow & ~mask) * stride + (firstColumn & ~mask);
        width = (int) table[map + 6];
        height = (int) table[map + 7];
        // A penumbra reaches beyond the map of all casters, whose edge is empty.
        endless = size > 0 && table[map] > 2 * LampMaps.ANY_DISTANCE;
    }

    float litShare() {
        return size > 0 ? soft() : sharp();
    }

    /** Weighs the nine nearest texels by a quadratic B-spline. */
    private float sharp() {
        int left = (int) column;
        int top = (int) row;
        float across = column - left;
        float down = row - top;
        float first = depth - (across + 0.5f) * perColumn - (down + 0.5f) * perRow;
        int upper = litOfThree(startOf(top - 1), left, first);
        int middle = litOfThree(startOf(top), left, first + perRow);
        int lower = litOfThree(startOf(top + 1), left, first + 2 * perRow);
        if ((upper & middle & lower) == 7 || (upper | middle | lower) == 0) {
            return upper & 1;
        }
        return spline(weigh(upper, across), weigh(middle, across), weigh(lower, across), down);
    }

    /** Returns where in the atlas a row of the map lies. It wraps round in its slot. */
    private int startOf(int mapRow) {
        return corner + ((firstRow + mapRow) & mask) * stride;
    }

    private float storedAt(int start, int mapColumn) {
        return atlas[start + ((firstColumn + mapColumn) & mask)];
    }

    private int litOfThree(int start, int middle, float plane) {
        return lit(storedAt(start, middle - 1), plane)
                | lit(storedAt(start, middle), plane + perColumn) << 1
                | lit(storedAt(start, middle + 1), plane + 2 * perColumn) << 2;
    }

    private int lit(float stored, float plane) {
        return stored < plane && stored < deepest ? 0 : 1;
    }

    private static float weigh(int lit, float t) {
        return spline(lit & 1, (lit >> 1) & 1, lit >> 2, t);
    }

    private static float spline(float a, float b, float c, float t) {
        return b + 0.5f * ((a - b) * (1 - t) * (1 - t) + (c - b) * t * t);
    }

    /** Finds how far off the blockers are, and filters over their penumbra (Fernando, "Percentage-closer soft shadows"). */
    private float soft() {
        float widest =
                Math.min(0.5f * Math.max(width, height), penumbraOf(converging ? FURTHEST_BLOCKER * depth : depth));
        float sum = 0;
        float blockers = 0;
        for (int i = 0; i < SEARCH_TAPS; i++) {
            float share = (i + 0.5f) / SEARCH_TAPS;
            float radius = LEAST_RADIUS * share + widest * share * share;
            float gap = gapAt(i, radius);
            if (gap > 0) {
                // Near taps stand for less of the disc. A blocker a little beyond its own penumbra counts only where
                // there is no other, since the taps may have missed its nearer edge.
                float penumbra = Math.min(widest, penumbraOf(gap));
                float reach = (penumbra + LEAST_RADIUS) / radius;
                float weight = reach < 0.5f ? 0 : share * Math.max(0.01f, Math.min(1, 2 * reach - 1.5f));
                sum += weight * penumbra;
                blockers += weight;
            }
        }
        if (blockers == 0) {
            return 1;
        }
        float radius = Math.max(LEAST_RADIUS, sum / blockers);
        return filtered(radius);
    }

    /** A blocker counts only within about its own penumbra, so that a near one is not blurred as much as a far one. */
    private float filtered(float radius) {
        float lit = 0;
        float blocked = 0;
        for (int i = 0; i < FILTER_TAPS; i++) {
            float gap = gapAt(i, radius * RADII[i]);
            if (gap > 0) {
                float reach = (penumbraOf(gap) + LEAST_RADIUS) / (radius * RADII[i]);
                blocked += Math.max(0.001f, Math.min(1, 2 * reach - 1));
            } else {
                lit++;
            }
        }
        return lit / (lit + blocked);
    }

    /** Returns the radius, in texels, of the penumbra of a blocker that is some way before the point. */
    private float penumbraOf(float gap) {
        return Math.max(0, size * gap / (converging ? Math.max(depth - gap, 0.01f * depth) : 1) / texel);
    }

    /** Returns how far before the point the texel of a tap lies, or 0 if that is not above the point's plane. */
    private float gapAt(int tap, float radius) {
        int left = Math.max(0, Math.min(width - 1, (int) (column + radius * COSINES[tap])));
        int top = Math.max(0, Math.min(height - 1, (int) (row + radius * SINES[tap])));
        float plane = depth + (left + 0.5f - column) * perColumn + (top + 0.5f - row) * perRow;
        float stored = storedAt(startOf(top), left);
        return stored < plane - BEND * radius * texel && stored < deepest ? Math.max(depth - stored, 1e-3f * texel) : 0;
    }
}
