package dev.mirante.core.section;

import dev.mirante.math.Vec2;
import java.util.List;

/** The border of a face of a section, with the face on its left. It may touch itself. */
final class Ring {
    /** Rings do not cross unless their solids overlap, so a few points tell whether one lies in another. */
    private static final int SAMPLES = 9;

    /** A ring thinner than this share of its length is the trace of two faces that lie back to back. */
    private static final double THINNEST = 1e-7;

    private final List<Vec2> points;
    private final int[] vertices;
    private final double signedArea;
    private final Vec2 min;
    private final Vec2 max;

    /** Creates the ring through some of the points. */
    Ring(List<Vec2> points, int[] vertices) {
        this.points = points;
        this.vertices = vertices;
        double twice = 0;
        Vec2 low = point(0);
        Vec2 high = low;
        for (int i = 0; i < size(); i++) {
            Vec2 p = point(i);
            twice += p.minus(point(0)).cross(point(i + 1).minus(point(0)));
            low = new Vec2(Math.min(low.x(), p.x()), Math.min(low.y(), p.y()));
            high = new Vec2(Math.max(high.x(), p.x()), Math.max(high.y(), p.y()));
        }
        signedArea = twice / 2;
        min = low;
        max = high;
    }

    int size() {
        return vertices.length;
    }

    Vec2 point(int index) {
        return points.get(vertices[index % size()]);
    }

    int vertex(int index) {
        return vertices[index];
    }

    /** Returns the area, which is negative if the ring runs clockwise. */
    double signedArea() {
        return signedArea;
    }

    double diameter() {
        return min.distanceTo(max);
    }

    double right() {
        return max.x();
    }

    boolean isThin() {
        return Math.abs(signedArea) <= THINNEST * diameter() * diameter();
    }

    /** Returns whether most of a smaller ring lies in this one. The middles of its sides are tried, as corners may touch. */
    boolean contains(Ring other) {
        double slack = 1e-6 * diameter();
        if (other.min.x() < min.x() - slack
                || other.min.y() < min.y() - slack
                || other.max.x() > max.x() + slack
                || other.max.y() > max.y() + slack) {
            return false;
        }
        int inside = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            int side = (int) ((long) sample * other.size() / SAMPLES);
            inside += contains(other.point(side).lerp(other.point(side + 1), 0.5)) ? 1 : 0;
        }
        return 3 * inside > 2 * SAMPLES;
    }

    private boolean contains(Vec2 p) {
        boolean inside = false;
        for (int i = 0; i < size(); i++) {
            Vec2 a = point(i);
            Vec2 b = point(i + 1);
            if ((a.y() > p.y()) != (b.y() > p.y()) && (b.minus(a).cross(p.minus(a)) > 0) == (b.y() > a.y())) {
                inside = !inside;
            }
        }
        return inside;
    }
}
