package dev.mirante.core.section;

import dev.mirante.core.edges.Topology;
import dev.mirante.core.scene.Mesh;
import dev.mirante.math.Vec3;
import java.util.Arrays;
import java.util.Optional;

/**
 * How a plane meets a surface. The section is taken just inside the kept side, so a vertex on the plane counts as
 * lost, every face is crossed once or not at all, and a closed surface gives closed loops.
 *
 * @param cap the face that closes the cut, if a closed surface was cut
 * @param isOpen whether an open surface was cut
 * @param replacesFlushFaces whether faces that lie in the plane are to go, being in the cap or cut off
 */
record Profile(Optional<Mesh> cap, boolean isOpen, boolean replacesFlushFaces) {
    static final Profile NONE = new Profile(Optional.empty(), false, false);

    static Profile of(Topology topology, Blade blade) {
        double[] heights = new double[topology.vertexCount()];
        Arrays.setAll(heights, vertex -> blade.height(topology.origin(), topology.position(vertex)));
        if (Arrays.stream(heights).allMatch(height -> height >= 0)) {
            return NONE;
        }
        Shells shells = new Shells(topology);
        Contours contours = new Contours(blade.plane().xyz().negated());
        boolean open = false;
        boolean openAndFlush = false;
        int[] corners = topology.corners();
        for (int face = 0; face < topology.faceCount(); face++) {
            double a = heights[corners[3 * face]];
            double b = heights[corners[3 * face + 1]];
            double c = heights[corners[3 * face + 2]];
            boolean crossed = Math.max(a, Math.max(b, c)) > 0 && Math.min(a, Math.min(b, c)) <= 0;
            if (crossed && !shells.isOpen(face) && !shells.isInnerWall(face)) {
                contours.add(
                        crossing(topology, heights, face, true),
                        crossing(topology, heights, face, false),
                        shells.of(face));
            }
            open |= crossed && shells.isOpen(face);
            openAndFlush |= a == 0 && b == 0 && c == 0 && shells.isOpen(face);
        }
        return new Profile(Cap.fill(contours, shells, topology.origin()), open, !openAndFlush);
    }

    /** Returns where a face's outline enters the kept side, or where it leaves. */
    private static Vec3 crossing(Topology topology, double[] heights, int face, boolean entering) {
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
}
