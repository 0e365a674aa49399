package dev.mirante.raster.reference;

import dev.mirante.clipping.ClipVertex;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Stages;
import dev.mirante.core.scene.Affine;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.math.Mat4;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes an item's primitives to triangles on a grid of 256 by 256 places in each pixel. Its homogeneous coordinates are
 * clip coordinates with x and y scaled so that x/w and y/w count those places from the viewport's top left corner.
 */
final class Projector {
    static final int PIXEL = 256;

    /** Triangles are cut at the near and far planes, and where they reach so far that products would overflow. */
    private static final int GUARD_BAND = 1 << 28;

    private static final List<Vec4> CUTTING_PLANES = List.of(
            new Vec4(0, 0, 1, 1),
            new Vec4(0, 0, -1, 1),
            new Vec4(1, 0, 0, GUARD_BAND),
            new Vec4(-1, 0, 0, GUARD_BAND),
            new Vec4(0, 1, 0, GUARD_BAND),
            new Vec4(0, -1, 0, GUARD_BAND));

    /** A place on the grid, and its nearness: 1/w, or z where projectors are parallel. Either is affine on the screen. */
    record Corner(long x, long y, float nearness) {
        static Corner at(double x, double y, double nearness) {
            return new Corner((long) Math.rint(x), (long) Math.rint(y), (float) nearness);
        }
    }

    /** A triangle whose corners run clockwise on the screen. */
    record Piece(Corner a, Corner b, Corner c) {
        /** Returns twice the area, which is negative if they run the other way. */
        long area() {
            return (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
        }
    }

    final DrawItem item;

    /** The sign of a front face's area. */
    final int frontSign;

    private final PlanarView view;
    private final RenderOptions options;
    private final Stages stages;

    /** The rows that take the mesh's positions to x, y, z, w, and nearness times w. */
    private final List<Vec4> rows;

    Projector(DrawItem item, PlanarView view, RenderOptions options, Stages stages) {
        this.item = item;
        this.view = view;
        this.options = options;
        this.stages = stages;
        Mat4 clip = view.clipFromEye();
        Vec4 w = clip.row(3);
        rows = Stream.of(
                        w.plus(clip.row(0)).times(view.viewport().width() * (PIXEL / 2.0)),
                        w.minus(clip.row(1)).times(view.viewport().height() * (PIXEL / 2.0)),
                        clip.row(2),
                        w,
                        view.isParallel() ? new Vec4(0, 0, w.w(), 0) : new Vec4(0, 0, 0, 1))
                .map(this::inMesh)
                .toList();
        // With y running down, counter-clockwise is negative.
        frontSign = item.isMirrored() == view.mirrored() ? -1 : 1;
    }

    private Vec4 inMesh(Vec4 row) {
        Affine m = item.eyeFromMesh();
        IntToDoubleFunction entry = i -> row.x() * m.get(0, i) + row.y() * m.get(1, i) + row.z() * m.get(2, i);
        return new Vec4(
                entry.applyAsDouble(0),
                entry.applyAsDouble(1),
                entry.applyAsDouble(2),
                entry.applyAsDouble(3) + row.w());
    }

    /** Returns the mesh's vertex at one of three corners. The last corner of a segment or a point is repeated. */
    int vertexOf(int primitive, int corner) {
        int corners = item.mesh().primitive().vertexCount();
        return item.mesh().indices().get(corners * primitive + Math.min(corner, corners - 1));
    }

    /** Returns a vertex in homogeneous coordinates, with its nearness times w as an attribute. */
    ClipVertex project(int vertex) {
        FloatBuffer p = item.mesh().get(Mesh.Attribute.POSITION);
        Vec4 point = new Vec4(p.get(3 * vertex), p.get(3 * vertex + 1), p.get(3 * vertex + 2), 1);
        double[] v = rows.stream().mapToDouble(point::dot).toArray();
        return ClipVertex.of(new Vec4(v[0], v[1], v[2], v[3]), v[4]);
    }

