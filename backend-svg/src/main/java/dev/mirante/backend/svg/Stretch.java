package dev.mirante.backend.svg;

import dev.mirante.core.drawing.Layer;
import dev.mirante.geometry.Ruler;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;

/**
 * A straight piece of line in picture space, or a dot if its ends are one point.
 *
 * @param from where it starts
 * @param to where it ends
 * @param layer what it means
 * @param nodeId the node that it shows
 */
record Stretch(Vec3 from, Vec3 to, Layer layer, int nodeId) {
    /** Returns the length on the page. */
    double length() {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Returns the start (0) or the end (1) on the page. */
    Vec2 end(int which) {
        Vec3 end = which == 0 ? from : to;
        return new Vec2(end.x(), end.y());
    }

    boolean isDot() {
        return from.equals(to);
    }

    /** Returns the part between two shares of the way. */
    Stretch part(double start, double end) {
        if (start <= 0 && end >= 1) {
            return this;
        }
        return new Stretch(start <= 0 ? from : from.lerp(to, start), end >= 1 ? to : from.lerp(to, end), layer, nodeId);
    }

    Stretch in(Layer newLayer) {
        return new Stretch(from, to, newLayer, nodeId);
    }

    Ruler ruler() {
        return Ruler.between(from.x(), from.y(), to.x(), to.y(), length());
    }
}
