package dev.mirante.raster.shade;

import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Color;
import dev.mirante.core.spi.Lighting;
import java.util.Arrays;

/** Flat, Gouraud and Phong shading of a batch's base colours. */
final class BlinnPhong {
    private final Batch batch;
    private final Incidence incidence;
    private final Power power = new Power();

    BlinnPhong(Batch batch, Incidence incidence) {
        this.batch = batch;
        this.incidence = incidence;
    }

    void shade(Look look, Stage stage) {
        Color specular = look.material.specular();
        if (look.shading != Shading.GOURAUD) {
            sumLamps(stage, look.isShiny(), look.material.shininess());
        }
        for (int channel = 0; channel < 3; channel++) {
            combine(channel, stage, Look.channel(specular, channel));
        }
    }

    private void sumLamps(Stage stage, boolean shiny, double shininess) {
        int n = batch.size;
        for (int tint = 0; tint < stage.tints; tint++) {
            Arrays.fill(batch.diffuse.get(tint), 0, n, 0);
            Arrays.fill(batch.specular.get(tint), 0, n, 0);
        }
        for (Lighting.Lamp lamp : stage.lamps) {
            incidence.find(lamp, shiny);
            float[] highlight = shiny ? power.of(incidence.halfwaySquared, shininess / 2, n) : incidence.cosine;
            for (int tint = 0; tint < stage.tints; tint++) {
                float color = (float) lamp.color().get(tint);
                Lanes.addScaled(batch.diffuse.get(tint), incidence.irradiance, color, n);
                if (shiny) {
                    Lanes.addProduct(batch.specular.get(tint), incidence.irradiance, highlight, color, n);
                }
            }
        }
    }

    private void combine(int channel, Stage stage, float specularColor) {
        float[] color = batch.color.get(channel);
        float[] diffuse = batch.diffuse.get(stage.tintOf(channel));
        float[] specular = batch.specular.get(stage.tintOf(channel));
        float[] occlusion = batch.occlusion;
        float ambient = (float) stage.lighting.ambient().get(channel);
        int n = batch.size;
        for (int i = 0; i < n; i++) {
            color[i] = color[i] * (ambient * occlusion[i] + diffuse[i]) + specularColor * specular[i];
        }
    }
}
