package dev.mirante.raster.tiled;

import dev.mirante.core.render.Frame;
import dev.mirante.raster.geometry.Weights;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Surface;
import dev.mirante.raster.shade.Tile;
import java.util.Arrays;

/** Writes a tile's depths and node ids. Depth comes from the primitive itself, not from its snapped picture. */
final class SurfaceWriter {
    private final Instances instances;
    private final Tile tile;
    private final Weights weights = new Weights();
    private final RunFinder runs = new RunFinder();

    SurfaceWriter(Instances instances, Tile tile) {
        this.instances = instances;
        this.tile = tile;
    }

    void write(FramePlan plan, int[] ids) {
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

    private void writeRun(FramePlan plan, int id, int at, int length) {
        Frame frame = plan.target();
        int column = at % Visible.SIDE;
        int row = at / Visible.SIDE;
        int from = plan.indexInTarget(tile.left + column, tile.top + row);
        if (frame.has(Frame.Output.IDS)) {
            int node =
                    id < 0 ? Frame.NO_NODE : instances.withId(id).surface.item.nodeId();
            Arrays.fill(frame.ids(), from, from + length, node);
        }
        if (frame.has(Frame.Output.DEPTH) && id < 0) {
            Arrays.fill(frame.depths(), from, from + length, Float.POSITIVE_INFINITY);
        } else if (frame.has(Frame.Output.DEPTH)) {
            Instance instance = instances.withId(id);
            weights.set(instance.surface.placement, id - instance.surface.firstId, tile.xOf(column), tile.yOf(row));
            writeDepths(instance.surface, frame.depths(), from, length);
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
