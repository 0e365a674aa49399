package dev.mirante.core.section;

import dev.mirante.math.Vec2;

/** A corner in a doubly linked outline that has its matter on the left. */
final class Corner {
    final int vertex;
    final Vec2 at;
    Corner previous = this;
    Corner next = this;

    Corner(int vertex, Vec2 at) {
        this.vertex = vertex;
        this.at = at;
    }

    /** Links a ring's corners, and returns the rightmost. Of two in one place, that is the one open to the right. */
    static Corner link(Ring ring) {
        Corner corner = new Corner(ring.vertex(0), ring.point(0));
        for (int i = 1; i < ring.size(); i++) {
            corner = corner.append(new Corner(ring.vertex(i), ring.point(i)));
        }
        Vec2 right = new Vec2(ring.diameter(), 0);
        Corner rightmost = corner;
        for (int i = 1; i < ring.size(); i++) {
            corner = corner.next;
            double beyond = corner.at.x() - rightmost.at.x();
            rightmost = beyond > 0 || (beyond == 0 && corner.opensToward(corner.at.plus(right))) ? corner : rightmost;
        }
        return rightmost;
    }

    /** Returns twice the area of a triangle, positive if it runs counter-clockwise. */
    static double turn(Vec2 a, Vec2 b, Vec2 c) {
        return (b.x() - a.x()) * (c.y() - a.y()) - (b.y() - a.y()) * (c.x() - a.x());
    }

    /** Puts a corner after this one, and returns it. */
    Corner append(Corner added) {
        added.precede(next);
        precede(added);
        return added;
    }

    void precede(Corner other) {
        next = other;
        other.previous = this;
    }

    /** Returns whether the way from here to a point starts into matter. */
    boolean opensToward(Vec2 p) {
        boolean leftOfArrival = turn(previous.at, at, p) > 0;
        boolean leftOfDeparture = turn(at, next.at, p) > 0;
        return turn(previous.at, at, next.at) > 0 ? leftOfArrival && leftOfDeparture : leftOfArrival || leftOfDeparture;
    }
}
