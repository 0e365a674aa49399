package dev.mirante.raster.shade;

import dev.mirante.math.Mat4;
import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.kernel.Runs;
import dev.mirante.raster.kernel.Visible;

/** Finds the way from each pixel to the viewer. It depends on the pixel alone, so its planes are the tile's. */
final class ViewerDirections {
    private final Batch batch;
    private final Tile tile;
    private final Runs spans = new Runs(Batch.CAPACITY, new float[3 * Runs.PLANE]);

    ViewerDirections(Batch batch, Tile tile) {
        this.batch = batch;
        this.tile = tile;
    }

    void find(Stage stage) {
        listSpans();
        for (int axis = 0; axis < 3; axis++) {
            setPlane(axis, stage.towardsViewer);
        }
        stage.kernels.interpolate(spans, batch.toViewer.arrays, 0);
    }

    private void listSpans() {
        spans.count = batch.spanCount;
        for (int span = 0; span < spans.count; span++) {
            spans.columns[span] = batch.spanStarts[span] & (Visible.SIDE - 1);
            spans.rows[span] = batch.spanStarts[span] >> Visible.SIDE_BITS;
            spans.starts[span + 1] = spans.starts[span] + batch.spanLengths[span];
        }
    }

    private void setPlane(int axis, Mat4 m) {
        int at = Runs.PLANE * axis;
        spans.planes[at] = (float) (m.get(axis, 0) * tile.originX + m.get(axis, 1) * tile.originY + m.get(axis, 3));
        spans.planes[at + 1] = (float) (m.get(axis, 0) * Grid.PIXEL);
        spans.planes[at + 2] = (float) (m.get(axis, 1) * Grid.PIXEL);
    }
}
