package dev.mirante.raster.shade;

import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.scene.TextureMap;
import dev.mirante.core.spi.Mipmaps;
import dev.mirante.raster.kernel.Sums;
import dev.mirante.raster.kernel.TextureKernels;
import dev.mirante.raster.kernel.Triples;

/** Reads a texture for each pixel of a batch. Values count {@link #UNIT}s, and last until the next call. */
final class Sampler {
    static final float UNIT = Sums.UNIT;

    private final Batch batch;
    private final Sums sums = new Sums(Batch.CAPACITY);
    private final Triples values = new Triples(Batch.CAPACITY);

    Sampler(Batch batch) {
        this.batch = batch;
    }

    /** Returns red, green and blue, or those of them that the slot uses. */
    Triples sample(Look look, Slot slot, Stage stage) {
        sums.begin(slot == Slot.METALLIC_ROUGHNESS ? 1 : 0, slot == Slot.OCCLUSION ? 1 : 3, batch.size);
        return sample(
                look, look.map(slot), Mipmaps.isColor(slot) ? Texels.Content.COLOR : Texels.Content.NUMBERS, stage);
    }

    float[] sampleAlpha(Look look, Stage stage) {
        sums.begin(0, 1, batch.size);
        return sample(look, look.map(Slot.BASE_COLOR), Texels.Content.ALPHA, stage).x;
    }

    private Triples sample(Look look, TextureMap map, Texels.Content content, Stage stage) {
        TextureKernels kernels = stage.kernels.textures();
        int[] texels = Texels.of(map, content).values;
        Footprints footprints = batch.footprints(look.placingOf(map));
        kernels.addTaps(texels, footprints.finer, sums);
        if (footprints.blendsLevels) {
            kernels.addTaps(texels, footprints.coarser, sums);
        }
        kernels.finish(sums, values);
        return values;
    }
}
