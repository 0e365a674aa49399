package dev.mirante.core.section;

import dev.mirante.core.edges.Topology;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.scene.Part;
import dev.mirante.math.Vec4;
import java.util.ArrayList;
import java.util.List;

/**
 * What is left of one node's parts, with their caps.
 *
 * @param parts the parts to show
 * @param isOpen whether an open surface was cut, and left without a cap
 */
record NodeCut(List<Part> parts, boolean isOpen) {
    /** A colour of its own tells a cut from a real face. */
    static final Material CAP_MATERIAL =
            Material.blinnPhong(Color.srgb(0xd9785f)).withSpecular(Color.BLACK);

    /** Each cap is the section of the whole solid, trimmed by the other planes, so no cut builds on another's rounding. */
    static NodeCut of(List<Part> parts, List<Vec4> planes) {
        List<Blade> blades = planes.stream()
                .map(plane -> Blade.through(parts, plane))
                .filter(blade -> !parts.stream().allMatch(part -> blade.spares(part.mesh())))
                .toList();
        if (blades.stream().anyMatch(blade -> parts.stream().allMatch(part -> blade.removes(part.mesh())))) {
            return new NodeCut(List.of(), false);
        }
        List<Mesh> surface = parts.stream()
                .map(Part::mesh)
                .filter(mesh -> mesh.primitive() == Mesh.Primitive.TRIANGLES && mesh.primitiveCount() > 0)
                .toList();
        List<Part> body = parts;
        List<Part> caps = new ArrayList<>();
        boolean open = false;
        for (Blade blade : blades) {
            Profile profile = surface.isEmpty() ? Profile.NONE : Profile.of(Topology.of(surface), blade);
            open |= profile.isOpen();
            body = trim(body, blade, profile.replacesFlushFaces());
            List<Part> cap = profile.cap().map(mesh -> new Part(mesh, CAP_MATERIAL)).stream()
                    .toList();
            for (Blade other : blades) {
                cap = other.equals(blade) ? cap : trim(cap, other, false);
            }
            caps.addAll(cap);
        }
        List<Part> all = new ArrayList<>(body);
        all.addAll(caps);
        return new NodeCut(List.copyOf(all), open);
    }

    private static List<Part> trim(List<Part> parts, Blade blade, boolean dropFlushFaces) {
        return parts.stream()
                .map(part -> new Part(MeshCutter.cut(part.mesh(), blade, dropFlushFaces), part.material()))
                .filter(part -> part.mesh().primitiveCount() > 0)
                .toList();
    }
}
