package dev.mirante.raster.shade;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers runs of pixels into batches, and hands each on once it is shaded. It serves one thread. */
public final class Shader {
    private final Batch batch = new Batch();
    private final BatchShader batchShader;
    private @Nullable Stage stage;
    private @Nullable Look look;
    private boolean normalsAreStored;
    private Batch.Sink sink = unused -> {};

    public Shader(Tile tile, Surfaces surfaces, StoredNormals stored) {
        batchShader = new BatchShader(batch, tile, surfaces, stored);
    }

    /** Starts a pass over the tile, which ends with a {@link #flush}. */
    public void begin(Stage newStage, Batch.Sink newSink) {
        stage = newStage;
        sink = newSink;
        look = null;
    }

    /** Says which look the next runs have, and whether their normals are among the {@link StoredNormals}. */
    public void use(Look next, boolean stored) {
        if (next != look || stored != normalsAreStored) {
            flush();
            look = next;
            normalsAreStored = stored;
            batchShader.prepare(next, Objects.requireNonNull(stage), stored);
        }
    }

    /**
     * Adds pixels of a row that show one primitive, and returns the place of the first in the batch.
     *
     * @param id the primitive's number in the frame
     * @param at the first pixel's index in the tile
     */
    public int add(int id, int at, int length) {
        makeRoom();
        return batch.add(id, at, length);
    }

    /** Adds some runs that follow each other in a row, given the tile's ids and where each run starts. */
    public void addAll(int[] ids, int[] starts, int firstRun, int endRun) {
        makeRoom();
        batch.addAll(ids, starts, firstRun, endRun);
    }

    private void makeRoom() {
        if (batch.size >= Batch.FULL) {
            flush();
        }
    }

    public void flush() {
        if (batch.size > 0) {
            batchShader.shade(Objects.requireNonNull(look), Objects.requireNonNull(stage));
            sink.accept(batch);
            batch.clear();
        }
    }
}
