package dev.mirante.backend.svg;

import dev.mirante.core.work.Workers;
import dev.mirante.geometry.Hulls;
import dev.mirante.geometry.Ruler;
import dev.mirante.math.Vec3;
import dev.mirante.math.Vec4;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds triangles that a few others hide completely. In a heap of bodies those are nearly all, and the lines in which
 * they pierce each other, which grow as the square of their number, need never be worked out. It serves one thread.
 */
final class Buried {
    /** A triangle that takes more others than this to hide it is kept. */
    private static final int MOST_COVERS = 48;

    private final Triangles triangles;
    private final Crowds index;
    private final PictureSpace space;
    private final double epsilon;

    private Buried(Triangles triangles, Crowds index, PictureSpace space) {
        this.triangles = triangles;
        this.index = index;
        this.space = space;
        epsilon = space.epsilon();
    }

    static BitSet find(Triangles triangles, Crowds index, PictureSpace space, Workers workers) {
        BitSet found = new BitSet();
        workers.<Integer, Integer>flatMap(
                        IntStream.range(0, triangles.count()).boxed().toList(), () -> {
                            Buried finder = new Buried(triangles, index, space);
                            return (triangle, buried) -> {
                                if (finder.isBuried(triangle)) {
                                    buried.accept(triangle);
                                }
                            };
                        })
                .forEach(found::set);
        return found;
    }

    /** Takes away from what is left whatever hides its middle, until nothing is left or a middle is in sight. */
    private boolean isBuried(int triangle) {
        Deque<List<Vec3>> left = new ArrayDeque<>(List.of(cornersOf(triangle)));
        for (int covers = 0; covers < MOST_COVERS && !left.isEmpty(); covers++) {
            List<Vec3> piece = left.remove();
            int cover = coverOf(piece.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / piece.size()));
            if (cover < 0) {
                return false;
            }
            for (Vec4 outside : bordersOf(cover)) {
                if (piece.stream().anyMatch(p -> outside.dot(p.asPoint()) > epsilon)) {
                    List<Vec3> beyond = space.clip(piece, outside);
                    if (beyond.isEmpty()) {
                        return false;
                    }
                    left.add(beyond);
                    piece = space.clip(piece, outside.times(-1));
                }
            }
        }
        return left.isEmpty();
    }

    private List<Vec3> cornersOf(int triangle) {
        return IntStream.range(0, 3)
                .mapToObj(corner -> triangles.position(triangles.vertex(triangle, corner)))
                .toList();
    }

    /** Returns the functions that are positive before a triangle and beside each of its sides, in pixels. */
    private List<Vec4> bordersOf(int triangle) {
        List<Vec3> corners = cornersOf(triangle);
        double sign = Math.signum(corners.get(1)
                .minus(corners.get(0))
                .cross(corners.get(2).minus(corners.get(0)))
                .z());
        List<Vec4> borders = new ArrayList<>(List.of(triangles.plane(triangle)));
        for (int k = 0; k < 3; k++) {
            Vec3 from = corners.get(k);
            Vec3 way = corners.get((k + 1) % 3).minus(from);
            double scale = sign / Math.max(Math.hypot(way.x(), way.y()), epsilon);
            borders.add(new Vec4(way.y(), -way.x(), 0, way.x() * from.y() - way.y() * from.x()).times(scale));
        }
        return borders;
    }

    /** Returns a triangle that plainly hides a point, or -1. */
    private int coverOf(Vec3 point) {
        int[] found = {-1};
        Hulls.Promise before = (node, span) -> index.mayHide(node, point, point, false) ? 1 : -1;
        index.hulls().along(new Ruler(point.x(), point.y(), 1, 0, epsilon), point.z(), before, triangle -> {
            if (triangles.heightAbove(triangle, point) < -triangles.tolerance(triangle)
                    && bordersOf(triangle).stream().allMatch(outside -> outside.dot(point.asPoint()) < -epsilon / 2)) {
                found[0] = triangle;
            }
            return found[0] < 0;
        });
        return found[0];
    }
}
