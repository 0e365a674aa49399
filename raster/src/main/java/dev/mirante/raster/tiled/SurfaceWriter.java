package dev.mirante.raster.tiled;

import dev.mirante.camera.Pose;
import dev.mirante.core.internal.SortKeys;
import dev.mirante.core.render.Frame;
import dev.mirante.core.spi.DrawList;
import dev.mirante.raster.geometry.Weights;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Face;
import dev.mirante.raster.shade.Surface;
import dev.mirante.raster.shade.Tile;
import java.util.Arrays;

/** Writes a tile's depths, node ids and normals. Depth comes from the primitive itself, not from its snapped picture. */
final class SurfaceWriter {
    private final Instances instances;
    private final Tile tile;
    private final Face face = new Face();
    private final Weights weights = face.weights;
    private final RunFinder runs = new RunFinder();

    SurfaceWriter(Instances instances, Tile tile) {
        this.instances = instances;
        this.tile = tile;
    }

    void write(FramePlan plan, Visible visible) {
        if (plan.job().purpose() == DrawList.Purpose.SHADOW) {
            writeRoughDepths(plan, visible);
            return;
        }
        int[] ids = visible.ids;
        for (int row = 0; row < tile.height; row++) {
            int count = runs.find(ids, row, tile.width, 0);
            int[] starts = runs.starts;
            for (int i = 0; i < count; i++) {
                writeRun(plan, ids[starts[i]], starts[i], starts[i + 1] - starts[i]);
            }
        }
    }

    void writeEmpty(FramePlan plan) {
        for (int row = 0; row < tile.height; row++) {
            writeRun(plan, Visible.NOTHING, row * Visible.SIDE, tile.width);
        }
    }

    /** A shadow map's depths come straight from the depth buffer. */
    private void writeRoughDepths(FramePlan plan, Visible visible) {
        float[] depths = plan.target().depths;
        boolean parallel = plan.screen().view.isParallel();
        for (int row = 0; row < tile.height; row++) {
            int to = plan.indexInTarget(tile.left, tile.top + row);
            for (int at = row * Visible.SIDE; at < row * Visible.SIDE + tile.width; at++) {
                float nearness = SortKeys.valueOf(visible.nearness[at]);
                depths[to++] = visible.ids[at] < 0 ? Float.POSITIVE_INFINITY : parallel ? -nearness : 1 / nearness;
            }
        }
    }

    private void writeRun(FramePlan plan, int id, int at, int length) {
        Target target = plan.target();
        int column = at % Visible.SIDE;
        int row = at / Visible.SIDE;
        int from = plan.indexInTarget(tile.left + column, tile.top + row);
        int node = id < 0 ? Frame.NO_NODE : instances.withId(id).surface.item.nodeId();
        if (target.ids.length > 0) {
            Arrays.fill(target.ids, from, from + length, node);
        }
        fill(target.idsAsFloats, from, length, node);
        if (id < 0) {
            fill(target.depths, from, length, Float.POSITIVE_INFINITY);
            fill(target.normals, 3 * from, 3 * length, 0);
        } else if (target.depths.length > 0 || target.normals.length > 0) {
            Surface surface = instances.withId(id).surface;
            weights.set(surface.placement, id - surface.firstId, tile.xOf(column), tile.yOf(row));
            if (target.depths.length > 0) {
                writeDepths(surface, target.depths, from, length);
            }
            if (target.normals.length > 0) {
                writeNormals(surface, plan, from, length);
            }
        }
    }

    private static void fill(float[] values, int from, int length, float value) {
        if (values.length > 0) {
            Arrays.fill(values, from, from + length, value);
        }
    }

    /** A line or a point, and a face whose normals cancel, get the way back along the view's axis. */
    private void writeNormals(Surface surface, FramePlan plan, int from, int length) {
        Pose eye = plan.job().view().pose();
        float[] normals = plan.target().normals;
        face.findNormals(surface);
        for (int i = 0; i < length; i++) {
            double x = weights.atAnchor.dot(face.normalX) + i * weights.perColumn.dot(face.normalX);
            double y = weights.atAnchor.dot(face.normalY) + i * weights.perColumn.dot(face.normalY);
            double z = weights.atAnchor.dot(face.normalZ) + i * weights.perColumn.dot(face.normalZ);
            double scale = 1 / Math.sqrt(x * x + y * y + z * z);
            boolean known = surface.placement.corners == 3 && scale > 0 && scale < Double.POSITIVE_INFINITY;
            for (int axis = 0; axis < 3; axis++) {
                double back = eye.back().get(axis);
                normals[3 * (from + i) + axis] = (float)
                        (known
                                ? scale
                                        * (x * eye.right().get(axis)
                                                + y * eye.up().get(axis)
                                                + z * back)
                                : back);
            }
        }
    }

    /** Depth is held within the corners' range: snapping lets a sample lie just outside a steep face. */
    private void writeDepths(Surface surface, float[] depths, int from, int length) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double weighted = 0;
        double weightedPerColumn = 0;
        double sumPerColumn = 0;
        for (int corner = 0; corner < 3; corner++) {
            double depth = -weights.inEye(corner, 2, surface.placement, surface.item.eyeFromMesh());
            least = Math.min(least, depth);
            most = Math.max(most, depth);
            weighted += weights.atAnchor.get(corner) * depth;
            weightedPerColumn += weights.perColumn.get(corner) * depth;
            sumPerColumn += weights.perColumn.get(corner);
        }
        for (int i = 0; i < length; i++) {
            double depth = (weighted + weightedPerColumn * i) / (1 + sumPerColumn * i);
            depths[from + i] = (float) (depth > most ? most : depth >= least ? depth : least);
        }
    }
}
