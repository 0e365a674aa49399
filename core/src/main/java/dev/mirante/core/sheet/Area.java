package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Label;
import dev.mirante.math.Box;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.List;

/** A rectangle of the page, in millimetres from its top left corner. */
record Area(double left, double top, double width, double height) {
    static Area around(Vec2 center, Vec2 size) {
        return new Area(center.x() - size.x() / 2, center.y() - size.y() / 2, size.x(), size.y());
    }

    static Area around(List<Vec2> points) {
        Box box = Box.around(points.stream().map(p -> new Vec3(p.x(), p.y(), 0)).toArray(Vec3[]::new));
        return new Area(box.min().x(), box.min().y(), box.size().x(), box.size().y());
    }

    /** Returns what a level or upright label covers, with room for a face that is a little wider than the usual. */
    static Area of(Label label) {
        double width = Math.max(
                1.05 * label.width(), 0.8 * label.height() * label.text().length());
        double back = switch (label.anchor()) {
            case START -> 0;
            case MIDDLE -> width / 2;
            case END -> width;
        };
        double above = 1.1 * label.height();
        double height = 1.3 * label.height();
        Vec2 at = label.position();
        return label.rotation().inDegrees() == 0
                ? new Area(at.x() - back, at.y() - above, width, height)
                : new Area(at.x() - above, at.y() + back - width, height, width);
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

    Area grown(double margin) {
        return new Area(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
    }

    boolean holds(Area other) {
        return other.left >= left && other.right() <= right() && other.top >= top && other.bottom() <= bottom();
    }

    boolean meets(Area other) {
        return other.left < right() && left < other.right() && other.top < bottom() && top < other.bottom();
    }

    Vec2 center() {
        return new Vec2(left + width / 2, top + height / 2);
    }
}
