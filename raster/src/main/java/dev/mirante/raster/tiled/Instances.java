package dev.mirante.raster.tiled;

import dev.mirante.core.MiranteException;
import dev.mirante.core.mesh.MeshArrays;
import dev.mirante.core.render.Cull;
import dev.mirante.core.scene.Material;
import dev.mirante.core.scene.Mesh;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.spi.FaceOrder;
import dev.mirante.core.work.Workers;
import dev.mirante.raster.shade.Look;
import dev.mirante.raster.shade.Looks;
import dev.mirante.raster.shade.Recipes;
import dev.mirante.raster.shade.Surface;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/**
 * The instances of a frame, and the numbering of their primitives. An instance is <em>solid</em> if a depth buffer can
 * settle where it shows before it is shaded. Cut-outs and sorted faces are <em>layered</em> over the solid ones.
 */
final class Instances {
    /** Each instance's ids begin a new block, so that a short table leads from an id to its instance. */
    private static final int BLOCK_BITS = 7;

    private static final int PLACED_PER_JOB = 512;

    final FaceOrder sortedFaces = new FaceOrder();
    final Looks looks = new Looks();

    int solidClusters;
    int cutOuts;

    private final DrawList items = new DrawList();
    private Instance[] instances = {};
    private int[] posedItems = {};
    private int[] indexByBlock = {};
    private int[] lookByBlock = {};

    void collect(FramePlan plan, Recipes recipes, Workers workers) {
        plan.job().collect(items);
        skin(workers);
        sortedFaces.sort(items);
        // Spare instances would keep the meshes of earlier scenes alive.
        if (instances.length < size() || instances.length > 4 * size()) {
            instances = Arrays.copyOf(instances, size() + size() / 4);
        }
        looks.clear();
        number();
        looks.complete(plan.job(), recipes);
        workers.run((size() + PLACED_PER_JOB - 1) / PLACED_PER_JOB, (worker, job) -> {
            for (int i = job * PLACED_PER_JOB; i < Math.min(size(), (job + 1) * PLACED_PER_JOB); i++) {
                instances[i].surface.place(plan.screen());
            }
        });
    }

    /** Posed meshes are skinned by whichever thread first reads them, so the workers do. */
    private void skin(Workers workers) {
        int posed = 0;
        for (int i = 0; i < size(); i++) {
            if (Clusters.isPosed(items.get(i).mesh())) {
                posedItems = posed < posedItems.length ? posedItems : Arrays.copyOf(posedItems, 2 * posed + 8);
                posedItems[posed++] = i;
            }
        }
        if (posed > 1) {
            workers.run(posed, (worker, job) -> {
                DrawItem item = items.get(posedItems[job]);
                MeshArrays.values(item.mesh(), Mesh.Attribute.POSITION);
                clustersOf(item);
            });
        }
    }

    int size() {
        return items.size();
    }

    Instance get(int index) {
        return instances[index];
    }

    Instance withId(int id) {
        return instances[indexByBlock[id >> BLOCK_BITS]];
    }

    int lookOf(int id) {
        return lookByBlock[id >> BLOCK_BITS];
    }

    /** Returns the index of the last instance whose first cluster or cut-out is not beyond a number. */
    int find(ToIntFunction<Instance> first, int number) {
        int low = 0;
        for (int high = size(); high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (first.applyAsInt(instances[middle]) <= number) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static boolean isSolid(DrawItem item) {
        return !item.isSorted() && item.alphaMode() == Material.AlphaMode.OPAQUE;
    }

    static boolean isCutOut(DrawItem item) {
        return !item.isSorted() && item.alphaMode() == Material.AlphaMode.MASK;
    }

    private void number() {
        solidClusters = 0;
        cutOuts = 0;
        int blocks = 0;
        for (int i = 0; i < size(); i++) {
            DrawItem item = items.get(i);
            Instance instance = prepare(i, item, looks.of(item));
            instance.surface.firstId = blocks << BLOCK_BITS;
            instance.firstCluster = solidClusters;
            instance.firstCutOut = cutOuts;
            blocks = claimBlocks(blocks, item.mesh().primitiveCount(), i);
            solidClusters += isSolid(item) ? instance.clusters.count() : 0;
            cutOuts += isCutOut(item) ? item.mesh().primitiveCount() : 0;
        }
    }

    private Instance prepare(int index, DrawItem item, Look look) {
        Clusters clusters = index > 0 && hasSameClusters(items.get(index - 1), item)
                ? instances[index - 1].clusters
                : clustersOf(item);
        if (instances[index] == null) {
            instances[index] = new Instance(new Surface(item, look), clusters);
        }
        Instance instance = instances[index];
        instance.surface.set(item, look);
        if (instance.clusters != clusters) {
            instance.clusters = clusters;
        }
        return instance;
    }

    private static boolean hasSameClusters(DrawItem before, DrawItem item) {
        return before.mesh() == item.mesh() && before.cull() == item.cull() && isSolid(before);
    }

    private static Clusters clustersOf(DrawItem item) {
        Clusters clusters = Clusters.of(item.mesh());
        if (isSolid(item)) {
            clusters.refresh(item.mesh(), item.cull() != Cull.NONE);
        }
        return clusters;
    }

    private int claimBlocks(int first, int primitives, int index) {
        int end = first + ((primitives - 1) >> BLOCK_BITS) + 1;
        if (end > Integer.MAX_VALUE >> BLOCK_BITS) {
            throw new MiranteException("the view holds more primitives than the rasterizer can number");
        }
        if (end > indexByBlock.length) {
            indexByBlock = Arrays.copyOf(indexByBlock, 2 * end);
            lookByBlock = Arrays.copyOf(lookByBlock, 2 * end);
        }
        for (int block = first; block < end; block++) {
            indexByBlock[block] = index;
            lookByBlock[block] = instances[index].surface.look.number;
        }
        return end;
    }
}
