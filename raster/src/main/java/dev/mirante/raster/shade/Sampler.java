package dev.mirante.raster.shade;

import dev.mirante.core.scene.TextureMap;
import dev.mirante.raster.kernel.Sums;
import dev.mirante.raster.kernel.TextureKernels;

/** Reads a look's maps for each pixel of a batch. */
final class Sampler {
    private final Batch batch;
    private final Sums sums = new Sums(Batch.CAPACITY);

    Sampler(Batch batch) {
        this.batch = batch;
    }

    void sample(Look look, Stage stage) {
        TextureKernels kernels = stage.kernels.textures();
        for (int i = 0; i < look.recipe.readings.size(); i++) {
            Recipe.Reading reading = look.recipe.readings.get(i);
            TextureMap map = look.mapOf(i);
            Texels.Content content = reading.alpha
                    ? Texels.Content.ALPHA
                    : reading.texel.isColor() ? Texels.Content.COLOR : Texels.Content.NUMBERS;
            int[] texels = Texels.of(map, content).values;
            Footprints footprints = batch.footprints(look.placingOf(map));
            sums.begin(reading.firstChannel, reading.endChannel, batch.size);
            kernels.addTaps(texels, footprints.finer, sums);
            if (footprints.blendsLevels) {
                kernels.addTaps(texels, footprints.coarser, sums);
            }
            kernels.finish(sums, batch.texels(i));
        }
    }
}
