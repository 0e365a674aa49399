package dev.mirante.raster.tiled;

import dev.mirante.core.internal.SortKeys;
import dev.mirante.core.render.Visibility;
import dev.mirante.core.scene.Material;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.work.Cancellation;
import dev.mirante.raster.geometry.ScreenTriangle;
import dev.mirante.raster.kernel.Spans;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.Batch;
import dev.mirante.raster.shade.Shader;
import dev.mirante.raster.shade.Tile;
import java.util.Arrays;

/** Lays cut-outs and sorted faces over a shaded tile, in order. Whether such a face shows is known only once shaded. */
final class LayeredPass implements Batch.Sink {
    /** The nearest surface at each sample, blended ones included. */
    final Visible front = new Visible();

    private final Instances instances;
    private final Bins bins;
    private final Visible solid;
    private final Shader shader;
    private final Scanner scanner;
    private final SortKeys addresses = new SortKeys();
    private final Entry entry = new Entry();
    private final ScreenTriangle triangle = new ScreenTriangle();

    /** The nearness and id of each pixel that waits in the shader's batch. */
    private final int[] waitingNearness = new int[Batch.CAPACITY];

    private final int[] waitingIds = new int[Batch.CAPACITY];
    private final float[] waitingMargins = new float[Batch.CAPACITY];
    private final Crossings crossings = new Crossings();
    private Canvas canvas = new PixelCanvas();
    private boolean painting;

    LayeredPass(Instances instances, Bins bins, Tile tile, Visible solid, Shader shader) {
        this.instances = instances;
        this.bins = bins;
        this.solid = solid;
        this.shader = shader;
        scanner = new Scanner(tile);
    }

    /** Takes up a tile's entries, and returns whether there are any. */
    boolean select(int tileNumber) {
        bins.list(tileNumber, false, addresses);
        return addresses.size() > 0;
    }

    void draw(FramePlan plan, Canvas to) {
        canvas = to;
        painting = plan.options().visibility() == Visibility.PAINTER;
        System.arraycopy(solid.nearness, 0, front.nearness, 0, Visible.AREA);
        System.arraycopy(solid.ids, 0, front.ids, 0, Visible.AREA);
        if (!painting && plan.target().wantsColors()) {
            findCrossings();
        }
        shader.begin(plan.stage(), this);
        for (int i = 0; i < addresses.size(); i++) {
            if ((i & 63) == 63) {
                Cancellation.check();
            }
            bins.load(addresses.value(i), entry, triangle);
            scanner.scan(triangle, entry.id);
            for (int row = scanner.spans.top; row < scanner.spans.bottom; row++) {
                addRow(instances.withId(entry.id), scanner.spans, row);
            }
        }
        shader.flush();
        crossings.blendInto(canvas);
    }

    private void findCrossings() {
        boolean any = false;
        for (int i = 0; i < addresses.size(); i++) {
            bins.load(addresses.value(i), entry, triangle);
            if (instances.withId(entry.id).surface.item.isSorted()) {
                if (!any) {
                    crossings.clear();
                }
                any = true;
                Cancellation.check();
                scanner.scan(triangle, entry.id);
                crossings.survey(scanner.spans);
            }
        }
    }

    /** Sends a row to be shaded, less any ends that are hidden. */
    private void addRow(Instance instance, Spans spans, int row) {
        int start = row * Visible.SIDE;
        int from = spans.from[row];
        int to = spans.to[row];
        while (from < to && !solid.yieldsTo(start + from, nearness(spans, from, row), spans.id)) {
            from++;
        }
        while (from < to && !solid.yieldsTo(start + to - 1, nearness(spans, to - 1, row), spans.id)) {
            to--;
        }
        if (from < to) {
            shader.use(instance.surface.look, false);
            int place = shader.add(spans.id, start + from, to - from);
            Arrays.fill(waitingMargins, place, place + to - from, Crossings.marginOf(spans.plane));
            for (int column = from; column < to; column++) {
                waitingNearness[place] = nearness(spans, column, row);
                waitingIds[place++] = spans.id;
            }
        }
    }

    private static int nearness(Spans spans, int column, int row) {
        return SortKeys.ordered(spans.plane.at(column - spans.left, row - spans.top));
    }

    @Override
    public void accept(Batch batch) {
        DrawItem item = instances.withId(waitingIds[0]).surface.item;
        boolean blended = item.alphaMode() == Material.AlphaMode.BLEND;
        boolean opaque = item.alphaMode() == Material.AlphaMode.OPAQUE;
        float leastAlpha = blended ? Float.MIN_VALUE : (float) item.alphaCutoff();
        int i = 0;
        for (int span = 0; span < batch.spanCount; span++) {
            int start = batch.spanStarts[span];
            for (int at = start; at < start + batch.spanLengths[span]; at++, i++) {
                if ((opaque || batch.shades.alpha[i] >= leastAlpha)
                        && solid.yieldsTo(at, waitingNearness[i], waitingIds[i])) {
                    lay(batch, i, at, blended);
                }
            }
        }
    }

    private void lay(Batch batch, int i, int at, boolean blended) {
        if (!blended) {
            canvas.put(batch.shades, i, at, 1);
        } else if (crossings.holds(at)) {
            crossings.add(
                    at, SortKeys.valueOf(waitingNearness[i]), waitingMargins[i], batch.shades, i, canvas.channels());
        } else {
            canvas.blend(batch.shades, i, at);
        }
        if (!blended && !painting) {
            solid.set(at, waitingNearness[i], waitingIds[i]);
        }
        if (painting || front.yieldsTo(at, waitingNearness[i], waitingIds[i])) {
            front.set(at, waitingNearness[i], waitingIds[i]);
        }
    }
}
