package dev.mirante.core.light;

import dev.mirante.camera.Pose;
import dev.mirante.camera.View;
import dev.mirante.math.Box;
import dev.mirante.math.Vec3;
import dev.mirante.projection.Frustum;
import dev.mirante.projection.Ortho;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A grid of depths as a lamp sees them. Its plane's coordinates are the eye's x and y, divided by the depth unless the
 * projectors are parallel. Two equal maps of the same casters hold the same depths.
 *
 * @param left where the first column begins, in texels from the eye's axis
 * @param top where the first row begins, in texels above that axis
 * @param texel the side of a texel
 */
public record ShadowMap(
        Pose eye, boolean parallel, double near, double far, double texel, long left, long top, int width, int height) {
    /** Returns the map that holds a rectangle of its plane, given as a box, and a border of empty texels. */
    static ShadowMap around(Box area, double texel, Pose eye, boolean parallel, double near, double far) {
        long left = (long) Math.floor(area.min().x() / texel) - ShadowLookup.BORDER;
        long top = (long) Math.ceil(area.max().y() / texel) + ShadowLookup.BORDER;
        int width = (int) (Math.ceil(area.max().x() / texel) + ShadowLookup.BORDER - left);
        int height = (int) (top - Math.floor(area.min().y() / texel) + ShadowLookup.BORDER);
        return new ShadowMap(eye, parallel, near, far, texel, left, top, width, height);
    }

    /** Returns the view of some of the texels, for a map whose corner lies at a pixel of an image. */
    View viewOf(Viewport part, int x, int y) {
        double scale = parallel ? texel : texel * near;
        ViewWindow window = ViewWindow.of(
                (left + part.x()) * scale,
                (left + part.x() + part.width()) * scale,
                (top - part.y() - part.height()) * scale,
                (top - part.y()) * scale);
        return View.of(
                eye,
                parallel ? new Ortho(window, near, far) : new Frustum(window, near, far),
                new Viewport(x + part.x(), y + part.y(), part.width(), part.height()));
    }

    Viewport whole() {
        return Viewport.of(width, height);
    }

    /** Returns the texels that something within a box of the world may cover. */
    Optional<Viewport> texelsOf(Box box) {
        Box area = outline(box, eye, parallel);
        double x = Math.max(0, Math.floor(area.min().x() / texel) - left - 1);
        double y = Math.max(0, top - Math.ceil(area.max().y() / texel) - 1);
        double right = Math.min(width, Math.ceil(area.max().x() / texel) - left + 1);
        double bottom = Math.min(height, top - Math.floor(area.min().y() / texel) + 1);
        return between((int) x, (int) y, (int) right, (int) bottom);
    }

    /** Returns whether another map's texels are this one's, and it has some of them. */
    boolean sharesGridWith(ShadowMap other) {
        return equals(new ShadowMap(
                        other.eye, other.parallel, other.near, other.far, other.texel, left, top, width, height))
                && left < other.left + other.width
                && other.left < left + width
                && top > other.top - other.height
                && other.top > top - height;
    }

    /** Returns the strips of texels that a map which {@link #sharesGridWith shares the grid} lacks. */
    List<Viewport> texelsBeyond(ShadowMap other) {
        int x = (int) Math.max(0, other.left - left);
        int y = (int) Math.max(0, top - other.top);
        int right = (int) Math.min(width, other.left + other.width - left);
        int bottom = (int) Math.min(height, top - other.top + other.height);
        return Stream.of(
                        between(0, 0, width, y),
                        between(0, bottom, width, height),
                        between(0, y, x, bottom),
                        between(right, y, width, bottom))
                .flatMap(Optional::stream)
                .toList();
    }

    static Optional<Viewport> between(int x, int y, int right, int bottom) {
        return right > x && bottom > y ? Optional.of(new Viewport(x, y, right - x, bottom - y)) : Optional.empty();
    }

    /** Returns the rectangle of an eye's plane that a box of the world covers, as a box of no thickness. */
    static Box outline(Box box, Pose eye, boolean parallel) {
        Box seen = box.transformedBy(eye.eyeFromWorld());
        if (box.isEmpty() || (!parallel && seen.min().z() >= 0)) {
            return Box.EMPTY;
        }
        double nearest = Math.max(-seen.max().z(), -1e-9 * seen.min().z());
        Box area = Box.EMPTY;
        for (Vec3 corner : seen.corners()) {
            double scale = parallel ? 1 : 1 / Math.max(nearest, -corner.z());
            area = area.including(new Vec3(corner.x() * scale, corner.y() * scale, 0));
        }
        return area;
    }

    static Box overlap(Box a, Box b) {
        return a.isEmpty() || b.isEmpty() || !a.intersects(b)
                ? Box.EMPTY
                : new Box(a.min().max(b.min()), a.max().min(b.max()));
    }

    /** Returns a box with its sides moved out to multiples of a step, so that a small change mostly leaves it as it is. */
    static Box snapped(Box box, double step) {
        return box.isEmpty()
                ? box
                : new Box(
                        floor(box.min(), step), floor(box.max().negated(), step).negated());
    }

    private static Vec3 floor(Vec3 v, double step) {
        return new Vec3(Math.floor(v.x() / step), Math.floor(v.y() / step), Math.floor(v.z() / step)).times(step);
    }

    static double powerOfTwoAbove(double value) {
        return Math.scalb(1.0, Math.getExponent(value) + 1);
    }
}
