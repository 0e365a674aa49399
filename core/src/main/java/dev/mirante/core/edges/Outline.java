package dev.mirante.core.edges;

import dev.mirante.core.scene.Affine;
import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.Arrays;

/** The edges that show a surface's form: boundaries and creases from everywhere, and silhouettes from one place. */
public final class Outline {
    /** Without it, rounding would decide edge by edge whether a 12-sided prism has creases above 30°. */
    private static final double SLACK_IN_DEGREES = 0.01;

    /** The cosine of a bend so slight that the edge can be a silhouette only of a face seen edge-on. */
    private static final double FLAT = 1 - 1e-12;

    /** The squared sine of the angle within which a face counts as seen edge-on. */
    private static final double EDGE_ON = 1e-14;

    private final Topology topology;
    private final Angle creaseAngle;
    private final double[] metric = new double[9];
    private final int[] features;
    private final int[] smooth;

    Outline(Topology topology, Angle creaseAngle, Affine transform) {
        this.topology = topology;
        this.creaseAngle = creaseAngle;
        Arrays.setAll(metric, entry -> metric(transform, entry));
        Mat4 matrix = transform.toMat4();
        double[] positions = new double[topology.positions().length];
        Mat4.affine(matrix.linear(), Vec3.ZERO).transformPoints(topology.positions(), positions);

        double limit = Math.cos(Math.toRadians(creaseAngle.inDegrees() + SLACK_IN_DEGREES));
        int[] edges = new int[topology.edgeCount()];
        int featureCount = 0;
        int firstSmooth = edges.length;
        for (int edge = 0; edge < edges.length; edge++) {
            Pace.check(edge);
            double bend = cosineOfBend(edge, positions);
            if (topology.faceCount(edge) == 1 || (bend < limit && !topology.isDiagonal(edge))) {
                edges[featureCount++] = edge;
            } else if (bend < FLAT) {
                edges[--firstSmooth] = edge;
            }
        }
        features = Arrays.copyOf(edges, featureCount);
        smooth = Arrays.copyOfRange(edges, firstSmooth, edges.length);
    }

    /** Returns an entry of AᵀA over its trace. Transforms that agree in all nine agree about every angle. */
    private static double metric(Affine a, int entry) {
        double product = 0;
        double trace = Double.MIN_NORMAL;
        for (int row = 0; row < 3; row++) {
            product += a.get(row, entry / 3) * a.get(row, entry % 3);
            trace += a.get(row, 0) * a.get(row, 0) + a.get(row, 1) * a.get(row, 1) + a.get(row, 2) * a.get(row, 2);
        }
        return product / trace;
    }

    boolean serves(Angle angle, Affine transform) {
        boolean same = angle.equals(creaseAngle);
        for (int entry = 0; same && entry < metric.length; entry++) {
            same = Math.abs(metric[entry] - metric(transform, entry)) < 1e-6;
        }
        return same;
    }

    /** Returns 1 where the surface runs straight on across an edge, and -1 where it folds back or ends. */
    private double cosineOfBend(int edge, double[] positions) {
        Vec3 first = normal(edge, 0, positions);
        double mostOpposed = 1;
        double leastParallel = 1;
        for (int which = 1; which < topology.faceCount(edge); which++) {
            Vec3 other = normal(edge, which, positions);
            double lengths = Math.sqrt(first.dot(first)) * Math.sqrt(other.dot(other));
            double cosine = lengths > 0 ? first.dot(other) / lengths : -1;
            mostOpposed = Math.min(mostOpposed, cosine);
            leastParallel = Math.min(leastParallel, Math.abs(cosine));
        }
        return Math.min(-mostOpposed, leastParallel);
    }

    /** Returns a face's normal as the edge's direction orients it, whatever the face's own winding. */
    private Vec3 normal(int edge, int which, double[] p) {
        int a = 3 * topology.from(edge);
        int b = 3 * topology.to(edge);
        int c = 3 * topology.opposite(edge, which);
        return new Vec3(p[b] - p[a], p[b + 1] - p[a + 1], p[b + 2] - p[a + 2])
                .cross(new Vec3(p[c] - p[a], p[c + 1] - p[a + 1], p[c + 2] - p[a + 2]));
    }

    /** Returns the boundaries and creases. */
    public int[] features() {
        return features;
    }

    /** Returns the most silhouettes that any view can have. */
    public int mostSilhouettes() {
        return smooth.length;
    }

    /**
     * Finds the edges, other than features, that have all their faces on one side as seen from a place.
     *
     * @param eyeFromSurface the transform of the topology's positions to eye space
     * @param viewer the centre of projection in eye space, or the direction to it (w = 0)
     * @param edges where the edges are put, with room for {@link #mostSilhouettes}
     * @return their number
     */
    public int silhouettes(Affine eyeFromSurface, Vec4 viewer, int[] edges) {
        Vec4 local = toSurface(eyeFromSurface, viewer);
        int count = 0;
        for (int edge : smooth) {
            Pace.check(edge);
            if (isSilhouette(edge, local)) {
                edges[count++] = edge;
            }
        }
        return count;
    }

    /** Inverts by the adjugate, which homogeneous coordinates allow and which exists for every transform. */
    private static Vec4 toSurface(Affine m, Vec4 viewer) {
        double x = viewer.x() - m.get(0, 3) * viewer.w();
        double y = viewer.y() - m.get(1, 3) * viewer.w();
        double z = viewer.z() - m.get(2, 3) * viewer.w();
        return new Vec4(
                m.cofactor(0, 0) * x + m.cofactor(1, 0) * y + m.cofactor(2, 0) * z,
                m.cofactor(0, 1) * x + m.cofactor(1, 1) * y + m.cofactor(2, 1) * z,
                m.cofactor(0, 2) * x + m.cofactor(1, 2) * y + m.cofactor(2, 2) * z,
                m.determinant() * viewer.w());
    }

    private boolean isSilhouette(int edge, Vec4 viewer) {
        double[] p = topology.positions();
        int a = 3 * topology.from(edge);
        int b = 3 * topology.to(edge);
        double ex = p[b] - p[a];
        double ey = p[b + 1] - p[a + 1];
        double ez = p[b + 2] - p[a + 2];
        double vx = viewer.x() - p[a] * viewer.w();
        double vy = viewer.y() - p[a + 1] * viewer.w();
        double vz = viewer.z() - p[a + 2] * viewer.w();
        // The normal of the plane through the edge and the viewer.
        double nx = ey * vz - ez * vy;
        double ny = ez * vx - ex * vz;
        double nz = ex * vy - ey * vx;
        double edgeOn = EDGE_ON * (nx * nx + ny * ny + nz * nz);
        boolean left = false;
        boolean right = false;
        for (int which = topology.faceCount(edge) - 1; which >= 0; which--) {
            int c = 3 * topology.opposite(edge, which);
            double x = p[c] - p[a];
            double y = p[c + 1] - p[a + 1];
            double z = p[c + 2] - p[a + 2];
            double side = nx * x + ny * y + nz * z;
            if (side * side > edgeOn * (x * x + y * y + z * z)) {
                left |= side > 0;
                right |= side < 0;
            }
        }
        return left != right;
    }
}
