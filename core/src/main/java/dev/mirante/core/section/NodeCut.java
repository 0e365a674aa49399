package dev.mirante.core.section;

import dev.mirante.core.edges.Topology;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is left of one node, or of several that may be patches of one solid.
 *
 * @param parts the parts to show for each node. The caps go to the first node of which anything is left
 * @param isOpen whether an open surface was cut, and left without a cap
 * @param cutters those that made new meshes, in the order in which they did
 */
record NodeCut(List<List<Part>> parts, boolean isOpen, List<MeshCutter> cutters) {
    /** A colour of its own tells a cut from a real face. */
    static final Material CAP_MATERIAL =
            Material.blinnPhong(Color.srgb(0xd9785f)).withSpecular(Color.BLACK);

    /** Each cap is the section of the whole solid, trimmed by the other planes, so no cut builds on another's rounding. */
    static NodeCut of(List<List<Part>> nodes, List<Vec4> planes) {
        List<Part> parts = nodes.stream().flatMap(List::stream).toList();
        List<Blade> blades = planes.stream()
                .map(plane -> Blade.through(parts, plane))
                .filter(blade -> !parts.stream().allMatch(part -> blade.spares(part.mesh())))
                .toList();
        if (blades.stream().anyMatch(blade -> parts.stream().allMatch(part -> blade.removes(part.mesh())))) {
            return new NodeCut(Collections.nCopies(nodes.size(), List.of()), false, List.of());
        }
        List<Mesh> surface = surfaceOf(parts);
        List<List<Part>> bodies = new ArrayList<>(nodes);
        List<Part> caps = new ArrayList<>();
        List<MeshCutter> cutters = new ArrayList<>();
        boolean open = false;
        for (Blade blade : blades) {
            Optional<Profile> profile = surface.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Profile(Topology.of(surface), blade)).filter(Profile::isCut);
            open |= profile.filter(Profile::isOpen).isPresent();
            boolean dropFlushFaces = profile.filter(Profile::replacesFlushFaces).isPresent();
            bodies.replaceAll(body -> trim(body, blade, dropFlushFaces, cutters));
            List<Part> cap = profile.flatMap(Profile::cap).map(mesh -> new Part(mesh, CAP_MATERIAL)).stream()
                    .toList();
            for (Blade other : blades) {
                cap = other.equals(blade) ? cap : trim(cap, other, false, new ArrayList<>());
            }
            caps.addAll(cap);
        }
        int capped = IntStream.range(0, bodies.size())
                .filter(node -> !bodies.get(node).isEmpty())
                .findFirst()
                .orElse(0);
        bodies.set(
                capped,
                Stream.concat(bodies.get(capped).stream(), caps.stream()).toList());
        return new NodeCut(List.copyOf(bodies), open, cutters);
    }

    /** Returns the meshes that have triangles. */
    static List<Mesh> surfaceOf(List<Part> parts) {
        return parts.stream()
                .map(Part::mesh)
                .filter(mesh -> mesh.primitive() == Mesh.Primitive.TRIANGLES && mesh.primitiveCount() > 0)
                .toList();
    }

    private static List<Part> trim(List<Part> parts, Blade blade, boolean dropFlushFaces, List<MeshCutter> cutters) {
        return parts.stream()
                .map(part -> new Part(MeshCutter.cut(part.mesh(), blade, dropFlushFaces, cutters), part.material()))
                .filter(part -> part.mesh().primitiveCount() > 0)
                .toList();
    }
}
