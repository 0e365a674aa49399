package dev.mirante.raster.shade;

import dev.mirante.core.scene.Material;
import dev.mirante.core.spi.DrawItem;
import dev.mirante.core.surface.SurfaceJob;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The looks of one frame. The fewer there are, the longer the batches. */
public final class Looks {
    /** A material that founded no look is compared with this many of the latest. */
    private static final int MOST_COMPARED = 8;

    private final List<Look> looks = new ArrayList<>();
    private final IdentityHashMap<Material, Look> byFounder = new IdentityHashMap<>();
    private int count;

    public void clear() {

        byFounder.clear();
        count = 0;
    }

    public int count() {
        return count;
    }

    public Look get(int number) {
        return looks.get(number);
    }

    public Look of(DrawItem item) {
        Look founded = byFounder.get(item.material());
        if (founded != null && founded.admit(item)) {
            return founded;
        }
        for (int i = count - 1; i >= Math.max(0, count - MOST_COMPARED); i--) {
            if (looks.get(i).admit(item)) {
                return looks.get(i);
            }
        }
        if (count == looks.size()) {
            looks.add(new Look(count));
        }
        Look look = looks.get(count++);
        look.set(item);
        byFounder.put(item.material(), look);
        return look;
    }

    /** Makes the looks ready for batches, once all items have one. */
    public void complete(SurfaceJob job, Recipes recipes) {
        looks.subList(count, looks.size()).clear();
        for (int i = 0; i < count; i++) {
            recipes.complete(looks.get(i), job);
        }
    }
}
