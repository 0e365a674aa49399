package dev.mirante.projection;

import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import dev.mirante.projection.internal.Require;

/**
 * The matrices of the textbooks that project onto a plane. All but {@link #frustumToBox} lose depth and have no
 * inverse, so they serve for planar shadows and for teaching, not as a {@link PlanarProjection}.
 */
public final class Flattening {
    private Flattening() {}

    /**
     * Returns the projection onto z = zp from the centre (0, 0, zp) + q · unit(direction).
     *
     * @param zp the z of the plane
     * @param q the distance of the centre, or infinity for parallel projectors
     * @param direction the way to the centre, which must not lie in the plane
     */
    public static Mat4 general(double zp, double q, Vec3 direction) {
        Require.finite("zp", zp);
        Require.that(Math.abs(q) > 0, "q", q, "not be 0, which puts the centre of projection on the view plane");
        Vec3 d = Require.direction("direction", direction);
        if (d.z() == 0) {
            throw new IllegalArgumentException("direction " + direction + " must not lie in the view plane");
        }
        double convergence = 1 / (q * d.z());
        Vec4 w = new Vec4(0, 0, -convergence, zp * convergence + 1);
        return Mat4.ofRows(
                new Vec4(1, 0, -d.x() / d.z(), zp * d.x() / d.z()),
                new Vec4(0, 1, -d.y() / d.z(), zp * d.y() / d.z()),
                w.times(zp),
                w);
    }

    /** Returns the orthographic projection onto z = 0. */
    public static Mat4 orthographic() {
        return general(0, Double.POSITIVE_INFINITY, Vec3.Z);
    }

    /** Returns the perspective from a centre at the origin onto the plane z = d. */
    public static Mat4 centerAtOrigin(double d) {
        return keepingXy(new Vec4(0, 0, 1, 0), new Vec4(0, 0, reciprocal(d), 0));
    }

    /** Returns the perspective from a centre at z = -d onto the plane z = 0. */
    public static Mat4 planeAtOrigin(double d) {
        return keepingXy(new Vec4(0, 0, 0, 0), new Vec4(0, 0, reciprocal(d), 1));
    }

    /**
     * Returns the matrix that squeezes a frustum into a box, leaving the near plane and the order of depths as they
     * are. {@link Ortho}'s matrix times this one is {@link Frustum}'s.
     */
    public static Mat4 frustumToBox(double near, double far) {
        return Mat4.ofRows(
                new Vec4(Require.positive("near", near), 0, 0, 0),
                new Vec4(0, near, 0, 0),
                new Vec4(0, 0, near + Require.positive("far", far), near * far),
                new Vec4(0, 0, -1, 0));
    }

    private static double reciprocal(double d) {
        return 1 / Require.that(Math.abs(d) > 0, "d", d, "not be 0");
    }

    private static Mat4 keepingXy(Vec4 z, Vec4 w) {
        return Mat4.ofRows(new Vec4(1, 0, 0, 0), new Vec4(0, 1, 0, 0), z, w);
    }
}
