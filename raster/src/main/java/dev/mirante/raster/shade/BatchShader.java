package dev.mirante.raster.shade;

import dev.mirante.core.lanes.Lanes;
import dev.mirante.core.scene.Material;
import dev.mirante.raster.kernel.Triples;
import java.util.function.BiPredicate;

/** Takes a batch from its runs to colours, by those steps that its look needs. */
final class BatchShader {
    /**
     * One pass over the batch. The JIT cannot inline a call with so many targets, and so compiles each step by itself
     * and soon, where one method for all of them would take it seconds.
     */
    @FunctionalInterface
    private interface Step {
        void run(Look look, Stage stage);
    }

    private record Rule(BiPredicate<Look, Stage> isNeeded, Step step) {}

    private final Batch batch;
    private final PlaneCache planes;
    private final Lanes lanes = new Lanes(Batch.CAPACITY);
    private final Rule[] rules;
    private final Step[] steps;
    private int stepCount;
    private boolean normalsAreStored;

    BatchShader(Batch batch, Tile tile, Surfaces surfaces, StoredNormals stored) {
        this.batch = batch;
        planes = new PlaneCache(batch, tile, surfaces);
        Sampler sampler = new Sampler(batch);
        ViewerDirections viewer = new ViewerDirections(batch, tile);
        Triples colors = new Triples(batch.shades.light);
        BiPredicate<Look, Stage> byPlanes = (look, stage) -> !normalsAreStored && batch.channelCount > 0;
        BiPredicate<Look, Stage> mapped = (look, stage) -> !look.placings.isEmpty();
        rules = new Rule[] {
            new Rule(byPlanes, (look, stage) -> planes.findRecords()),
            new Rule(byPlanes, planes::writePlanes),
            new Rule(byPlanes, this::interpolate),
            new Rule((look, stage) -> normalsAreStored, (look, stage) -> stored.copyTo(batch)),
            new Rule((look, stage) -> look.needsWeightSum, this::divide),
            new Rule(mapped, this::findTaps),
            new Rule(mapped, sampler::sample),
            new Rule((look, stage) -> look.recipe.viewer, (look, stage) -> viewer.find(stage)),
            new Rule((look, stage) -> true, (look, stage) -> lanes.run(look.ofPixels, batch.size)),
            new Rule(
                    (look, stage) -> stage.encodes,
                    (look, stage) -> stage.kernels.encode(colors, batch.size, batch.shades.pixels))
        };
        steps = new Step[rules.length];
    }

    /** Gets ready for batches of another look, or at another place. */
    void prepare(Look look, Stage stage, boolean stored) {
        normalsAreStored = stored;
        batch.layOut(look);
        planes.clear();
        connect(look);
        stepCount = 0;
        for (Rule rule : rules) {
            if (rule.isNeeded().test(look, stage)) {
                steps[stepCount++] = rule.step();
            }
        }
    }

    void shade(Look look, Stage stage) {
        for (int i = 0; i < stepCount; i++) {
            steps[i].run(look, stage);
        }
    }

    /** Gives the look's routine the batch's arrays. */
    private void connect(Look look) {
        Recipe recipe = look.recipe;
        lanes.load(recipe.ofPixels);
        int register = 0;
        for (int i = 0; i < recipe.varyings.size(); i++) {
            lanes.give(register++, batch.arrayOf(recipe.varyings.get(i), recipe));
        }
        boolean hasAlpha = look.item.alphaMode() != Material.AlphaMode.OPAQUE;
        for (int i = 0, channel = 0; i < recipe.results; i++) {
            lanes.give(register++, hasAlpha && i == 3 ? batch.shades.alpha : batch.shades.light[channel++]);
        }
    }

    /** There are at least three channels. The last three may overlap those before. */
    private void interpolate(Look look, Stage stage) {
        for (int channel = 0; channel < batch.channelCount; channel += 3) {
            stage.kernels.interpolate(batch.runs, batch.channels, Math.min(channel, batch.channelCount - 3));
        }
    }

    /** Corrects for perspective. */
    private void divide(Look look, Stage stage) {
        int n = batch.size;
        float[] perSum = batch.weightSum;
        Loops.invert(perSum, n);
        for (int channel = batch.firstDivided; channel < batch.endDivided; channel++) {
            Loops.multiply(batch.channels[channel], perSum, n);
        }
        for (int i = 0; i < look.placings.size(); i++) {
            batch.footprints(i).locate(look.placings.get(i), perSum, n);
        }
    }

    private void findTaps(Look look, Stage stage) {
        for (int i = 0; i < look.placings.size(); i++) {
            batch.footprints(i).findTaps(look.placings.get(i), stage.kernels.textures());
        }
    }
}
