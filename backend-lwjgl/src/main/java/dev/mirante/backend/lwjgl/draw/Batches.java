package dev.mirante.backend.lwjgl.draw;

import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.spi.DrawList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Groups the items of a draw list that one call can draw as instances, in the order in which each first appears. */
final class Batches {
    /** Items of one mesh in one material, all mirrored or none. Their instances are next to each other. */
    static final class Batch {
        DrawItem model;
        int first;
        int count;

        Batch(DrawItem model) {
            this.model = model;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Batch batch
                    && model.mesh().equals(batch.model.mesh())
                    && model.material().equals(batch.model.material())
                    && model.isMirrored() == batch.model.isMirrored()
                    && model.receivesShadows() == batch.model.receivesShadows();
        }

        @Override
        public int hashCode() {
            return 31 * model.mesh().hashCode() + model.material().hashCode();
        }
    }

    private final Map<Batch, Batch> known = new HashMap<>();
    private final List<Batch> batches = new ArrayList<>();
    private final List<Batch> batchOfItem = new ArrayList<>();
    private int[] instanceOfItem = {};

    /** Replaces the batches with those of another frame. */
    void group(DrawList items) {
        known.clear();
        batches.clear();
        batchOfItem.clear();
        if (instanceOfItem.length < items.size()) {
            instanceOfItem = Arrays.copyOf(instanceOfItem, 2 * items.size());
        }
        Batch spare = null;
        for (int i = 0; i < items.size(); i++) {
            spare = spare != null ? spare : new Batch(items.get(i));
            spare.model = items.get(i);
            Batch batch = known.putIfAbsent(spare, spare);
            if (batch == null) {
                batch = spare;
                batches.add(batch);
                spare = null;
            }
            batchOfItem.add(batch);
            instanceOfItem[i] = batch.count++;
        }
        int instances = 0;
        for (Batch batch : batches) {
            batch.first = instances;
            instances += batch.count;
        }
    }

    List<Batch> all() {
        return batches;
    }

    Batch of(int item) {
        return batchOfItem.get(item);
    }

    int instanceOf(int item) {
        return of(item).first + instanceOfItem[item];
    }
}
