package dev.mirante.raster.shade;

import dev.mirante.core.scene.Material.Slot;
import dev.mirante.core.spi.Lighting;
import dev.mirante.raster.kernel.Triples;
import java.util.Arrays;

/**
 * Physically based shading of a batch's base colours. Fresnel's term is F0 + (1 - F0) f, where only F0 has a colour. So
 * light is gathered in three sums that know nothing of the surface's colour, which comes in once at the end.
 */
final class MetallicRoughness {
    private final Batch batch;
    private final Incidence incidence;
    private final Sampler sampler;

    private final float[] metallic = new float[Batch.CAPACITY];
    private final float[] roughness = new float[Batch.CAPACITY];
    private final float[] alphaSquared = new float[Batch.CAPACITY];
    private final float[] smithOfViewer = new float[Batch.CAPACITY];

    /** The f of Fresnel's term, and what a mirror would reflect, for one source of light. */
    private final float[] grazing = new float[Batch.CAPACITY];

    private final float[] mirrored = new float[Batch.CAPACITY];

    /** The third sum, which is reflected with its own colour. The batch holds the other two. */
    private final Triples sheen = new Triples(Batch.CAPACITY);

    MetallicRoughness(Batch batch, Incidence incidence, Sampler sampler) {
        this.batch = batch;
        this.incidence = incidence;
        this.sampler = sampler;
    }

    void shade(Look look, Stage stage) {
        int n = batch.size;
        findFinish(look, stage, n);
        reflectSurroundings(stage, n);
        for (Lighting.Lamp lamp : stage.lamps) {
            incidence.find(lamp, true);
            findGrazing(n);
            findLobe(n);
            for (int tint = 0; tint < stage.tints; tint++) {
                float color = (float) lamp.color().get(tint);
                addUnreflected(batch.diffuse.get(tint), incidence.irradiance, color, n);
                addMirrored(tint, color, n);
            }
        }
        for (int channel = 0; channel < 3; channel++) {
            combine(channel, stage, n);
        }
    }

    private void findFinish(Look look, Stage stage, int n) {
        float metallicFactor = (float) look.material.metallic();
        float roughnessFactor = (float) look.material.roughness();
        if (look.uses(Slot.METALLIC_ROUGHNESS)) {
            Triples texels = sampler.sample(look, Slot.METALLIC_ROUGHNESS, stage);
            Lanes.setLinear(metallic, texels.z, metallicFactor * Sampler.UNIT, 0, n);
            Lanes.setLinear(roughness, texels.y, roughnessFactor * Sampler.UNIT, 0, n);
        } else {
            Arrays.fill(metallic, 0, n, metallicFactor);
            Arrays.fill(roughness, 0, n, roughnessFactor);
        }
        float least = (float) Lighting.LEAST_ROUGHNESS;
        for (int i = 0; i < n; i++) {
            float r = Lanes.positive(roughness[i] - least) + least;
            roughness[i] = r;
            alphaSquared[i] = (r * r) * (r * r);
        }
        float[] cosine = batch.normalDotViewer;
        for (int i = 0; i < n; i++) {
            smithOfViewer[i] = smith(Math.abs(cosine[i]), alphaSquared[i]);
        }
    }

    private void reflectSurroundings(Stage stage, int n) {
        findSky(stage, n);
        float[] cosine = batch.normalDotViewer;
        for (int i = 0; i < n; i++) {
            grazing[i] = (1 - roughness[i]) * fifthPower(1 - Math.abs(cosine[i]));
        }
        for (int tint = 0; tint < stage.tints; tint++) {
            Arrays.fill(batch.diffuse.get(tint), 0, n, 0);
            Arrays.fill(batch.specular.get(tint), 0, n, 0);
            Arrays.fill(sheen.get(tint), 0, n, 0);
            addMirrored(tint, (float) stage.lighting.environment().get(tint), n);
        }
    }

    private void findSky(Stage stage, int n) {
        float[] height = grazing;
        Lanes.dot(height, batch.toViewer, stage.lighting.up(), -1, n);
        Lanes.dot(mirrored, batch.normal, stage.lighting.up(), 1, n);
        Lanes.addProduct(height, mirrored, batch.normalDotViewer, 2, n);
        float[] occlusion = batch.occlusion;
        for (int i = 0; i < n; i++) {
            float blur = 0.05f + roughness[i] * roughness[i];
            mirrored[i] = occlusion[i] * (1 + 0.75f * height[i] / Lanes.sqrt(height[i] * height[i] + blur * blur));
        }
    }

    /** V · H is the root of (1 + V · L) / 2. */
    private void findGrazing(int n) {
        float[] viewerDotLamp = incidence.viewerDotLamp;
        for (int i = 0; i < n; i++) {
            grazing[i] = fifthPower(1 - Lanes.sqrt(Math.abs(0.5f + 0.5f * viewerDotLamp[i])));
        }
    }

    private void findLobe(int n) {
        float[] cosine = incidence.cosine;
        for (int i = 0; i < n; i++) {
            mirrored[i] = smith(cosine[i], alphaSquared[i]) * smithOfViewer[i];
        }
        float[] halfwaySquared = incidence.halfwaySquared;
        float[] irradiance = incidence.irradiance;
        for (int i = 0; i < n; i++) {
            float spread = halfwaySquared[i] * (alphaSquared[i] - 1) + 1;
            mirrored[i] = irradiance[i] * alphaSquared[i] / (spread * spread * mirrored[i]);
        }
    }

    private void addMirrored(int tint, float color, int n) {
        addUnreflected(batch.specular.get(tint), mirrored, color, n);
        Lanes.addProduct(sheen.get(tint), mirrored, grazing, color, n);
    }

    private void addUnreflected(float[] sum, float[] light, float color, int n) {
        for (int i = 0; i < n; i++) {
            sum[i] += light[i] * (1 - grazing[i]) * color;
        }
    }

    private void combine(int channel, Stage stage, int n) {
        float[] color = batch.color.get(channel);
        float[] diffuse = batch.diffuse.get(stage.tintOf(channel));
        float[] specular = batch.specular.get(stage.tintOf(channel));
        float[] white = sheen.get(stage.tintOf(channel));
        float[] occlusion = batch.occlusion;
        float ambient = (float) stage.lighting.ambient().get(channel);
        float[] f0 = mirrored;
        for (int i = 0; i < n; i++) {
            f0[i] = 0.04f + (color[i] - 0.04f) * metallic[i];
        }
        for (int i = 0; i < n; i++) {
            color[i] *= (1 - metallic[i]) * ((1 - f0[i]) * diffuse[i] + ambient * occlusion[i]);
        }
        for (int i = 0; i < n; i++) {
            color[i] += f0[i] * specular[i] + white[i];
        }
    }

    private static float smith(float cosine, float alphaSquared) {
        return cosine + Lanes.sqrt(alphaSquared + (1 - alphaSquared) * cosine * cosine);
    }

    private static float fifthPower(float value) {
        float square = value * value;
        return square * square * value;
    }
}
