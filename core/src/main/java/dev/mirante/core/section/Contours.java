package dev.mirante.core.section;

import dev.mirante.geometry.PointSet;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * The segments of a section as a graph in its plane. Its faces are found by geometry alone, so the winding of the mesh
 * is of no account, and outlines may touch. Segment i has the directions 2i and 2i + 1.
 */
final class Contours {
    /**
     * One connected part of the graph.
     *
     * @param outside its outer border, clockwise
     * @param odd its faces, counter-clockwise, that are reached from outside by crossing an odd number of segments
     * @param even its other faces
     * @param shell the shell that it was cut from
     */
    record Figure(Ring outside, List<Ring> odd, List<Ring> even, int shell) {}

    private final Vec3 right;
    private final Vec3 up;
    private final PointSet places = new PointSet(64);
    /** Pairs of place and shell, so that shells that merely touch stay apart. */
    private final PointSet vertices = new PointSet(64);

    private final List<Vec3> positions = new ArrayList<>();
    private final List<Integer> shells = new ArrayList<>();
    private final PointSet segments = new PointSet(64);
    /** A segment that comes twice has the same on both its sides, and is no border. */
    private final BitSet present = new BitSet();

    /** Starts a graph that is seen from the side to which a direction points. */
    Contours(Vec3 outward) {
        right = outward.normalized().perpendicular().normalized();
        up = outward.normalized().cross(right);
    }

    void add(Vec3 from, Vec3 to, int shell) {
        int a = vertexAt(from, shell);
        int b = vertexAt(to, shell);
        if (a != b) {
            present.flip(segments.add(Math.min(a, b), Math.max(a, b), 0));
        }
    }

    private int vertexAt(Vec3 point, int shell) {
        int vertex = vertices.add(places.add(point.x(), point.y(), point.z()), shell, 0);
        if (vertex == positions.size()) {
            positions.add(point);
            shells.add(shell);
        }
        return vertex;
    }

    List<Vec3> positions() {
        return positions;
    }

    boolean joins(int a, int b) {
        return segments.find(Math.min(a, b), Math.max(a, b), 0) >= 0;
    }

    List<Figure> figures() {
        return new Tracer().figures();
    }

    /** Walks round each face with the face on its left. */
    private final class Tracer {
        private final List<Vec2> points =
                positions.stream().map(p -> new Vec2(p.dot(right), p.dot(up))).toList();
        private final double[] ends = segments.toArray();
        private final int[] next = new int[2 * segments.size()];
        private final BitSet walked = new BitSet();

        private record Face(Ring ring, List<Integer> ways) {}

        Tracer() {
            List<List<Integer>> leaving = points.stream()
                    .<List<Integer>>map(point -> new ArrayList<>(2))
                    .toList();
            present.stream().forEach(segment -> {
                leaving.get(start(2 * segment)).add(2 * segment);
                leaving.get(start(2 * segment + 1)).add(2 * segment + 1);
            });
            for (List<Integer> ways : leaving) {
                ways.sort(Comparator.comparingDouble(this::bearing));
                for (int i = 0; i < ways.size(); i++) {
                    next[ways.get((i + 1) % ways.size()) ^ 1] = ways.get(i);
                }
            }
        }

        private int start(int way) {
            return (int) ends[3 * (way / 2) + way % 2];
        }

        private double bearing(int way) {
            Vec2 step = points.get(start(way ^ 1)).minus(points.get(start(way)));
            return Math.atan2(step.y(), step.x());
        }

        List<Figure> figures() {
            List<Figure> figures = new ArrayList<>();
            present.stream().forEach(segment -> {
                if (!walked.get(2 * segment)) {
                    figures.add(figureOf(2 * segment));
                }
            });
            return figures;
        }

        /** Finds the outer face, whose area is the only negative one, and then goes inwards from it. */
        private Figure figureOf(int way) {
            List<Face> faces = spread(way).stream().flatMap(List::stream).toList();
            Face outer = faces.stream()
                    .min(Comparator.comparingDouble(face -> face.ring().signedArea()))
                    .orElseThrow();
            faces.forEach(face -> face.ways().forEach(walked::clear));
            List<List<Face>> layers = spread(outer.ways().get(0));
            Figure figure = new Figure(outer.ring(), new ArrayList<>(), new ArrayList<>(), shells.get(start(way)));
            for (int depth = 1; depth < layers.size(); depth++) {
                for (Face face : layers.get(depth)) {
                    (depth % 2 == 1 ? figure.odd() : figure.even()).add(face.ring());
                }
            }
            return figure;
        }

        /** Returns the faces of a figure, by the number of segments between them and the one on the left of a way. */
        private List<List<Face>> spread(int first) {
            List<List<Face>> layers = new ArrayList<>();
            Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
            while (!waiting.isEmpty()) {
                List<Face> layer = new ArrayList<>();
                while (!waiting.isEmpty()) {
                    int way = waiting.remove();
                    if (!walked.get(way)) {
                        layer.add(walk(way));
                    }
                }
                layer.forEach(face -> face.ways().forEach(way -> waiting.add(way ^ 1)));
                layers.add(layer);
            }
            return layers;
        }

        private Face walk(int first) {
            List<Integer> ways = new ArrayList<>();
            for (int way = first; !walked.get(way); way = next[way]) {
                walked.set(way);
                ways.add(way);
            }
            return new Face(new Ring(points, ways.stream().mapToInt(this::start).toArray()), ways);
        }
    }
}
