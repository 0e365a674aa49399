package dev.mirante.raster.tiled;

import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Batch;
import dev.mirante.raster.shade.Shader;
import dev.mirante.raster.shade.Tile;
import java.util.Arrays;

/** Shades what a visibility buffer shows. Stretches of rows are gathered look by look, to make long batches. */
final class ShadingPass implements Batch.Sink {
    /** An id for a pixel that has its colour already. */
    static final int DONE = -2;

    private static final int END = -1;

    private final Instances instances;
    private final Tile tile;
    private final Shader shader;
    private final RunFinder runFinder = new RunFinder();

    /** For each stretch, its first run in the upper half and the run after its last in the lower. */
    private final int[] stretches = new int[Visible.AREA];

    /** The stretches of each look that the tile shows, as linked lists. */
    private final int[] nextStretch = new int[Visible.AREA];

    private int stretchCount;
    private int[] firstOfLook = {};
    private int[] lastOfLook = {};
    private int[] looksInTile = {};
    private int lookCount;
    private Canvas canvas = new Canvas(new int[0]);

    ShadingPass(Instances instances, Tile tile, Shader shader) {
        this.instances = instances;
        this.tile = tile;
        this.shader = shader;
    }

    void draw(FramePlan plan, int[] ids, Canvas to) {
        canvas = to;
        reserveLooks(instances.looks.count());
        lookCount = 0;
        stretchCount = 0;
        for (int row = 0, first = 0; row < tile.height; row++) {
            int end = runFinder.find(ids, row, tile.width, first);
            gather(ids, first, end, plan.background());
            first = end + 1;
        }
        shader.begin(plan.stage(), this);
        for (int i = 0; i < lookCount; i++) {
            shade(looksInTile[i], ids);
        }
        shader.flush();
    }

    @Override
    public void accept(Batch batch) {
        int from = 0;
        for (int span = 0; span < batch.spanCount; span++) {
            int length = batch.spanLengths[span];
            System.arraycopy(batch.pixels, from, canvas.pixels, canvas.index(batch.spanStarts[span]), length);
            from += length;
        }
    }

    /** Files one row's runs under their looks, and paints those that show nothing. */
    private void gather(int[] ids, int firstRun, int endRun, int background) {
        int[] starts = runFinder.starts;
        for (int run = firstRun; run < endRun; ) {
            int first = run;
            int look = instances.lookOf(ids[starts[first]]);
            do {
                run++;
            } while (run < endRun && instances.lookOf(ids[starts[run]]) == look);
            if (look >= 0) {
                link(look, (first << 16) | run);
            } else if (look == Visible.NOTHING) {
                canvas.fill(starts[first], starts[run] - starts[first], background);
            }
        }
    }

    private void link(int look, int stretch) {
        if (firstOfLook[look] == END) {
            firstOfLook[look] = stretchCount;
            looksInTile[lookCount++] = look;
        } else {
            nextStretch[lastOfLook[look]] = stretchCount;
        }
        lastOfLook[look] = stretchCount;
        nextStretch[stretchCount] = END;
        stretches[stretchCount++] = stretch;
    }

    private void shade(int look, int[] ids) {
        shader.use(instances.looks.get(look));
        for (int i = firstOfLook[look]; i != END; i = nextStretch[i]) {
            shader.addAll(ids, runFinder.starts, stretches[i] >> 16, stretches[i] & 0xFFFF);
        }
        firstOfLook[look] = END;
    }

    private void reserveLooks(int count) {
        if (count > firstOfLook.length) {
            firstOfLook = new int[2 * count];
            lastOfLook = new int[2 * count];
            looksInTile = new int[2 * count];
            Arrays.fill(firstOfLook, END);
        }
    }
}
