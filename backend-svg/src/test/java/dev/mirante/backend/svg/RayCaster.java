package dev.mirante.backend.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mirante.backend.svg.TrueLines.Line;
import dev.mirante.camera.View;
import dev.mirante.camera.WindowPoint;
import dev.mirante.core.drawing.Drawing;
import dev.mirante.core.drawing.Layer;
import dev.mirante.core.drawing.Polyline;
import dev.mirante.math.Ray;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Holds a drawing against ray casting, both ways: all that is there is drawn, and all that is drawn is there. */
final class RayCaster {
    /** How far in pixels a drawn line may be from the true one. */
    private static final double NEAR = 0.03;

    /** Rays pass a point on four sides. Where they disagree, it is on an outline and either answer is right. */
    private static final List<Vec2> JITTER =
            List.of(new Vec2(0.04, 0.017), new Vec2(-0.017, 0.04), new Vec2(-0.04, -0.017), new Vec2(0.017, -0.04));

    private static final double[] SHARES = {0.07, 0.31, 0.53, 0.77, 0.94};

    private enum Verdict {
        VISIBLE,
        HIDDEN,
        EITHER
    }

    private final View view;
    private final Grid<List<Vec3>> triangles;
    private final List<Line> lines;
    private final Grid<Line> linesByPlace;

    RayCaster(List<List<Vec3>> triangles, List<Line> piercings, View view) {
        this.view = view;
        this.triangles = new Grid<>(triangles, this::boundsOf);
        lines = TrueLines.edges(triangles, view);
        lines.addAll(piercings);
        lines.removeIf(line -> line.from().equals(line.to()));
        linesByPlace = new Grid<>(lines, line -> boundsOf(List.of(line.from(), line.to())));
    }

    void verify(Drawing drawing) {
        assertThat(faultsOf(drawing)).as("faults in %s", view).isEmpty();
    }

    List<String> faultsOf(Drawing drawing) {
        List<Line2D> visible = segments(drawing, Layer.VISIBLE);
        List<Line2D> hidden = segments(drawing, Layer.HIDDEN);
        List<String> faults = new ArrayList<>();
        findMissing(byPlace(visible), byPlace(hidden), faults);
        findFalse(visible, Verdict.HIDDEN, faults);
        findFalse(hidden, Verdict.VISIBLE, faults);
        List<Line2D> all = new ArrayList<>(visible);
        all.addAll(hidden);
        findDoubled(all, faults);
        return faults.subList(0, Math.min(5, faults.size()));
    }

    private void findMissing(Grid<Line2D> visible, Grid<Line2D> hidden, List<String> faults) {
        for (Line line : lines) {
            for (double share : SHARES) {
                Vec3 point = line.from().lerp(line.to(), share);
                if (line.required() && view.sees(point) && !isEndOn(line)) {
                    Vec2 pixel = pixelOf(point);
                    if (!isOn(visible, pixel) && (!isOn(hidden, pixel) || judge(point) == Verdict.VISIBLE)) {
                        faults.add("a line that is " + judge(point) + " is missing at " + pixel);
                    }
                }
            }
        }
    }

    private boolean isEndOn(Line line) {
        return view.sees(line.from())
                && view.sees(line.to())
                && pixelOf(line.from()).distanceTo(pixelOf(line.to())) < 2 * NEAR;
    }

    private void findFalse(List<Line2D> drawn, Verdict wrong, List<String> faults) {
        for (Line2D segment : drawn) {
            // The rays pass on all sides of a corner that hides so little, so such a stretch need only be there.
            boolean tiny = start(segment).distanceTo(end(segment)) < NEAR;
            for (double share : SHARES) {
                Vec2 pixel = start(segment).lerp(end(segment), share);
                if (pointsAt(pixel).stream().allMatch(point -> !tiny && judge(point) == wrong)) {
                    faults.add("the line at " + pixel + " is " + wrong + " or not there at all");
                }
            }
        }
    }

    private static void findDoubled(List<Line2D> all, List<String> faults) {
        Grid<Line2D> byPlace = byPlace(all);
        for (Line2D segment : all) {
            Vec2 a = start(segment).lerp(end(segment), 0.3);
            Vec2 b = start(segment).lerp(end(segment), 0.7);
            long over = byPlace.at(a).stream()
                    .filter(o -> o.ptSegDist(a.x(), a.y()) < 1e-4 && o.ptSegDist(b.x(), b.y()) < 1e-4)
                    .count();
            if (over > 1 && a.distanceTo(b) > NEAR) {
                faults.add("the line at " + a + " is drawn twice");
            }
        }
    }

