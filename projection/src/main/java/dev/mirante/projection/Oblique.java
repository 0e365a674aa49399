package dev.mirante.projection;

import dev.mirante.math.Angle;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec4;
import dev.mirante.projection.internal.Require;
import java.util.List;

/**
 * A parallel projection whose projectors slant. Faces parallel to the picture keep their true shape, and a point at the
 * distance d = -z is moved by {@code scale · (d - plane) · (cos angle, sin angle)} before the box is applied.
 *
 * <pre>{@code
 * Oblique cabinet = Oblique.cabinet(Ortho.ofHeight(10, 0, 100)).withPlane(20);
 * }</pre>
 *
 * @param angle the direction in which lines recede, counter-clockwise from the picture's x axis
 * @param scale the drawn length of a unit of depth
 * @param plane the distance of the plane whose points do not move
 * @param box the orthographic projection that follows the shear
 */
public record Oblique(Angle angle, double scale, double plane, Ortho box) implements PlanarProjection {
    /** Creates the projection, and checks its parameters. */
    public Oblique {
        Require.finite("scale", scale);
        Require.finite("plane", plane);
    }

    /** Returns the projection that draws depth at full length, receding at 45°, about the plane of the eye. */
    public static Oblique cavalier(Ortho box) {
        return new Oblique(Angle.degrees(45), 1, 0, box);
    }

    /** Returns the projection that draws depth at half length, receding at 45°, about the plane of the eye. */
    public static Oblique cabinet(Ortho box) {
        return new Oblique(Angle.degrees(45), 0.5, 0, box);
    }

    /** Returns this projection with lines receding in another direction. */
    public Oblique withAngle(Angle newAngle) {
        return new Oblique(newAngle, scale, plane, box);
    }

    /** Returns this projection about another plane: usually the distance of what the camera looks at. */
    public Oblique withPlane(double newPlane) {
        return new Oblique(angle, scale, newPlane, box);
    }

    @Override
    public Oblique withDepthRange(double near, double far) {
        return new Oblique(angle, scale, plane, box.withDepthRange(near, far));
    }

    @Override
    public Oblique zoomed(double factor) {
        return new Oblique(angle, scale, plane, box.zoomed(factor));
    }

    @Override
    public Mat4 clipFromEye(Viewport viewport) {
        return Step.product(steps(viewport));
    }

    @Override
    public List<Step> steps(Viewport viewport) {
        double dx = scale * angle.cos();
        double dy = scale * angle.sin();
        Mat4 shear = Mat4.ofRows(
                new Vec4(1, 0, -dx, -dx * plane),
                new Vec4(0, 1, -dy, -dy * plane),
                new Vec4(0, 0, 1, 0),
                new Vec4(0, 0, 0, 1));
        return List.of(new Step("SH", shear), new Step("Portho", box.clipFromEye(viewport)));
    }
}
