package dev.mirante.raster.shade;

import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.kernel.Run;
import dev.mirante.raster.kernel.Visible;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers runs of pixels into batches, and hands each on once it is shaded. It serves one thread. */
public final class Shader {
    private static final int SLOT_BITS = 10;
    private static final int GOLDEN_RATIO = 0x9E3779B1;

    private final Tile tile;
    private final Batch batch = new Batch();
    private final BatchShader batchShader;

    /** The planes of recent primitives, by the hash of their id: most show again in the next row. */
    private final Run run = new Run(new float[(Run.PLANE * Batch.MOST_CHANNELS) << SLOT_BITS]);

    private final int[] idInSlot = new int[1 << SLOT_BITS];
    private final int[] anchorOfSlot = new int[1 << SLOT_BITS];
    private final PlaneWriter planeWriter = new PlaneWriter(run.planes);

    private @Nullable Stage stage;
    private @Nullable Look look;
    private Batch.Sink sink = unused -> {};

    public Shader(Tile tile) {
        this.tile = tile;
        batchShader = new BatchShader(batch, tile);
    }

    /** Starts a pass over the tile, which ends with a {@link #flush}. */
    public void begin(Stage newStage, Batch.Sink newSink) {
        stage = newStage;
        sink = newSink;
        look = null;
    }

    /**
     * Adds pixels of a row that show one primitive, and returns the place of the first in the batch.
     *
     * @param id the primitive's number in the frame
     * @param at the first pixel's index in the tile
     */
    public int add(Surface surface, int primitive, int id, int at, int length) {
        Stage current = Objects.requireNonNull(stage);
        if (surface.look != look) {
            changeLook(surface.look, current);
        } else if (batch.size >= Batch.FULL) {
            flush();
        }
        int column = at & (Visible.SIDE - 1);
        int row = at >> Visible.SIDE_BITS;
        int slot = (id * GOLDEN_RATIO) >>> (Integer.SIZE - SLOT_BITS);
        run.firstPlane = slot * Run.PLANE * batch.channelCount;
        if (idInSlot[slot] != id) {
            idInSlot[slot] = id;
            anchorOfSlot[slot] = at;
            planeWriter.face.weights.set(
                    surface.placement, primitive, tile.originX + column * Grid.PIXEL, tile.originY + row * Grid.PIXEL);
            planeWriter.write(surface, current, run.firstPlane);
        }
        run.column = column - (anchorOfSlot[slot] & (Visible.SIDE - 1));
        run.row = row - (anchorOfSlot[slot] >> Visible.SIDE_BITS);
        run.length = length;
        run.destination = batch.size;
        current.kernels.interpolate(run, batch.channels, batch.channelCount);
        batch.extend(at, length);
        return run.destination;
    }

    public void flush() {
        if (batch.size > 0) {
            batchShader.shade(Objects.requireNonNull(look), Objects.requireNonNull(stage));
            sink.accept(batch);
            batch.clear();
        }
    }

    private void changeLook(Look newLook, Stage current) {
        flush();
        look = newLook;
        batch.layOut(newLook, current);
        Arrays.fill(idInSlot, Visible.NOTHING);
    }
}
