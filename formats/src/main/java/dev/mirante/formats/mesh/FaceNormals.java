package dev.mirante.formats.mesh;

/** The unit normal of each triangle, or zero for one of no area. */
final class FaceNormals {
    private final Positions positions;
    private final int[] corners;
    private final float[] normals;
    private final double[] sides = new double[9];

    FaceNormals(Positions positions, int[] corners) {
        this.positions = positions;
        this.corners = corners;
        normals = new float[corners.length];
        for (int triangle = 0; 3 * triangle < corners.length; triangle++) {
            Limit.checkTime(triangle);
            measure(triangle);
        }
    }

    float get(int triangle, int axis) {
        return normals[3 * triangle + axis];
    }

    float cosine(int triangle, int other) {
        return normals[3 * triangle] * normals[3 * other]
                + normals[3 * triangle + 1] * normals[3 * other + 1]
                + normals[3 * triangle + 2] * normals[3 * other + 2];
    }

    /**
     * Works out how much a triangle counts at each of its corners. Its area lets a large flat face stay flat beside a
     * fillet. Its angle makes the result independent of how a polygon was cut up; y / (|x| + y) stands in for the arc
     * tangent, and like it adds up to a right angle across a rectangle's corner.
     */
    void weigh(int triangle, double[] weights) {
        readSides(triangle);
        double area = get(triangle, 0) * cross(1, 2) + get(triangle, 1) * cross(2, 0) + get(triangle, 2) * cross(0, 1);
        for (int k = 0; k < 3; k++) {
            int out = 3 * k;
            int in = k == 0 ? 6 : out - 3;
            double dot = -(sides[out] * sides[in] + sides[out + 1] * sides[in + 1] + sides[out + 2] * sides[in + 2]);
            weights[k] = area > 0 ? area * (1 - dot / (Math.abs(dot) + area)) : 0;
        }
    }

    private void measure(int triangle) {
        readSides(triangle);
        double x = cross(1, 2);
        double y = cross(2, 0);
        double z = cross(0, 1);
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length > 0) {
            normals[3 * triangle] = (float) (x / length);
            normals[3 * triangle + 1] = (float) (y / length);
            normals[3 * triangle + 2] = (float) (z / length);
        }
    }

    private void readSides(int triangle) {
        for (int axis = 0; axis < 3; axis++) {
            double a = positions.get(corners[3 * triangle], axis);
            double b = positions.get(corners[3 * triangle + 1], axis);
            double c = positions.get(corners[3 * triangle + 2], axis);
            sides[axis] = b - a;
            sides[3 + axis] = c - b;
            sides[6 + axis] = a - c;
        }
    }

    private double cross(int u, int v) {
        return sides[u] * sides[3 + v] - sides[v] * sides[3 + u];
    }
}
