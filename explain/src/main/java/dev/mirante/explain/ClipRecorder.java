package dev.mirante.explain;

import dev.mirante.camera.View;
import dev.mirante.clipping.ClipPlanes;
import dev.mirante.clipping.ClipStep;
import dev.mirante.clipping.ClipVertex;
import dev.mirante.clipping.ClippedLine;
import dev.mirante.clipping.LineClipper;
import dev.mirante.clipping.PolygonClipper;
import dev.mirante.explain.ClipTrace.Corner;
import dev.mirante.explain.internal.Numbers;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs a clipper once, and gives each point that it reports a name and a place in the world. */
final class ClipRecorder {
    private final View view;
    private final List<Corner> given = new ArrayList<>();
    private final List<ClipTrace.Entry> entries = new ArrayList<>();
    private final Map<Vec4, Corner> known = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final List<Map<Double, Corner>> ends = List.of(new HashMap<>(), new HashMap<>());

    /** The size of the terms from which the clip coordinates were summed, by which rounding is told. */
    private double size;

    ClipRecorder(View view) {
        if (!view.isPlanar()) {
            throw new IllegalArgumentException(
                    "a curved lens has no clip space: choose a planar projection to follow a line or a polygon");
        }
        this.view = view;
    }

    ClipTrace line(Vec3 start, Vec3 end, LineClipper clipper) {
        ends.get(0).put(0.0, give("P", start));
        ends.get(1).put(1.0, give("Q", end));
        List<Corner> result = clipper.clip(
                        given.get(0).clip(), given.get(1).clip(), ClipPlanes.VIEW_VOLUME, this::record)
                .map(this::endsOf)
                .orElse(List.of());
        return new ClipTrace(given, entries, result);
    }

    /** Each corner carries its place in the world as attributes, which loses fewer digits than the inverse matrix. */
    ClipTrace polygon(List<Vec3> corners, PolygonClipper clipper) {
        if (corners.size() < 3) {
            throw new IllegalArgumentException("a polygon needs three corners or more, not " + corners.size());
        }
        List<ClipVertex> polygon = new ArrayList<>();
        for (Vec3 world : corners) {
            polygon.add(ClipVertex.of(give(nextName("V"), world).clip(), world.x(), world.y(), world.z()));
        }
        List<Corner> result = cornersOf(clipper.clip(polygon, ClipPlanes.VIEW_VOLUME, this::record));
        return new ClipTrace(given, entries, result);
    }

    private Corner give(String name, Vec3 world) {
        Vec4 clip = view.clipFromEye().times(view.pose().toEye(world).asPoint());
        if (!clip.isFinite()) {
            throw new IllegalArgumentException("the point " + world + " has no finite clip coordinates");
        }
        double reach = world.length() + view.pose().position().length();
        size = Math.max(
                size,
                Numbers.sizesAfter(view.clipFromEye(), new Vec4(reach, reach, reach, 1))
                        .xyz()
                        .length());
        Corner corner = new Corner(name, world, clip);
        given.add(corner);
        known.putIfAbsent(clip, corner);
        return corner;
    }

    private void record(ClipStep step) {
        List<Corner> before =
                entries.isEmpty() ? given : entries.get(entries.size() - 1).corners();
        List<Corner> after = before;
        if (step instanceof ClipStep.Codes codes && codes.verdict() == ClipStep.Verdict.REJECT) {
            after = List.of();
        } else if (step instanceof ClipStep.Move move) {
            after = endsOf(move.line());
        } else if (step instanceof ClipStep.Range range) {
            after = range.rejected() ? List.of() : List.of(endAt(0, range.enter()), endAt(1, range.leave()));
        } else if (step instanceof ClipStep.Pass pass) {
            after = cornersOf(pass.polygon());
        }
        entries.add(new ClipTrace.Entry(step, ClipNarration.of(step, before, after, size), after));
    }

    private List<Corner> endsOf(ClippedLine line) {
        return List.of(end(0, line.startParameter(), line.start()), end(1, line.endParameter(), line.end()));
    }

    /** Liang and Barsky make no points until they finish, so these are made here, and put on the planes they touch. */
    private Corner endAt(int which, double t) {
        Vec4 clip = given.get(0).clip().lerp(given.get(1).clip(), t);
        boolean isGiven = t == which;
        return end(which, t, isGiven ? given.get(which).clip() : snapped(clip));
    }

    private Vec4 snapped(Vec4 clip) {
        double[] xyz = {clip.x(), clip.y(), clip.z()};
        for (int axis = 0; axis < 3; axis++) {
            if (Numbers.tidy(Math.abs(xyz[axis]) - clip.w(), size) == 0) {
                xyz[axis] = Math.copySign(clip.w(), xyz[axis]);
            }
        }
        return new Vec4(xyz[0], xyz[1], xyz[2], clip.w());
    }

    private Corner end(int which, double t, Vec4 clip) {
        Corner named = ends.get(which)
                .computeIfAbsent(
                        t + 0.0,
                        unused -> new Corner(
                                nextName(given.get(which).name()),
                                given.get(0).world().lerp(given.get(1).world(), t),
                                clip));
        return new Corner(named.name(), named.world(), clip);
    }

    private List<Corner> cornersOf(List<ClipVertex> polygon) {
        return polygon.stream()
                .map(vertex -> known.computeIfAbsent(
                        vertex.position(), clip -> new Corner(nextName("I"), worldOf(vertex), clip)))
                .toList();
    }

    private Vec3 worldOf(ClipVertex vertex) {
        return vertex.attributeCount() == 3
                ? new Vec3(vertex.attribute(0), vertex.attribute(1), vertex.attribute(2))
                : view.pose()
                        .toWorld(view.clipFromEye()
                                .inverse()
                                .times(vertex.position())
                                .dividedByW());
    }

    private String nextName(String letter) {
        return letter + counts.merge(letter, 1, Integer::sum);
    }
}