    /** Returns what is drawn of a primitive: a triangle clipped and culled, a segment's rectangle or a point's square. */
    List<Piece> piecesOf(int primitive) {
        List<ClipVertex> corners = IntStream.range(0, item.mesh().primitive().vertexCount())
                .mapToObj(corner -> project(vertexOf(primitive, corner)))
                .toList();
        if (allBeyondOne(CUTTING_PLANES, corners)) {
            return List.of();
        }
        boolean whole = corners.stream().noneMatch(corner -> allBeyondOne(CUTTING_PLANES, List.of(corner)));
        return switch (corners.size()) {
            case 1 -> square(divided(corners.get(0)));
            case 2 -> rectangle(whole ? corners : clipped(corners.get(0), corners.get(1)));
            default -> fan(whole ? corners : stages.polygonClipper().clip(corners, CUTTING_PLANES));
        };
    }

    /** NaN lies beyond every plane. */
    private static boolean allBeyondOne(List<Vec4> planes, List<ClipVertex> corners) {
        return planes.stream()
                .anyMatch(plane -> corners.stream().noneMatch(corner -> plane.dot(corner.position()) >= 0));
    }

    private List<ClipVertex> clipped(ClipVertex start, ClipVertex end) {
        double change = end.attribute(0) - start.attribute(0);
        return stages.lineClipper()
                .clip(start.position(), end.position(), CUTTING_PLANES)
                .map(line -> List.of(
                        ClipVertex.of(line.start(), start.attribute(0) + change * line.startParameter()),
                        ClipVertex.of(line.end(), start.attribute(0) + change * line.endParameter())))
                .orElse(List.of());
    }

    /** A cut between ends of wildly different size can be all rounding error, and land anywhere. */
    private static boolean areOnGrid(List<ClipVertex> corners) {
        return corners.stream().allMatch(corner -> {
            Vec4 p = corner.position();
            return Math.max(Math.abs(p.x()), Math.abs(p.y())) < 1.5 * GUARD_BAND * p.w()
                    && Math.abs(corner.attribute(0)) < 1e30 * p.w();
        });
    }

    /** Returns x and y on the grid, and the nearness. */
    private static Vec3 divided(ClipVertex corner) {
        Vec4 p = corner.position();
        return new Vec3(p.x(), p.y(), corner.attribute(0)).times(1 / p.w());
    }

    private List<Piece> fan(List<ClipVertex> polygon) {
        List<Corner> corners = polygon.stream()
                .map(Projector::divided)
                .map(v -> Corner.at(v.x(), v.y(), v.z()))
                .toList();
        int culledSign = item.cull() == Cull.NONE ? 0 : item.cull() == Cull.FRONT ? frontSign : -frontSign;
        List<Piece> pieces = new ArrayList<>();
        for (int i = 2; i < corners.size() && areOnGrid(polygon); i++) {
            Piece piece = new Piece(corners.get(0), corners.get(i - 1), corners.get(i));
            if (piece.area() != 0 && Long.signum(piece.area()) != culledSign) {
                pieces.add(piece.area() > 0 ? piece : new Piece(piece.a, piece.c, piece.b));
            }
        }
        return pieces;
    }

    private List<Piece> square(Vec3 center) {
        double r = options.pointSize() * PIXEL / 2;
        return quad(beside(center, -r, -r), beside(center, r, -r), beside(center, r, r), beside(center, -r, r));
    }

    private List<Piece> rectangle(List<ClipVertex> ends) {
        if (ends.isEmpty() || !areOnGrid(ends)) {
            return List.of();
        }
        Vec3 start = divided(ends.get(0));
        Vec3 end = divided(ends.get(1));
        double length = Math.hypot(end.x() - start.x(), end.y() - start.y());
        double radius = Math.max(1, options.lineWidth()) * PIXEL / 2;
        double x = (end.y() - start.y()) * radius / length;
        double y = (start.x() - end.x()) * radius / length;
        return length > 0
                ? quad(beside(start, x, y), beside(end, x, y), beside(end, -x, -y), beside(start, -x, -y))
                : List.of();
    }

    /** The corner comes a pixel's size nearer, so that a line shows on the surface that it lies in. */
    private Corner beside(Vec3 place, double x, double y) {
        return Corner.at(
                place.x() + x, place.y() + y, place.z() + view.pixelSize() * (view.isParallel() ? 1 : place.z()));
    }

    private static List<Piece> quad(Corner a, Corner b, Corner c, Corner d) {
        return Stream.of(new Piece(a, b, c), new Piece(a, c, d))
                .filter(piece -> piece.area() > 0)
                .toList();
    }
}
