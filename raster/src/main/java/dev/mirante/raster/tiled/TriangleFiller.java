package dev.mirante.raster.tiled;

import dev.mirante.core.internal.SortKeys;
import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.geometry.ScreenTriangle;
import dev.mirante.raster.kernel.Kernels;
import dev.mirante.raster.kernel.SamplePlane;
import dev.mirante.raster.kernel.ScalarKernels;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.StoredNormals;
import dev.mirante.raster.shade.Tile;
import java.util.Arrays;

/**
 * Draws triangles into a visibility buffer: a large one at once by its spans, and small ones later by their masks. Those
 * are all set up before any is drawn, so that the processor can work on several at a time.
 */
final class TriangleFiller {
    /** A small triangle that waits, and the samples within its reach. */
    private static final class Small {
        final ScreenTriangle triangle = new ScreenTriangle();
        final SamplePlane plane = new SamplePlane();
        int id;
        int left;
        int top;
        int columns;
        int rows;
        long mask;
    }

    Kernels kernels = new ScalarKernels();

    private final Tile tile;
    private final Visible visible;
    private final StoredNormals normals;
    private final Scanner scanner;
    private final Small[] waiting = new Small[2 * Clusters.MOST_PRIMITIVES + 1];
    private int count;

    TriangleFiller(Tile tile, Visible visible, StoredNormals normals) {
        this.tile = tile;
        this.visible = visible;
        this.normals = normals;
        scanner = new Scanner(tile);
        Arrays.setAll(waiting, unused -> new Small());
    }

    /** Returns the triangle for the caller to set before it calls {@link #add}. */
    ScreenTriangle next() {
        return waiting[count].triangle;
    }

    /** Takes the next triangle. Between two calls of {@link #flush} there is room for a cluster of rectangles. */
    void add(int id) {
        Small small = waiting[count];
        ScreenTriangle t = small.triangle;
        int minX = t.minX();
        int maxX = t.maxX();
        int minY = t.minY();
        int maxY = t.maxY();
        small.left = Math.max(0, Grid.pixelsUpTo(minX - tile.originX));
        small.top = Math.max(0, Grid.pixelsUpTo(minY - tile.originY));
        small.columns = Math.min(tile.width, Grid.pixelsUpTo(maxX - tile.originX)) - small.left;
        small.rows = Math.min(tile.height, Grid.pixelsUpTo(maxY - tile.originY)) - small.top;
        if (((small.columns - 1) | (small.rows - 1)) < 0) {
            return;
        }
        if (Math.max(maxX - minX, maxY - minY) > Coverage.SMALL) {
            scanner.scan(t, id);
            kernels.fill(scanner.spans, visible);
        } else {
            small.id = id;
            count++;
        }
    }

    /** Draws the triangles that wait. */
    void flush(boolean storingNormals) {
        setUp();
        for (int i = 0; i < count; i++) {
            draw(waiting[i], storingNormals);
        }
        count = 0;
    }

    private void setUp() {
        for (int i = 0; i < count; i++) {
            Small small = waiting[i];
            int x = tile.xOf(small.left);
            int y = tile.yOf(small.top);
            small.mask = Coverage.of(small.triangle, x, y, small.columns, small.rows);
            small.plane.setNearness(small.triangle, x, y);
        }
    }

    private void draw(Small small, boolean storingNormals) {
        if (storingNormals && small.mask != 0) {
            normals.begin(small.triangle, tile.xOf(small.left), tile.yOf(small.top));
        }
        for (long rest = small.mask; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            int column = Coverage.columnOf(bit);
            int row = Coverage.rowOf(bit);
            int at = (small.top + row) * Visible.SIDE + small.left + column;
            int nearness = SortKeys.ordered(small.plane.at(column, row));
            if (visible.yieldsTo(at, nearness, small.id)) {
                visible.set(at, nearness, small.id);
                if (storingNormals) {
                    normals.store(at, small.id, column, row);
                }
            }
        }
    }
}
