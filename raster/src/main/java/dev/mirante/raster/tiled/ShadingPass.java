package dev.mirante.raster.tiled;

import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Batch;
import dev.mirante.raster.shade.Shader;
import dev.mirante.raster.shade.StoredNormals;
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
    private final StoredNormals normals;
    private final RunFinder runFinder = new RunFinder();

    /** For each stretch, its first run in the upper half and the run after its last in the lower. */
    private final int[] stretches = new int[Visible.AREA];

    /** The stretches of each group that the tile shows, as linked lists. */
    private final int[] nextStretch = new int[Visible.AREA];

    private int stretchCount;
    private int[] firstOfGroup = {};
    private int[] lastOfGroup = {};
    private int[] groupsInTile = {};
    private int groupCount;
    private Canvas canvas = new PixelCanvas();

    ShadingPass(Instances instances, Tile tile, Shader shader, StoredNormals normals) {
        this.normals = normals;
        this.instances = instances;
        this.tile = tile;
        this.shader = shader;
    }

    void draw(FramePlan plan, int[] ids, Canvas to) {
        canvas = to;
        reserveGroups(2 * instances.looks.count());
        groupCount = 0;
        stretchCount = 0;
        for (int row = 0, first = 0; row < tile.height; row++) {
            int end = runFinder.find(ids, row, tile.width, first);
            gather(ids, first, end, plan);
            first = end + 1;
        }
        shader.begin(plan.stage(), this);
        for (int i = 0; i < groupCount; i++) {
            shade(groupsInTile[i], ids);
        }
        shader.flush();
    }

    @Override
    public void accept(Batch batch) {
        int from = 0;
        for (int span = 0; span < batch.spanCount; span++) {
            int length = batch.spanLengths[span];
            canvas.put(batch.shades, from, batch.spanStarts[span], length);
            from += length;
        }
    }

    /** Files one row's runs under their groups, and paints those that show nothing. */
    private void gather(int[] ids, int firstRun, int endRun, FramePlan plan) {
        int[] starts = runFinder.starts;
        for (int run = firstRun; run < endRun; ) {
            int first = run;
            int group = groupAt(ids, starts[first]);
            do {
                run++;
            } while (run < endRun && groupAt(ids, starts[run]) == group);
            if (group >= 0) {
                link(group, (first << 16) | run);
            } else if (group == Visible.NOTHING) {
                canvas.clear(starts[first], starts[run] - starts[first], plan);
            }
        }
    }

    /** Each look has two groups: without stored normals, and with. Ids that are no primitive's are their own groups. */
    private int groupAt(int[] ids, int at) {
        int id = ids[at];
        return id < 0 ? id : 2 * instances.lookOf(id) + (normals.holds(at, id) ? 1 : 0);
    }

    private void link(int group, int stretch) {
        if (firstOfGroup[group] == END) {
            firstOfGroup[group] = stretchCount;
            groupsInTile[groupCount++] = group;
        } else {
            nextStretch[lastOfGroup[group]] = stretchCount;
        }
        lastOfGroup[group] = stretchCount;
        nextStretch[stretchCount] = END;
        stretches[stretchCount++] = stretch;
    }

    private void shade(int group, int[] ids) {
        shader.use(instances.looks.get(group / 2), group % 2 == 1);
        for (int i = firstOfGroup[group]; i != END; i = nextStretch[i]) {
            shader.addAll(ids, runFinder.starts, stretches[i] >> 16, stretches[i] & 0xFFFF);
        }
        firstOfGroup[group] = END;
    }

    private void reserveGroups(int count) {
        if (count > firstOfGroup.length) {
            firstOfGroup = new int[2 * count];
            lastOfGroup = new int[2 * count];
            groupsInTile = new int[2 * count];
            Arrays.fill(firstOfGroup, END);
        }
    }
}
