package dev.mirante.raster.tiled;

import dev.mirante.core.internal.SortKeys;
import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.Placement;
import dev.mirante.raster.geometry.Row;
import dev.mirante.raster.geometry.Screen;

/** Says from a cluster's box and cone of normals whether it can show, and where. */
final class ClusterBounds {
    enum Verdict {
        UNSEEN,
        /** Its primitives may cross the near or far plane, or the guard band. */
        NEEDS_CLIPPING,
        /** It lies within those planes, and within the entry's bounds. */
        BOUNDED
    }

    /** Far more than the rounding by which a box's test and a vertex's could disagree. */
    private static final double SLACK = 1e-9;

    /** Snapping can turn a face over that is seen this nearly edge-on, so it is left to be culled by itself. */
    private static final double GRAZING = 0.02;

    private double centerX;
    private double centerY;
    private double centerZ;
    private double halfX;
    private double halfY;
    private double halfZ;

    /** Judges a cluster, and if it is {@link Verdict#BOUNDED}, sets an entry's bounds and nearness. */
    Verdict judge(Instance instance, int cluster, Screen screen, Entry entry) {
        Placement mesh = instance.surface.placement;
        load(instance.clusters.boxes, Clusters.BOX * cluster);
        if (mesh.culledSign != 0 && facesAway(mesh, instance.clusters.cones, Clusters.CONE * cluster)) {
            return Verdict.UNSEEN;
        }
        double w = center(mesh.w);
        double z = center(mesh.z);
        double leastW = w - reach(mesh.w, 0, mesh.w);
        double nearReach = reach(mesh.z, 1, mesh.w) + SLACK * Math.abs(w);
        double farReach = reach(mesh.z, -1, mesh.w) + SLACK * Math.abs(w);
        if (w + z < -nearReach || w - z < -farReach) {
            return Verdict.UNSEEN;
        }
        double margin = 1 + (mesh.corners == 3 ? 0 : mesh.corners == 2 ? screen.lineRadius : screen.pointRadius);
        if (!(w + z > nearReach && w - z > farReach && leastW > 0)) {
            boolean beside =
                    isBeside(mesh.x, mesh.w, screen.width, margin) || isBeside(mesh.y, mesh.w, screen.height, margin);
            return beside ? Verdict.UNSEEN : Verdict.NEEDS_CLIPPING;
        }

        // A quotient a/w differs from its value q at the centre by (a - q w)/w, whose numerator is affine.
        double perW = 1 / w;
        double perLeastW = 1 / leastW;
        double x = center(mesh.x) * perW;
        double y = center(mesh.y) * perW;
        double reachX = reach(mesh.x, -x, mesh.w) * perLeastW + margin;
        double reachY = reach(mesh.y, -y, mesh.w) * perLeastW + margin;
        if (!(Math.abs(x) + reachX < Grid.GUARD_BAND && Math.abs(y) + reachY < Grid.GUARD_BAND)) {
            return Verdict.NEEDS_CLIPPING;
        }
        double nearness = center(mesh.nearness) * perW;
        double nearest = nearness + reach(mesh.nearness, -nearness, mesh.w) * perLeastW;
        entry.nearest = SortKeys.ordered((float) (mesh.corners == 3 ? nearest : screen.lifted(nearest)));
        boolean seen = entry.setBounds(
                Grid.snap(x - reachX), Grid.snap(y - reachY), Grid.snap(x + reachX), Grid.snap(y + reachY), screen);
        return seen ? Verdict.BOUNDED : Verdict.UNSEEN;
    }

    private void load(float[] boxes, int at) {
        centerX = boxes[at];
        centerY = boxes[at + 1];
        centerZ = boxes[at + 2];
        halfX = boxes[at + 3];
        halfY = boxes[at + 4];
        halfZ = boxes[at + 5];
    }

    private double center(Row row) {
        return row.at(centerX, centerY, centerZ);
    }

    /** Returns how far a + k b gets, within the box, from its value at the centre. */
    private double reach(Row a, double k, Row b) {
        return Math.abs(a.x + k * b.x) * halfX + Math.abs(a.y + k * b.y) * halfY + Math.abs(a.z + k * b.z) * halfZ;
    }

    /** Returns whether the box lies wholly beyond one of two opposite sides of the viewport. */
    private boolean isBeside(Row axis, Row w, int pixels, double margin) {
        double far = (double) pixels * Grid.PIXEL + margin;
        return center(axis) + margin * center(w) < -reach(axis, margin, w)
                || center(axis) - far * center(w) > reach(axis, -far, w);
    }

    /** The cone test of Shirman and Abi-Ezzi, "The cone of normals technique" (1993), on the box's bounding sphere. */
    private boolean facesAway(Placement mesh, float[] cones, int at) {
        Row sight = mesh.sight;
        double x = sight.x + sight.constant * centerX;
        double y = sight.y + sight.constant * centerY;
        double z = sight.z + sight.constant * centerZ;
        double alongAxis = mesh.culledSign * (x * cones[at] + y * cones[at + 1] + z * cones[at + 2]);
        if (alongAxis <= 0) {
            return false;
        }
        double radius = Math.sqrt(halfX * halfX + halfY * halfY + halfZ * halfZ);
        return alongAxis
                > (cones[at + 3] + GRAZING) * Math.sqrt(x * x + y * y + z * z) + Math.abs(sight.constant) * radius;
    }
}
