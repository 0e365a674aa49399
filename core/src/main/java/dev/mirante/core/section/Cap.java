package dev.mirante.core.section;

import dev.mirante.core.scene.Mesh;
import dev.mirante.math.Vec2;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Fills the loops of a section with triangles that face the side that was cut away. */
final class Cap {
    /** A ring thinner than this share of its length is the trace of two faces that lie back to back. */
    private static final double THINNEST = 1e-7;

    private final Vec3 normal;
    private final Vec3 origin;
    private final List<Vec3> vertices = new ArrayList<>();
    /** For each vertex, the next one round its loop. */
    private final List<Integer> successors = new ArrayList<>();

    Cap(Vec3 normal, Vec3 origin) {
        this.normal = normal;
        this.origin = origin;
    }

    Optional<Mesh> fill(List<Loops.Loop> loops, Shells shells) {
        List<Ring> rings = new ArrayList<>();
        for (Loops.Loop loop : loops) {
            rings.add(flatten(loop));
        }
        rings.removeIf(ring -> ring.area() <= THINNEST * ring.diameter() * ring.diameter());
        rings.sort(Comparator.comparingDouble(Ring::area).reversed());
        IntStream.Builder indices = IntStream.builder();
        holesByOutline(rings, shells).forEach((outline, holes) -> EarClipper.triangulate(outline, holes, indices));
        int[] triangles = indices.build().toArray();
        return triangles.length == 0 ? Optional.empty() : Optional.of(toMesh(triangles));
    }

    private Ring flatten(Loops.Loop loop) {
        Vec3 outward = normal.normalized().negated();
        Vec3 u = outward.perpendicular().normalized();
        Vec3 v = outward.cross(u);
        int first = vertices.size();
        for (Vec3 point : loop.points()) {
            vertices.add(point);
            successors.add(first + (vertices.size() - first) % loop.points().size());
        }
        return new Ring(
                loop.points().stream().map(p -> new Vec2(p.dot(u), p.dot(v))).toList(), first, loop.shell());
    }

    /**
     * Sorts rings, largest first, into outlines and their holes by how they nest, as winding cannot be trusted. A ring
     * in matter is a hole, unless it belongs to another solid that passes through this one.
     */
    private static Map<Ring, List<Ring>> holesByOutline(List<Ring> rings, Shells shells) {
        Map<Ring, List<Ring>> outlines = new LinkedHashMap<>();
        for (int i = 0; i < rings.size(); i++) {
            Ring ring = rings.get(i);
            int parent = i - 1;
            while (parent >= 0
                    && !(rings.get(parent).contains(ring)
                            && shells.isWithin(ring.shell(), rings.get(parent).shell()))) {
                parent--;
            }
            List<Ring> holes = parent < 0 ? null : outlines.get(rings.get(parent));
            if (holes != null) {
                holes.add(ring);
            } else {
                outlines.put(ring, new ArrayList<>());
            }
        }
        return outlines;
    }

    private Mesh toMesh(int[] triangles) {
        float[] positions = new float[3 * vertices.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) vertices.get(i / 3).get(i % 3);
        }
        BitSet diagonals = new BitSet();
        for (int side = 0; side < triangles.length; side++) {
            int from = triangles[side];
            int to = triangles[side % 3 == 2 ? side - 2 : side + 1];
            diagonals.set(side, successors.get(from) != to && successors.get(to) != from);
        }
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .origin(origin)
                .set(Mesh.Attribute.POSITION, positions)
                .indices(triangles)
                .diagonals(diagonals)
                .build();
    }
}
