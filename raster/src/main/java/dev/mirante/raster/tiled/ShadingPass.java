package dev.mirante.raster.tiled;

import dev.mirante.raster.kernel.Kernels;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Batch;
import dev.mirante.raster.shade.Shader;
import dev.mirante.raster.shade.Tile;
import java.util.Arrays;

/** Shades what a visibility buffer shows. Runs of one primitive are gathered look by look, to make long batches. */
final class ShadingPass implements Batch.Sink {
    /** An id for a pixel that has its colour already. */
    static final int DONE = -2;

    private static final int END = -1;

    private final Instances instances;
    private final Tile tile;
    private final Shader shader;
    private final int[] starts = new int[Visible.SIDE + 1 + Kernels.OVERRUN];

    /** For each run, its first pixel in the upper half and its length in the lower. */
    private final int[] runs = new int[Visible.AREA];

    /** The runs of each look that the tile shows, as linked lists. */
    private final int[] nextRun = new int[Visible.AREA];

    private int[] firstRunOfLook = {};
    private int[] lastRunOfLook = {};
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
        gatherRuns(plan, ids);
        shader.begin(plan.stage(), this);
        for (int i = 0; i < lookCount; i++) {
            int look = looksInTile[i];
            for (int run = firstRunOfLook[look]; run != END; run = nextRun[run]) {
                int at = runs[run] >> 16;
                Instance instance = instances.withId(ids[at]);
                shader.add(instance.surface, ids[at] - instance.firstId, ids[at], at, runs[run] & 0xFFFF);
            }
            firstRunOfLook[look] = END;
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

    private void gatherRuns(FramePlan plan, int[] ids) {
        reserveLooks(instances.looks.count());
        lookCount = 0;
        int runCount = 0;
        for (int row = 0; row < tile.height; row++) {
            int count = plan.stage().kernels.findRuns(ids, row * Visible.SIDE, row * Visible.SIDE + tile.width, starts);
            for (int i = 0; i < count; i++) {
                int at = starts[i];
                int length = starts[i + 1] - at;
                if (ids[at] >= 0) {
                    runs[runCount] = (at << 16) | length;
                    link(runCount++, instances.withId(ids[at]).surface.look.number);
                } else if (ids[at] == Visible.NOTHING) {
                    canvas.fill(at, length, plan.background());
                }
            }
        }
    }

    private void link(int run, int look) {
        if (firstRunOfLook[look] == END) {
            firstRunOfLook[look] = run;
            looksInTile[lookCount++] = look;
        } else {
            nextRun[lastRunOfLook[look]] = run;
        }
        lastRunOfLook[look] = run;
        nextRun[run] = END;
    }

    private void reserveLooks(int count) {
        if (count > firstRunOfLook.length) {
            firstRunOfLook = new int[2 * count];
            lastRunOfLook = new int[2 * count];
            looksInTile = new int[2 * count];
            Arrays.fill(firstRunOfLook, END);
        }
    }
}
