package dev.mirante.raster.geometry;

import dev.mirante.clipping.ClippedLine;
import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonBuffer;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.core.render.Stages;
import dev.mirante.math.Vec4;
import java.util.Optional;

/**
 * Turns a mesh's primitives into screen triangles. A triangle is clipped, snapped and culled; a segment becomes a
 * rectangle and a point a square. An assembler serves one thread.
 */
public final class Assembler {
    /** A triangle gains at most one corner from each cutting plane; the rest is room for rounding. */
    private static final int MOST_CORNERS = 32;

    private final LineClipper lineClipper;
    private final PolygonClipper polygonClipper;
    private final ScreenTriangle.Sink sink;
    private final ScreenTriangle triangle = new ScreenTriangle();
    private final ScreenVertices polygon = new ScreenVertices(MOST_CORNERS);
    private final PolygonBuffer clipped = new PolygonBuffer(1);
    private final Corner[] corners = {new Corner(), new Corner(), new Corner()};

    /** A vertex in homogeneous screen coordinates. */
    private static final class Corner {
        double x;
        double y;
        double z;
        double w;
        double nearness;

        private final double[] values = new double[5];

        int load(Screen screen, Placement mesh, int vertex) {
            double px = mesh.positions[3 * vertex];
            double py = mesh.positions[3 * vertex + 1];
            double pz = mesh.positions[3 * vertex + 2];
            x = mesh.x.at(px, py, pz);
            y = mesh.y.at(px, py, pz);
            z = mesh.z.at(px, py, pz);
            w = mesh.w.at(px, py, pz);
            nearness = mesh.nearness.at(px, py, pz);
            return screen.regionCode(x, y, z, w);
        }

        void set(Vec4 position, double nearnessTimesW) {
            x = position.x();
            y = position.y();
            z = position.z();
            w = position.w();
            nearness = nearnessTimesW;
        }

        void set(PolygonBuffer from, int corner) {
            x = from.get(corner, 0);
            y = from.get(corner, 1);
            z = from.get(corner, 2);
            w = from.get(corner, 3);
            nearness = from.get(corner, 4);
        }

        void addTo(PolygonBuffer to) {
            values[0] = x;
            values[1] = y;
            values[2] = z;
            values[3] = w;
            values[4] = nearness;
            to.add(values);
        }

        Vec4 position() {
            return new Vec4(x, y, z, w);
        }

        /** Divides just as {@link ScreenVertices#project} does, so that a shared vertex lands in one place. */
        void project(ScreenVertices to, int index) {
            double perW = 1 / w;
            to.set(index, x * perW, y * perW, nearness * perW);
        }
    }

    public Assembler(Stages stages, ScreenTriangle.Sink sink) {
        this.lineClipper = stages.lineClipper();
        this.polygonClipper = stages.polygonClipper();
        this.sink = sink;
    }

    /** Hands the sink what is left of one primitive. */
    public void assemble(Screen screen, Placement mesh, int primitive) {
        int beyondAny = 0;
        int beyondAll = -1;
        for (int i = 0; i < mesh.corners; i++) {
            int code = corners[i].load(screen, mesh, mesh.indices[mesh.corners * primitive + i]);
            beyondAny |= code;
            beyondAll &= code;
        }
        // Lines and points are wide, so they may reach in from beyond a side of the viewport.
        if ((mesh.corners == 3 ? beyondAll : beyondAll & Screen.CUTTING) != 0) {
            return;
        }
        boolean whole = (beyondAny & Screen.CUTTING) == 0;
        switch (mesh.corners) {
            case 1 -> emitSquare(screen);
            case 2 -> {
                if (whole || clipSegment()) {
                    emitRectangle(screen);
                }
            }
            default -> emitFan(whole ? projectTriangle() : clipTriangle(), mesh);
        }
    }

    /** Hands the sink a triangle of vertices that are already projected, unless it is culled. */
    public void emit(ScreenVertices vertices, int a, int b, int c, Placement mesh) {
        if (triangle.setUnlessCulled(vertices, a, b, c, mesh)) {
            sink.accept(triangle);
        }
    }

    private int projectTriangle() {
        for (int i = 0; i < 3; i++) {
            corners[i].project(polygon, i);
        }
        return 3;
    }

    private int clipTriangle() {
        clipped.clear();
        for (Corner corner : corners) {
            corner.addTo(clipped);
        }
        polygonClipper.clipInPlace(clipped, Screen.CUTTING_PLANES);
        Corner corner = corners[0];
        for (int i = 0; i < clipped.size(); i++) {
            corner.set(clipped, i);
            if (!isOnGrid(corner)) {
                return 0;
            }
            corner.project(polygon, i);
        }
        return clipped.size();
    }

    private boolean clipSegment() {
        Corner start = corners[0];
        Corner end = corners[1];
        Optional<ClippedLine> kept = lineClipper.clip(start.position(), end.position(), Screen.CUTTING_PLANES);
        if (kept.isEmpty()) {
            return false;
        }
        ClippedLine line = kept.get();
        double first = start.nearness;
        double change = end.nearness - first;
        start.set(line.start(), first + change * line.startParameter());
        end.set(line.end(), first + change * line.endParameter());
        return isOnGrid(start) && isOnGrid(end);
    }

    /** A cut between ends of wildly different size can be all rounding error, and land anywhere. */
    private static boolean isOnGrid(Corner corner) {
        return Math.max(Math.abs(corner.x), Math.abs(corner.y)) < 1.5 * Grid.GUARD_BAND * corner.w
                && Math.abs(corner.nearness) < 1e30 * corner.w;
    }

    private void emitFan(int count, Placement mesh) {
        for (int i = 2; i < count; i++) {
            emit(polygon, 0, i - 1, i, mesh);
        }
    }

    private void emitSquare(Screen screen) {
        Corner point = corners[0];
        double x = point.x / point.w;
        double y = point.y / point.w;
        double radius = screen.pointRadius;
        double nearness = screen.lifted(point.nearness / point.w);
        polygon.set(0, x - radius, y - radius, nearness);
        polygon.set(1, x + radius, y - radius, nearness);
        polygon.set(2, x + radius, y + radius, nearness);
        polygon.set(3, x - radius, y + radius, nearness);
        emitQuad();
    }

    private void emitRectangle(Screen screen) {
        Corner start = corners[0];
        Corner end = corners[1];
        double x0 = start.x / start.w;
        double y0 = start.y / start.w;
        double x1 = end.x / end.w;
        double y1 = end.y / end.w;
        double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
        if (length > 0) {
            double acrossX = (y1 - y0) * screen.lineRadius / length;
            double acrossY = (x0 - x1) * screen.lineRadius / length;
            double nearness0 = screen.lifted(start.nearness / start.w);
            double nearness1 = screen.lifted(end.nearness / end.w);
            polygon.set(0, x0 + acrossX, y0 + acrossY, nearness0);
            polygon.set(1, x1 + acrossX, y1 + acrossY, nearness1);
            polygon.set(2, x1 - acrossX, y1 - acrossY, nearness1);
            polygon.set(3, x0 - acrossX, y0 - acrossY, nearness0);
            emitQuad();
        }
    }

    private void emitQuad() {
        for (int i = 2; i < 4; i++) {
            if (polygon.area(0, i - 1, i) > 0) {
                triangle.set(polygon, 0, i - 1, i);
                sink.accept(triangle);
            }
        }
    }
}
