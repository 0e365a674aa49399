package dev.mirante.core.section;

import dev.mirante.core.edges.PointSet;
import dev.mirante.math.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Chains the segments of a section, in either direction, into loops that pass no point twice. */
final class Loops {
    /** A closed outline, and the shell that it was cut from. */
    record Loop(List<Vec3> points, int shell) {}

    private record Segment(int index, int from, int to, int shell) {}

    private final PointSet places = new PointSet(64);
    private final PointSet numbers = new PointSet(64);
    private final List<Vec3> points = new ArrayList<>();
    private final List<Deque<Segment>> segmentsAt = new ArrayList<>();
    private int count;

    void add(Vec3 from, Vec3 to, int shell) {
        Segment segment = new Segment(count++, numberOf(from, shell), numberOf(to, shell), shell);
        if (segment.from() != segment.to()) {
            segmentsAt.get(segment.from()).add(segment);
            segmentsAt.get(segment.to()).add(segment);
        }
    }

    /** Shells that merely touch in a point keep their own loops. */
    private int numberOf(Vec3 point, int shell) {
        int number = numbers.add(places.add(point.x(), point.y(), point.z()), shell, 0);
        if (number == points.size()) {
            points.add(point);
            segmentsAt.add(new ArrayDeque<>(2));
        }
        return number;
    }

    /** Walks on from each point, and splits off a loop whenever the walk meets itself. Dead ends are dropped. */
    List<Loop> trace() {
        List<Loop> loops = new ArrayList<>();
        BitSet used = new BitSet();
        int[] walk = new int[points.size()];
        int[] placeInWalk = new int[points.size()];
        Arrays.fill(placeInWalk, -1);
        for (int start = 0; start < walk.length; start++) {
            walk[0] = start;
            placeInWalk[start] = 0;
            for (int last = 0; last >= 0; ) {
                Segment segment = segmentsAt.get(walk[last]).poll();
                if (segment == null) {
                    placeInWalk[walk[last--]] = -1;
                } else if (!used.get(segment.index())) {
                    used.set(segment.index());
                    int next = segment.from() + segment.to() - walk[last];
                    if (placeInWalk[next] < 0) {
                        walk[++last] = next;
                        placeInWalk[next] = last;
                    } else {
                        int first = placeInWalk[next];
                        loops.add(new Loop(
                                Arrays.stream(walk, first, last + 1)
                                        .mapToObj(points::get)
                                        .toList(),
                                segment.shell()));
                        while (last > first) {
                            placeInWalk[walk[last--]] = -1;
                        }
                    }
                }
            }
        }
        return loops;
    }
}
