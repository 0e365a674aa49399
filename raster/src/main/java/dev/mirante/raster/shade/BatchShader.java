package dev.mirante.raster.shade;

import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.raster.kernel.Triples;
import java.util.Arrays;
import java.util.function.Predicate;

/** Takes a batch from its runs to pixels, by those steps that its look needs. */
final class BatchShader {
    /**
     * One pass over the batch. The JIT cannot inline a call with so many targets, and so compiles each step by itself
     * and soon, where one method for all of them would take it seconds.
     */
    @FunctionalInterface
    private interface Step {
        void run(Look look, Stage stage);
    }

    private record Rule(Predicate<Look> isNeeded, Step step) {}

    private final Batch batch;
    private final PlaneCache planes;
    private final Sampler sampler;
    private final ViewerDirections viewer;
    private final float[] spare = new float[Batch.CAPACITY];
    private final Rule[] rules;
    private final Step[] steps;
    private int stepCount;
    private boolean normalsAreStored;

    BatchShader(Batch batch, Tile tile, Surfaces surfaces, StoredNormals stored) {
        this.batch = batch;
        planes = new PlaneCache(batch, tile, surfaces);
        sampler = new Sampler(batch);
        viewer = new ViewerDirections(batch, tile);
        Incidence incidence = new Incidence(batch);
        Predicate<Look> always = look -> true;
        Predicate<Look> byPlanes = look -> !normalsAreStored;
        Predicate<Look> lit = look -> look.shading != Shading.UNLIT;
        Predicate<Look> physical = look -> look.shading == Shading.PBR;
        rules = new Rule[] {
            new Rule(byPlanes, (look, stage) -> planes.findRecords()),
            new Rule(byPlanes, (look, stage) -> planes.writePlanes(stage)),
            new Rule(byPlanes, this::interpolate),
            new Rule(byPlanes.negate(), (look, stage) -> stored.copyTo(batch)),
            new Rule(Look::needsWeightSum, this::divide),
            new Rule(look -> !look.placings.isEmpty(), this::findTaps),
            new Rule(always, this::findBaseColor),
            new Rule(lit, this::findOcclusion),
            new Rule(Look::needsNormal, (look, stage) -> Lanes.normalize(batch.normal, spare, batch.size)),
            new Rule(look -> look.isBumped, new NormalMapper(batch, sampler)::tilt),
            new Rule(Look::needsViewer, (look, stage) -> viewer.find(stage)),
            new Rule(physical, new MetallicRoughness(batch, incidence, sampler)::shade),
            new Rule(lit.and(physical.negate()), new BlinnPhong(batch, incidence)::shade),
            new Rule(lit.and(Look::glows), this::addEmission),
            new Rule(always, (look, stage) -> stage.kernels.encode(batch.color, batch.size, batch.pixels))
        };
        steps = new Step[rules.length];
    }

    /** Gets ready for batches of another look, or at another place. */
    void prepare(Look look, Stage stage, boolean stored) {
        normalsAreStored = stored;
        batch.layOut(look, stage);
        planes.clear();
        stepCount = 0;
        for (Rule rule : rules) {
            if (rule.isNeeded().test(look)) {
                steps[stepCount++] = rule.step();
            }
        }
    }

    void shade(Look look, Stage stage) {
        for (int i = 0; i < stepCount; i++) {
            steps[i].run(look, stage);
        }
    }

    /** A look with any channel has at least three. The last three may overlap those before. */
    private void interpolate(Look look, Stage stage) {
        for (int channel = 0; channel < batch.channelCount; channel += 3) {
            stage.kernels.interpolate(batch.runs, batch.channels, Math.min(channel, batch.channelCount - 3));
        }
    }

    /** Corrects for perspective. */
    private void divide(Look look, Stage stage) {
        int n = batch.size;
        float[] perSum = batch.weightSum;
        Lanes.invert(perSum, n);
        if (look.hasVertexColors) {
            Lanes.multiply(batch.color, perSum, n);
        }
        if (look.hasVertexColors && look.hasAlpha) {
            Lanes.multiply(batch.alpha, perSum, n);
        }
        if (look.needsPosition) {
            Lanes.multiply(batch.position, perSum, n);
        }
        for (int tint = 0; look.shading == Shading.GOURAUD && tint < stage.tints; tint++) {
            Lanes.multiply(batch.diffuse.get(tint), perSum, n);
            Lanes.multiply(batch.specular.get(tint), perSum, n);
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

    private void findBaseColor(Look look, Stage stage) {
        boolean mapped = look.uses(Slot.BASE_COLOR);
        Triples texels = mapped ? sampler.sample(look, Slot.BASE_COLOR, stage) : batch.color;
        for (int channel = 0; channel < 3; channel++) {
            setBase(look, channel, batch.color.get(channel), texels.get(channel));
        }
        if (look.hasAlpha) {
            setBase(look, 3, batch.alpha, mapped ? sampler.sampleAlpha(look, stage) : batch.alpha);
        }
    }

    private void setBase(Look look, int channel, float[] values, float[] texels) {
        boolean mapped = look.uses(Slot.BASE_COLOR);
        float base = Look.channel(look.material.baseColor(), channel);
        if (look.colorVaries && mapped) {
            Lanes.multiplyScaled(values, texels, Sampler.UNIT, batch.size);
        } else if (mapped) {
            Lanes.setLinear(values, texels, base * Sampler.UNIT, 0, batch.size);
        } else if (!look.colorVaries) {
            Arrays.fill(values, 0, batch.size, base);
        }
    }

    private void findOcclusion(Look look, Stage stage) {
        if (look.uses(Slot.OCCLUSION)) {
            float strength = (float) look.material.occlusionStrength();
            float[] texels = sampler.sample(look, Slot.OCCLUSION, stage).x;
            Lanes.setLinear(batch.occlusion, texels, strength * Sampler.UNIT, 1 - strength, batch.size);
        } else {
            Arrays.fill(batch.occlusion, 0, batch.size, 1);
        }
    }

    private void addEmission(Look look, Stage stage) {
        Color emissive = look.material.emissive();
        boolean mapped = look.uses(Slot.EMISSIVE);
        Triples texels = mapped ? sampler.sample(look, Slot.EMISSIVE, stage) : batch.color;
        for (int channel = 0; channel < 3; channel++) {
            float[] color = batch.color.get(channel);
            if (mapped) {
                Lanes.addScaled(color, texels.get(channel), Look.channel(emissive, channel) * Sampler.UNIT, batch.size);
            } else {
                Lanes.setLinear(color, color, 1, Look.channel(emissive, channel), batch.size);
            }
        }
    }
}
