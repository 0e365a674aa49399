package dev.mirante.raster.shade;

import dev.mirante.raster.kernel.Prefetcher;
import dev.mirante.raster.kernel.Runs;
import dev.mirante.raster.kernel.Visible;

/** Gives each run of a batch its primitive's planes. Those of recent primitives are kept: most show in several rows. */
final class PlaneCache {
    /** Once it holds more primitives than this, the cache starts afresh with the next batch. */
    private static final int KEPT = 1024;

    private static final int MOST_RECORDS = KEPT + Batch.CAPACITY;

    private static final int SLOT_BITS = 12;
    private static final int GOLDEN_RATIO = 0x9E3779B1;

    private final Batch batch;
    private final Tile tile;
    private final Surfaces surfaces;
    private final PlaneWriter writer;

    /** By the hash of an id, the record that was last made for such a hash. It may be out of date. */
    private final short[] recordInSlot = new short[1 << SLOT_BITS];

    /** Each record's primitive, and the index in the tile of the pixel where its planes are anchored. */
    private final int[] ids = new int[MOST_RECORDS + 1];

    private final int[] anchors = new int[MOST_RECORDS + 1];
    private final Prefetcher prefetcher = new Prefetcher();
    private final int[] vertices = new int[2 * Batch.CAPACITY];
    private int count;
    private int written;

    PlaneCache(Batch batch, Tile tile, Surfaces surfaces) {
        this.batch = batch;
        this.tile = tile;
        this.surfaces = surfaces;
        writer = new PlaneWriter();
    }

    void clear() {
        count = 0;
        written = 0;
    }

    /** Finds or makes a record for each run. It does not branch, since a dense mesh misses half of the time. */
    void findRecords() {
        if (count > KEPT) {
            clear();
        }
        Runs runs = batch.runs;
        int floats = Runs.PLANE * batch.channelCount;
        int next = count;
        for (int run = 0; run < runs.count; run++) {
            int id = batch.runIds[run];
            int at = batch.runPixels[run];
            int slot = (id * GOLDEN_RATIO) >>> (Integer.SIZE - SLOT_BITS);
            int known = recordInSlot[slot];
            int difference = ids[known] ^ id;
            int missed = (difference | -difference | (next - 1 - known)) >> 31;
            int record = known ^ ((known ^ next) & missed);
            ids[next] = id;
            anchors[next] = at;
            next -= missed;
            recordInSlot[slot] = (short) record;
            runs.firstPlanes[run] = record * floats;
            runs.columns[run] = (at & (Visible.SIDE - 1)) - (anchors[record] & (Visible.SIDE - 1));
            runs.rows[run] = (at >> Visible.SIDE_BITS) - (anchors[record] >> Visible.SIDE_BITS);
        }
        count = next;
    }

    /** Works out the planes of the new records. */
    void writePlanes(Look look, Stage stage) {
        prefetch();
        int floats = Runs.PLANE * batch.channelCount;
        if (batch.runs.planes.length < MOST_RECORDS * floats) {
            batch.runs.planes = new float[MOST_RECORDS * floats];
        }
        if (look.recipe.corners > 0) {
            for (int record = written; record < count; record++) {
                writer.takeCorners(weigh(record), record - written, stage);
            }
            writer.shadeCorners(look, count - written);
        }
        writer.planes = batch.runs.planes;
        for (int record = written; record < count; record++) {
            writer.write(weigh(record), record - written, record * floats);
        }
        written = count;
    }

    /** Gives the writer the weights of a record's primitive, and returns that one's surface. */
    private Surface weigh(int record) {
        Surface surface = surfaces.withId(ids[record]);
        writer.weights.set(
                surface.placement,
                ids[record] - surface.firstId,
                tile.xOf(anchors[record] & (Visible.SIDE - 1)),
                tile.yOf(anchors[record] >> Visible.SIDE_BITS));
        return surface;
    }

    /** Fetches the new primitives' indices, and then their normals, for each stretch of records of one surface. */
    private void prefetch() {
        for (int record = written; record < count; ) {
            Surface surface = surfaces.withId(ids[record]);
            int[] indices = surface.placement.indices;
            int corners = surface.placement.corners;
            int primitives = indices.length / corners;
            int listed = 0;
            for (; record < count && Integer.compareUnsigned(ids[record] - surface.firstId, primitives) < 0; record++) {
                int first = corners * (ids[record] - surface.firstId);
                vertices[listed++] = indices[first];
                vertices[listed++] = indices[first + corners - 1];
            }
            if (surface.normals.length > 0) {
                prefetcher.loadTriples(surface.normals, vertices, 0, listed);
            }
        }
    }
}
