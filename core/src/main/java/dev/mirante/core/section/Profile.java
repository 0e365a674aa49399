package dev.mirante.core.section;

import dev.mirante.core.edges.Pace;
import dev.mirante.core.edges.Shells;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.work.Cancellation;
import dev.mirante.geometry.PointSet;
import dev.mirante.geometry.Region;
import dev.mirante.geometry.Segments;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a plane meets a surface. The section is taken just inside the kept side, so a vertex on the plane counts as
 * lost, every face is crossed once or not at all, and a closed surface gives closed loops. The cap is the union of the
 * sections of all bodies, less their cavities.
 */
final class Profile {
    /** Points this near, as a share of the largest coordinate, are one: bodies that touch leave no slit. */
    static final double TOUCH = 2e-6;

    private final Topology topology;
    private final double[] heights;
    private final Vec3 right;
    private final Vec3 up;
    private final double tolerance;
    private final Segments segments;

    /** The first points of the segments, where they were cut from the edges. Crossings have no such place. */
    private final List<Vec3> places = new ArrayList<>();

    private final Vec3 foot;
    private final Region region;
    private boolean open;
    private boolean openAndFlush;

    Profile(Topology topology, Blade blade) {
        this.topology = topology;
        heights = new double[topology.vertexCount()];
        double reach = Double.MIN_NORMAL;
        for (int vertex = 0; vertex < heights.length; vertex++) {
            Pace.check(vertex);
            heights[vertex] = blade.height(topology.origin(), topology.position(vertex));
            reach = Math.max(reach, topology.position(vertex).length());
        }
        Vec3 normal = blade.plane().xyz();
        Vec3 outward = normal.length() > 0 ? normal.negated().normalized() : Vec3.Z;
        right = outward.perpendicular().normalized();
        up = outward.cross(right);
        foot = normal.length() > 0
                ? outward.times(blade.plane().dot(topology.origin().asPoint()) / normal.length())
                : Vec3.ZERO;
        tolerance = TOUCH * reach;
        segments = new Segments(tolerance, Cancellation::check);
        if (Arrays.stream(heights).anyMatch(height -> height <= 0)
                && Arrays.stream(heights).anyMatch(height -> height >= 0)) {
            addFaces(topology.shells());
        }
        region = segments.region(winding -> winding > 0);
    }

    /** Returns whether anything lies off the kept side. */
    boolean isCut() {
        return Arrays.stream(heights).anyMatch(height -> height < 0);
    }

    /** Returns whether an open surface was cut. */
    boolean isOpen() {
        return open;
    }

    /** Returns whether faces that lie in the plane are to go, being in the cap or cut off. */
    boolean replacesFlushFaces() {
        return !openAndFlush;
    }

    private void addFaces(Shells shells) {
        Map<Integer, List<Vec3>> jumbled = new LinkedHashMap<>();
        int[] corners = topology.corners();
        for (int face = 0; face < topology.faceCount(); face++) {
            Pace.check(face);
            double a = heights[corners[3 * face]];
            double b = heights[corners[3 * face + 1]];
            double c = heights[corners[3 * face + 2]];
            boolean crossed = Math.max(a, Math.max(b, c)) > 0 && Math.min(a, Math.min(b, c)) <= 0;
            if (shells.kind(face) == Shells.Kind.OPEN) {
                open |= crossed;
                openAndFlush |= a == 0 && b == 0 && c == 0;
            } else if (crossed && shells.kind(face) == Shells.Kind.CLOSED) {
                segments.add(point(crossing(face, true)), point(crossing(face, false)), shells.weight(face));
            } else if (crossed && !shells.isInnerWall(face)) {
                Collections.addAll(
                        jumbled.computeIfAbsent(shells.of(face), shell -> new ArrayList<>()),
                        crossing(face, true),
                        crossing(face, false));
            }
        }
        jumbled.forEach((shell, ends) -> addOdd(ends, shells.isCavity(shell) ? -1 : 1));
    }

    private void addOdd(List<Vec3> ends, int weight) {
        Segments own = new Segments(tolerance, Cancellation::check);
        for (int i = 0; i < ends.size(); i += 2) {
            Vec3 from = ends.get(i);
            Vec3 to = ends.get(i + 1);
            own.add(own.point(from.dot(right), from.dot(up)), own.point(to.dot(right), to.dot(up)), 1);
        }
        ends.forEach(this::point);
        Region odd = own.region(winding -> winding % 2 != 0);
        for (int side = 0; side < odd.sideCount(); side++) {
            segments.add(point(lifted(odd.point(odd.from(side)))), point(lifted(odd.point(odd.to(side)))), weight);
        }
    }

    private int point(Vec3 place) {
        int point = segments.point(place.dot(right), place.dot(up));
        if (point == places.size()) {
            places.add(place);
        }
        return point;
    }

    private Vec3 lifted(Vec2 point) {
        return foot.plus(right.times(point.x())).plus(up.times(point.y()));
    }

    /** Returns where a face's outline enters the kept side, or where it leaves. */
    private Vec3 crossing(int face, boolean entering) {
        int[] corners = topology.corners();
        for (int k = 0; ; k++) {
            int kept = corners[3 * face + (entering ? (k + 1) % 3 : k)];
            int lost = corners[3 * face + (entering ? k : (k + 1) % 3)];
            if (heights[kept] > 0 && heights[lost] <= 0) {
                Vec3 start = topology.position(kept);
                Vec3 end = topology.position(lost);
                double share = heights[kept] / (heights[kept] - heights[lost]);
                return heights[lost] == 0 ? end : start.plus(end.minus(start).times(share));
            }
        }
    }

    /** Returns the face that closes the cut, if a closed surface was cut. */
    Optional<Mesh> cap() {
        int[] triangles = region.triangles(tolerance / 2);
        if (triangles.length == 0) {
            return Optional.empty();
        }
        float[] positions = new float[3 * region.pointCount()];
        for (int point = 0; point < region.pointCount(); point++) {
            Vec3 place = point < places.size() ? places.get(point) : lifted(region.point(point));
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * point + axis] = (float) place.get(axis);
            }
        }
        PointSet border = new PointSet(region.sideCount());
        for (int side = 0; side < region.sideCount(); side++) {
            Pace.check(side);
            border.add(region.from(side), region.to(side), 0);
        }
        BitSet diagonals = new BitSet();
        for (int side = 0; side < triangles.length; side++) {
            Pace.check(side);
            diagonals.set(side, border.find(triangles[side], triangles[side % 3 == 2 ? side - 2 : side + 1], 0) < 0);
        }
        return Optional.of(Mesh.builder(Mesh.Primitive.TRIANGLES)
                .origin(topology.origin())
                .wrap(Mesh.Attribute.POSITION, positions)
                .wrapIndices(triangles)
                .diagonals(diagonals)
                .build());
    }

    /** Returns the start and the end of each side of the cap in the node's space, counter-clockwise from outside. */
    List<Vec3> sides() {
        List<Vec3> ends = new ArrayList<>();
        for (int side = 0; side < region.sideCount(); side++) {
            ends.add(topology.origin().plus(lifted(region.point(region.from(side)))));
            ends.add(topology.origin().plus(lifted(region.point(region.to(side)))));
        }
        return ends;
    }
}
