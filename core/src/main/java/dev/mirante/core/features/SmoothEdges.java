package dev.mirante.core.features;

import dev.mirante.core.edges.Pace;
import dev.mirante.core.edges.Topology;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Node;
import dev.mirante.core.scene.Part;
import dev.mirante.geometry.Arcs;
import dev.mirante.geometry.Groups;
import dev.mirante.math.Angle;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts the slight bends of a solid into those within a round surface and those between two surfaces. */
final class SmoothEdges {
    /** A facet with this many times the area of the one beside it is a flat face, and no part of the same curve. */
    private static final double MUCH_LARGER = 25;

    private SmoothEdges() {}

    /** Returns the ends, two by two, of the smooth edges between surfaces. A base is a ring of them in a valley of a flat face. */
    static List<Vec3> between(Survey survey, boolean onlyBases) {
        Facets facets = survey.facets;
        Topology topology = facets.topology();
        List<Integer> edges = new ArrayList<>();
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            Pace.check(edge);
            int a = facets.of(topology.face(edge, 0));
            int b = topology.faceCount(edge) == 2 ? facets.of(topology.face(edge, 1)) : a;
            if (a == b) {
                continue;
            }
            boolean flat = isFlatBeside(survey, a, b) || isFlatBeside(survey, b, a);
            if (flat || (!onlyBases && !Objects.equals(surfaceOf(survey, a), surfaceOf(survey, b)))) {
                double bend = facets.bend(topology.side(edge, 0));
                if (Math.abs(bend) <= Arcs.WIDEST_STEP && (bend < 0 || !onlyBases)) {
                    edges.add(edge);
                }
            }
        }
        return (onlyBases ? rings(edges, topology) : edges)
                .stream()
                        .flatMap(edge -> Stream.of(facets.point(topology.from(edge)), facets.point(topology.to(edge))))
                        .toList();
    }

    private static @Nullable Round surfaceOf(Survey survey, int facet) {
        Round round = survey.owners[facet];
        return round == null || round.isBand ? null : round;
    }

    private static boolean isFlatBeside(Survey survey, int facet, int other) {
        double factor = survey.owners[other] != null ? 4 : MUCH_LARGER;
        return survey.owners[facet] == null
                && survey.facets.faceCount(facet) > 1
                && survey.facets.area(facet) > factor * survey.facets.area(other);
    }

    private static List<Integer> rings(List<Integer> edges, Topology topology) {
        Groups groups = new Groups(topology.vertexCount());
        BitSet loose = new BitSet();
        for (int edge : edges) {
            groups.join(topology.from(edge), topology.to(edge));
            loose.flip(topology.from(edge));
            loose.flip(topology.to(edge));
        }
        BitSet open = new BitSet();
        loose.stream().forEach(vertex -> open.set(groups.of(vertex)));
        return edges.stream()
                .filter(edge -> !open.get(groups.of(topology.from(edge))))
                .toList();
    }

    /** Gives a solid's nodes meshes in which the creases within rounds are diagonals, if there are any such. */
    static void hideWithinRounds(Survey survey, Angle creaseAngle) {
        Topology topology = survey.facets.topology();
        BitSet sides = new BitSet();
        for (int edge = 0; edge < topology.edgeCount(); edge++) {
            Pace.check(edge);
            Round a = survey.owners[survey.facets.of(topology.face(edge, 0))];
            Round b = topology.faceCount(edge) == 2 ? survey.owners[survey.facets.of(topology.face(edge, 1))] : null;
            if (a != null && b != null && (a.equals(b) || (a.isBand && b.isBand))) {
                double bend = Math.abs(survey.facets.bend(topology.side(edge, 0)));
                for (int which = 0; which < 2 && bend > creaseAngle.inRadians() && bend <= Arcs.WIDEST_STEP; which++) {
                    sides.set(3 * topology.sourceOf(topology.face(edge, which)) + topology.side(edge, which) % 3);
                }
            }
        }
        int first = 0;
        for (Node node : sides.isEmpty() ? List.<Node>of() : survey.solid.nodes()) {
            List<Part> parts = new ArrayList<>();
            for (Part part : node.parts()) {
                int count = part.mesh().primitive() == Mesh.Primitive.TRIANGLES
                        ? 3 * part.mesh().primitiveCount()
                        : 0;
                parts.add(
                        count == 0
                                ? part
                                : new Part(
                                        withDiagonals(part.mesh(), sides.get(first, first + count)), part.material()));
                first += count;
            }
            node.setParts(parts);
        }
    }

    private static Mesh withDiagonals(Mesh mesh, BitSet diagonals) {
        int[] indices = MeshArrays.indices(mesh);
        IntStream.range(0, indices.length).filter(mesh::isDiagonal).forEach(diagonals::set);
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .origin(mesh.origin())
                .wrap(Mesh.Attribute.POSITION, MeshArrays.values(mesh, Mesh.Attribute.POSITION))
                .wrapIndices(indices)
                .diagonals(diagonals)
                .build();
    }
}