    /** Returns the points of true lines that land on a pixel. */
    private List<Vec3> pointsAt(Vec2 pixel) {
        Ray ray = view.rayThrough(pixel);
        List<Vec3> points = new ArrayList<>();
        for (Line line : linesByPlace.at(pixel)) {
            Vec3 start = line.from().minus(ray.origin()).cross(ray.direction());
            Vec3 way = line.to().minus(line.from()).cross(ray.direction());
            double share = way.dot(way) > 0 ? Math.max(0, Math.min(1, -start.dot(way) / way.dot(way))) : 0;
            Vec3 point = line.from().lerp(line.to(), share);
            if (view.project(point)
                    .filter(at -> at.pixel().distanceTo(pixel) < NEAR)
                    .isPresent()) {
                points.add(point);
            }
        }
        return points;
    }

    private Verdict judge(Vec3 point) {
        Vec2 pixel = pixelOf(point);
        double pixelSize = view.rayThrough(pixel.plus(new Vec2(1, 0))).distanceTo(point);
        int surely = 0;
        int maybe = 0;
        for (Vec2 offset : JITTER) {
            double depth = depthBehind(point, pixel.plus(offset)) / pixelSize;
            surely += depth > NEAR ? 1 : 0;
            maybe += depth > 1e-5 ? 1 : 0;
        }
        return surely == JITTER.size() ? Verdict.HIDDEN : maybe == 0 ? Verdict.VISIBLE : Verdict.EITHER;
    }

    /** Returns the most that a point lies behind the plane of any triangle that a pixel's ray hits. */
    private double depthBehind(Vec3 point, Vec2 pixel) {
        Ray ray = view.rayThrough(pixel);
        double most = 0;
        for (List<Vec3> t : triangles.at(pixel)) {
            if (ray.intersect(t.get(0), t.get(1), t.get(2)).isPresent()) {
                Vec3 normal = TrueLines.normal(t).normalized();
                most = Math.max(most, Math.signum(normal.dot(ray.direction())) * normal.dot(point.minus(t.get(0))));
            }
        }
        return most;
    }

    private Rectangle2D boundsOf(List<Vec3> points) {
        Rectangle2D bounds = null;
        for (Vec3 point : points) {
            Optional<Vec2> at = view.project(point).map(WindowPoint::pixel);
            if (at.isEmpty()) {
                return new Rectangle2D.Double(-1e6, -1e6, 2e6, 2e6);
            }
            bounds = bounds == null ? around(at.get()) : bounds.createUnion(around(at.get()));
        }
        return bounds;
    }

    private static Rectangle2D around(Vec2 pixel) {
        return new Rectangle2D.Double(pixel.x() - 0.1, pixel.y() - 0.1, 0.2, 0.2);
    }

    private static Grid<Line2D> byPlace(List<Line2D> segments) {
        return new Grid<>(segments, segment -> around(start(segment)).createUnion(around(end(segment))));
    }

    private Vec2 pixelOf(Vec3 point) {
        return view.project(point).orElseThrow().pixel();
    }

    private static boolean isOn(Grid<Line2D> segments, Vec2 pixel) {
        return segments.at(pixel).stream().anyMatch(segment -> segment.ptSegDistSq(pixel.x(), pixel.y()) < NEAR * NEAR);
    }

    private static List<Line2D> segments(Drawing drawing, Layer layer) {
        List<Line2D> segments = new ArrayList<>();
        for (Polyline line : drawing.lines(layer)) {
            for (int i = 1; i < line.size(); i++) {
                Vec2 a = line.point(i - 1);
                segments.add(new Line2D.Double(
                        a.x(), a.y(), line.point(i).x(), line.point(i).y()));
            }
        }
        return segments;
    }

    private static Vec2 start(Line2D segment) {
        return new Vec2(segment.getX1(), segment.getY1());
    }

    private static Vec2 end(Line2D segment) {
        return new Vec2(segment.getX2(), segment.getY2());
    }
}
