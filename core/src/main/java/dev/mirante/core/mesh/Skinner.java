package dev.mirante.core.mesh;

/**
 * Linear blend skinning: each vertex is moved by the weighted mean of its joints' transforms. A skinner serves one
 * thread at a time.
 */
public final class Skinner {
    private final Influences influences;
    private final float[] matrices;
    private final float[] blended = new float[Influences.MATRIX];
    private final float[] cofactors = new float[Influences.MATRIX];

    /** Takes the array that will hold the joints' transforms whenever this is asked to skin. */
    public Skinner(Influences influences, float[] matrices) {
        this.influences = influences;
        this.matrices = matrices;
    }

    public void positions(float[] from, float[] to) {
        int[] vertices = influences.vertices;
        float[] m = blended;
        for (int group = 0; group < influences.groupCount(); group++) {
            blend(group);
            for (int i = influences.vertexStarts[group]; i < influences.vertexStarts[group + 1]; i++) {
                int at = 3 * vertices[i];
                float x = from[at];
                float y = from[at + 1];
                float z = from[at + 2];
                to[at] = m[0] * x + m[1] * y + m[2] * z + m[3];
                to[at + 1] = m[4] * x + m[5] * y + m[6] * z + m[7];
                to[at + 2] = m[8] * x + m[9] * y + m[10] * z + m[11];
            }
        }
    }

    /** Normals go by the inverse transpose, which keeps them upright on a stretched surface. */
    public void normals(float[] from, float[] to) {
        for (int group = 0; group < influences.groupCount(); group++) {
            blend(group);
            float handedness = findCofactors();
            for (int i = influences.vertexStarts[group]; i < influences.vertexStarts[group + 1]; i++) {
                turn(cofactors, handedness, from, to, 3 * influences.vertices[i]);
            }
        }
    }

    /** Tangents go with the surface, and a mirroring transform changes their w. */
    public void tangents(float[] from, float[] to) {
        for (int group = 0; group < influences.groupCount(); group++) {
            blend(group);
            float handedness = findCofactors();
            for (int i = influences.vertexStarts[group]; i < influences.vertexStarts[group + 1]; i++) {
                int at = 4 * influences.vertices[i];
                turn(blended, 1, from, to, at);
                to[at + 3] = handedness * from[at + 3];
            }
        }
    }

    private void blend(int group) {
        int first = influences.jointStarts[group];
        int from = Influences.MATRIX * influences.joints[first];
        float weight = influences.weights[first];
        for (int k = 0; k < Influences.MATRIX; k++) {
            blended[k] = weight * matrices[from + k];
        }
        for (int term = first + 1; term < influences.jointStarts[group + 1]; term++) {
            from = Influences.MATRIX * influences.joints[term];
            weight = influences.weights[term];
            for (int k = 0; k < Influences.MATRIX; k++) {
                blended[k] += weight * matrices[from + k];
            }
        }
    }

    /** Returns the determinant's sign. */
    private float findCofactors() {
        float[] m = blended;
        float[] c = cofactors;
        c[0] = m[5] * m[10] - m[6] * m[9];
        c[1] = m[6] * m[8] - m[4] * m[10];
        c[2] = m[4] * m[9] - m[5] * m[8];
        c[4] = m[9] * m[2] - m[10] * m[1];
        c[5] = m[10] * m[0] - m[8] * m[2];
        c[6] = m[8] * m[1] - m[9] * m[0];
        c[8] = m[1] * m[6] - m[2] * m[5];
        c[9] = m[2] * m[4] - m[0] * m[6];
        c[10] = m[0] * m[5] - m[1] * m[4];
        return m[0] * c[0] + m[1] * c[1] + m[2] * c[2] < 0 ? -1 : 1;
    }

    /** Writes a direction's image at unit length. Where it has none, as at a joint of no size, it stays as it was. */
    private static void turn(float[] m, float sign, float[] from, float[] to, int at) {
        double x = m[0] * from[at] + m[1] * from[at + 1] + m[2] * from[at + 2];
        double y = m[4] * from[at] + m[5] * from[at + 1] + m[6] * from[at + 2];
        double z = m[8] * from[at] + m[9] * from[at + 1] + m[10] * from[at + 2];
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length > 0 && length < Double.POSITIVE_INFINITY) {
            double scale = sign / length;
            to[at] = (float) (scale * x);
            to[at + 1] = (float) (scale * y);
            to[at + 2] = (float) (scale * z);
        } else {
            System.arraycopy(from, at, to, at, 3);
        }
    }
}
