package dev.mirante.core.sheet;

import dev.mirante.math.Vec2;

/** A rectangle of the page, in millimetres from its top left corner. */
record Area(double left, double top, double width, double height) {
    static Area around(Vec2 center, Vec2 size) {
        return new Area(center.x() - size.x() / 2, center.y() - size.y() / 2, size.x(), size.y());
    }

    /** Returns what lies within a sheet's border, which leaves room on the left for filing (ISO 5457). */
    static Area withinBorder(Paper paper) {
        return new Area(20, 10, paper.widthInMillimeters() - 30, paper.heightInMillimeters() - 20);
    }

    double right() {
        return left + width;
    }

    double bottom() {
        return top + height;
    }

    /** Returns where a line from a point in a unit direction passes the sides that lie ahead of it. */
    Vec2 exit(Vec2 from, Vec2 direction) {
        double acrossX = ((direction.x() > 0 ? right() : left) - from.x()) / direction.x();
        double acrossY = ((direction.y() > 0 ? bottom() : top) - from.y()) / direction.y();
        boolean level = Math.abs(direction.y()) < 1e-6;
        boolean upright = Math.abs(direction.x()) < 1e-6;
        return from.plus(direction.times(level ? acrossX : upright ? acrossY : Math.min(acrossX, acrossY)));
    }

    Vec2 center() {
        return new Vec2(left + width / 2, top + height / 2);
    }
}
