package dev.mirante.core.sheet;

import dev.mirante.core.drawing.Polyline;
import dev.mirante.core.work.Cancellation;
import dev.mirante.math.Vec2;
import java.util.BitSet;

/** Which parts of the page hold lines and which text, in cells of half a millimetre. */
final class Room {
    private static final double CELL = 0.5;

    /** The least distance between text and anything else. */
    private static final double CLEARANCE = 0.4;

    private final Area border;
    private final int columns;
    private final int rows;
    private final BitSet lines = new BitSet();
    private final BitSet text = new BitSet();

    Room(Paper paper) {
        border = Area.withinBorder(paper);
        columns = (int) (paper.widthInMillimeters() / CELL);
        rows = (int) (paper.heightInMillimeters() / CELL);
    }

    void add(Polyline line) {
        Cancellation.check();
        for (int i = 1; i < line.size(); i++) {
            Vec2 from = line.point(i - 1);
            Vec2 to = line.point(i);
            int steps = 1 + (int) (2 * from.distanceTo(to) / CELL);
            for (int step = 0; step <= steps; step++) {
                lines.set(cell(from.lerp(to, (double) step / steps)));
            }
        }
    }

    /** Keeps an area for text. */
    void reserve(Area area) {
        for (int row = row(area.top()); row <= row(area.bottom()); row++) {
            text.set(row * columns + column(area.left()), row * columns + column(area.right()) + 1);
        }
    }

    boolean isFree(Area wanted) {
        Area area = wanted.grown(CLEARANCE);
        if (!border.holds(area)) {
            return false;
        }
        for (int row = row(area.top()); row <= row(area.bottom()); row++) {
            for (int cell = row * columns + column(area.left()); cell <= row * columns + column(area.right()); cell++) {
                if (lines.get(cell) || text.get(cell)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns how many cells with lines a new line would pass, or infinity if it would touch text. */
    double crossings(Vec2 from, Vec2 to) {
        int steps = 1 + (int) (2 * from.distanceTo(to) / CELL);
        int count = 0;
        for (int step = 0; step <= steps; step++) {
            int cell = cell(from.lerp(to, (double) step / steps));
            if (text.get(cell)) {
                return Double.POSITIVE_INFINITY;
            }
            count += lines.get(cell) ? 1 : 0;
        }
        return count / 2.0;
    }

    private int cell(Vec2 point) {
        return row(point.y()) * columns + column(point.x());
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) (y / CELL)));
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) (x / CELL)));
    }
}
