package dev.mirante.core.section;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.List;

/**
 * A cutting plane in a node's space. Vertices that only rounding keeps off it lie on it, so a plane through vertices,
 * edges or faces leaves no slivers.
 *
 * @param plane the coefficients, at any scale
 * @param tolerance the greatest height that counts as none
 */
record Blade(Vec4 plane, double tolerance) {
    private static final double FLOAT_NOISE = 0x1p-21;

    static Blade through(List<Part> parts, Vec4 plane) {
        double reach = 0;
        for (Part part : parts) {
            Box box = part.mesh().bounds();
            if (!box.isEmpty()) {
                Vec3 origin = part.mesh().origin();
                Vec3 largest = box.max().minus(origin).max(origin.minus(box.min()));
                reach = Math.max(reach, magnitudes(plane.xyz()).dot(largest));
            }
        }
        return new Blade(plane, FLOAT_NOISE * reach);
    }

    private static Vec3 magnitudes(Vec3 v) {
        return v.max(v.negated());
    }

    /** Returns how far on the kept side a point is that is counted from an origin. */
    double height(Vec3 origin, Vec3 point) {
        double height = plane.dot(origin.asPoint()) + plane.xyz().dot(point);
        return Math.abs(height) <= tolerance ? 0 : height;
    }

    /** Returns whether a mesh's bounds lie wholly on the kept side or on the plane. */
    boolean spares(Mesh mesh) {
        return mesh.bounds().isEmpty()
                || mesh.bounds().corners().stream().allMatch(corner -> height(corner, Vec3.ZERO) >= 0);
    }

    /** Returns whether a mesh's bounds lie wholly off the plane on the other side. */
    boolean removes(Mesh mesh) {
        return mesh.bounds().isEmpty()
                || mesh.bounds().corners().stream().allMatch(corner -> height(corner, Vec3.ZERO) < 0);
    }
}
