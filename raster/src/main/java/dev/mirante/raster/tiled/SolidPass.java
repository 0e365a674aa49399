package dev.mirante.raster.tiled;

import dev.mirante.core.internal.SortKeys;
import dev.mirante.core.render.Stages;
import dev.mirante.core.work.Cancellation;
import dev.mirante.raster.geometry.Assembler;
import dev.mirante.raster.geometry.Placement;
import dev.mirante.raster.geometry.ScreenVertices;
import dev.mirante.raster.kernel.Prefetcher;
import dev.mirante.raster.kernel.Visible;
import dev.mirante.raster.shade.StoredNormals;
import dev.mirante.raster.shade.Tile;
import java.util.Arrays;

/** Finds the nearest solid primitive at each sample of a tile. Entries come front to back, and hidden ones are skipped. */
final class SolidPass {
    private static final int BLOCK_BITS = 3;
    private static final int BLOCK = 1 << BLOCK_BITS;
    private static final int BLOCKS_ACROSS = Visible.SIDE / BLOCK;

    /** Interpolation can overshoot the nearest corner by a few units in the last place. */
    private static final int ROUNDING = 16;

    /** A cluster's normals are stored if its bounds hold at most so many pixels for each triangle. */
    private static final int DENSE = 24;

    private final Instances instances;
    private final Bins bins;
    private final Tile tile;
    private final Visible visible;
    private final StoredNormals normals;
    private final TriangleFiller filler;
    private final Assembler assembler;
    private final SortKeys addresses = new SortKeys();
    private final Prefetcher prefetcher = new Prefetcher();
    private final Entry entry = new Entry();
    private final ScreenVertices vertices = new ScreenVertices(Clusters.MOST_VERTICES);

    /** No sample of a block is farther than this. It is brought up to date only when an entry is tested. */
    private final int[] farthest = new int[BLOCKS_ACROSS * BLOCKS_ACROSS];

    private int assembledId;

    SolidPass(Stages stages, Instances instances, Bins bins, Tile tile, Visible visible, StoredNormals normals) {
        this.normals = normals;
        this.instances = instances;
        this.bins = bins;
        this.tile = tile;
        this.visible = visible;
        filler = new TriangleFiller(tile, visible, normals);
        assembler = new Assembler(stages, piece -> {
            filler.next().set(piece);
            filler.add(assembledId);
        });
    }

    /** Takes up a tile's entries, and returns whether there are any. */
    boolean select(int tileNumber) {
        bins.list(tileNumber, true, addresses);
        return addresses.size() > 0;
    }

    void draw(FramePlan plan) {
        filler.kernels = plan.stage().kernels;
        clear();
        for (int i = 0; i < addresses.size(); i++) {
            if ((i & 1023) == 1023) {
                Cancellation.check();
            }
            bins.load(addresses.value(i), entry, filler.next());
            if (isHidden()) {
                continue;
            }
            if (entry.cluster == Entry.NO_CLUSTER) {
                filler.add(entry.id);
                filler.flush(false);
            } else {
                drawCluster(instances.withId(entry.id), entry.cluster, plan);
            }
        }
    }

    private void clear() {
        normals.clear();
        Arrays.fill(farthest, Integer.MIN_VALUE);
        Arrays.fill(visible.ids, 0, tile.height * Visible.SIDE, Visible.NOTHING);
        Arrays.fill(visible.nearness, 0, tile.height * Visible.SIDE, Integer.MIN_VALUE);
    }

    private void drawCluster(Instance instance, int cluster, FramePlan plan) {
        Clusters clusters = instance.clusters;
        Placement mesh = instance.surface.placement;
        int first = clusters.firstPrimitive[cluster];
        int end = clusters.firstPrimitive[cluster + 1];
        if (mesh.corners < 3) {
            for (int i = first; i < end; i++) {
                assembledId = instance.surface.firstId + clusters.primitives[i];
                assembler.assemble(plan.screen(), mesh, clusters.primitives[i]);
            }
            filler.flush(false);
            return;
        }
        prefetcher.loadLists(clusters.corners, clusters.primitives, first, end);
        instance.project(cluster, vertices);
        long pixels = (entry.right - entry.left + 1L) * (entry.bottom - entry.top + 1);
        boolean storing = pixels <= (long) DENSE * (end - first) && StoredNormals.suffice(instance.surface);
        if (storing) {
            clusters.normals.fetch(cluster, normals.atVertices);
            normals.turn(instance.surface, clusters.vertexCount(cluster));
            if (!plan.screen().view.isParallel()) {
                normals.divideByW(vertices, clusters.vertexCount(cluster));
            }
        }
        addTriangles(instance, first, end);
        filler.flush(storing);
    }

    private void addTriangles(Instance instance, int first, int end) {
        char[] corners = instance.clusters.corners;
        Placement mesh = instance.surface.placement;
        for (int i = first; i < end; i++) {
            if (filler.next().setUnlessCulled(vertices, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2], mesh)) {
                filler.add(instance.surface.firstId + instance.clusters.primitives[i]);
            }
        }
    }

    private boolean isHidden() {
        int nearest = entry.nearest + ROUNDING;
        int left = Math.max(0, entry.left - tile.left) >> BLOCK_BITS;
        int right = Math.min(tile.width - 1, entry.right - tile.left) >> BLOCK_BITS;
        int bottom = Math.min(tile.height - 1, entry.bottom - tile.top) >> BLOCK_BITS;
        for (int row = Math.max(0, entry.top - tile.top) >> BLOCK_BITS; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                if (farthest[row * BLOCKS_ACROSS + column] <= nearest && !isBlockNearer(column, row, nearest)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isBlockNearer(int blockColumn, int blockRow, int nearness) {
        int columns = Math.min(BLOCK, tile.width - blockColumn * BLOCK);
        int least = Integer.MAX_VALUE;
        for (int row = blockRow * BLOCK; row < Math.min(tile.height, (blockRow + 1) * BLOCK); row++) {
            int first = row * Visible.SIDE + blockColumn * BLOCK;
            for (int column = 0; column < BLOCK; column++) {
                least = Math.min(least, visible.nearness[first + Math.min(column, columns - 1)]);
            }
            if (least <= nearness) {
                return false;
            }
        }
        farthest[blockRow * BLOCKS_ACROSS + blockColumn] = least;
        return true;
    }
}
