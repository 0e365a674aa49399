package dev.mirante.core.section;

import dev.mirante.core.scene.Mesh;
import dev.mirante.core.section.Contours.Figure;
import dev.mirante.math.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Works out which faces of a section are matter, and fills them with triangles. */
final class Cap {
    /** A face, and the shell that it was cut from. */
    private record Region(Ring ring, int shell) {}

    private final Shells shells;
    private final List<Region> regions = new ArrayList<>();
    private final Map<Ring, List<Ring>> holesInMatter = new LinkedHashMap<>();

    private Cap(Shells shells) {
        this.shells = shells;
    }

    static Optional<Mesh> fill(Contours contours, Shells shells, Vec3 origin) {
        Cap cap = new Cap(shells);
        contours.figures().stream()
                .sorted(Comparator.comparingDouble(figure -> figure.outside().signedArea()))
                .forEach(cap::add);
        IntStream.Builder indices = IntStream.builder();
        cap.holesInMatter.forEach((outline, holes) -> Bridges.triangulate(outline, holes, indices));
        int[] triangles = indices.build().toArray();
        return triangles.length == 0 ? Optional.empty() : Optional.of(toMesh(contours, triangles, origin));
    }

    /** Takes the figures largest first. One in matter is a hole, unless it is another solid that passes through. */
    private void add(Figure figure) {
        if (figure.outside().isThin()) {
            return;
        }
        List<Ring> holes = surroundings(figure).map(holesInMatter::get).orElse(null);
        if (holes != null) {
            holes.add(figure.outside());
        }
        (holes != null ? figure.even() : figure.odd()).forEach(ring -> holesInMatter.put(ring, new ArrayList<>()));
        figure.odd().forEach(ring -> regions.add(new Region(ring, figure.shell())));
        figure.even().forEach(ring -> regions.add(new Region(ring, figure.shell())));
    }

    private Optional<Ring> surroundings(Figure figure) {
        for (int i = regions.size() - 1; i >= 0; i--) {
            Region region = regions.get(i);
            if (region.ring().contains(figure.outside()) && shells.isWithin(figure.shell(), region.shell())) {
                return Optional.of(region.ring());
            }
        }
        return Optional.empty();
    }

    private static Mesh toMesh(Contours contours, int[] triangles, Vec3 origin) {
        float[] positions = new float[3 * contours.positions().size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) contours.positions().get(i / 3).get(i % 3);
        }
        BitSet diagonals = new BitSet();
        for (int side = 0; side < triangles.length; side++) {
            diagonals.set(side, !contours.joins(triangles[side], triangles[side % 3 == 2 ? side - 2 : side + 1]));
        }
        return Mesh.builder(Mesh.Primitive.TRIANGLES)
                .origin(origin)
                .set(Mesh.Attribute.POSITION, positions)
                .indices(triangles)
                .diagonals(diagonals)
                .build();
    }
}
