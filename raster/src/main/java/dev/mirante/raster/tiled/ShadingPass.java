package dev.mirante.raster.tiled;

import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Batch;
import dev.mirante.raster.shade.Shader;
import dev.mirante.raster.shade.Tile;
import java.util.Arrays;

/**
 * Shades what a visibility buffer shows, look by look to make long batches. Runs of the first look that is met go
 * straight to the shader, and the others wait in lists.
 */
final class ShadingPass implements Batch.Sink {
    /** An id for a pixel that has its colour already. */
    static final int DONE = -2;

    private static final int END = -1;

    private final Instances instances;
    private final Tile tile;
    private final Shader shader;
    private final RunFinder runFinder = new RunFinder();

    /** For each waiting run, its first pixel in the upper half and its length in the lower. */
    private final int[] runs = new int[Visible.AREA];

    private final int[] nextRun = new int[Visible.AREA];
    private int runCount;
    private int[] firstRunOfLook = {};
    private int[] lastRunOfLook = {};
    private int[] waitingLooks = {};
    private int waitingLookCount;
    private int firstLook;
    private Canvas canvas = new Canvas(new int[0]);

    ShadingPass(Instances instances, Tile tile, Shader shader) {
        this.instances = instances;
        this.tile = tile;
        this.shader = shader;
    }

    void draw(FramePlan plan, int[] ids, Canvas to) {
        canvas = to;
        reserveLooks(instances.looks.count());
        firstLook = END;
        waitingLookCount = 0;
        runCount = 0;
        shader.begin(plan.stage(), this);
        for (int row = 0; row < tile.height; row++) {
            int count = runFinder.find(ids, row * Visible.SIDE, row * Visible.SIDE + tile.width);
            sortRuns(ids, count, plan.background());
            shader.flushIfFull();
        }
        for (int i = 0; i < waitingLookCount; i++) {
            addWaitingRuns(waitingLooks[i], ids);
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

    private void sortRuns(int[] ids, int count, int background) {
        int[] starts = runFinder.starts;
        for (int i = 0; i < count; i++) {
            int at = starts[i];
            int length = starts[i + 1] - at;
            int id = ids[at];
            if (id >= 0) {
                int look = instances.lookOf(id);
                if (firstLook == END) {
                    firstLook = look;
                    shader.use(instances.looks.get(look));
                }
                if (look == firstLook) {
                    shader.add(id, at, length);
                } else {
                    link(look, (at << 16) | length);
                }
            } else if (id == Visible.NOTHING) {
                canvas.fill(at, length, background);
            }
        }
    }

    private void link(int look, int run) {
        if (firstRunOfLook[look] == END) {
            firstRunOfLook[look] = runCount;
            waitingLooks[waitingLookCount++] = look;
        } else {
            nextRun[lastRunOfLook[look]] = runCount;
        }
        lastRunOfLook[look] = runCount;
        nextRun[runCount] = END;
        runs[runCount++] = run;
    }

    private void addWaitingRuns(int look, int[] ids) {
        shader.use(instances.looks.get(look));
        for (int run = firstRunOfLook[look]; run != END; run = nextRun[run]) {
            int at = runs[run] >> 16;
            shader.add(ids[at], at, runs[run] & 0xFFFF);
            shader.flushIfFull();
        }
        firstRunOfLook[look] = END;
    }

    private void reserveLooks(int count) {
        if (count > firstRunOfLook.length) {
            firstRunOfLook = new int[2 * count];
            lastRunOfLook = new int[2 * count];
            waitingLooks = new int[2 * count];
            Arrays.fill(firstRunOfLook, END);
        }
    }
}
