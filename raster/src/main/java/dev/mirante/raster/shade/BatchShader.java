package dev.mirante.raster.shade;

import dev.mirante.core.render.Shading;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Material.Slot;
import dev.mirante.math.Mat4;
import dev.mirante.raster.geometry.Grid;
import dev.mirante.raster.kernel.Run;
import dev.mirante.raster.kernel.Triples;
import dev.mirante.raster.kernel.Visible;
import java.util.Arrays;

/** Takes a batch from its interpolated values to pixels. */
final class BatchShader {
    private final Batch batch;
    private final Tile tile;
    private final Sampler sampler;
    private final BlinnPhong blinnPhong;
    private final MetallicRoughness metallicRoughness;
    private final NormalMapper normalMapper;
    private final float[] spare = new float[Batch.CAPACITY];
    private final Run viewerRun = new Run(new float[3 * Run.PLANE]);
    private final float[][] viewerChannels;

    BatchShader(Batch batch, Tile tile) {
        this.batch = batch;
        this.tile = tile;
        sampler = new Sampler(batch);
        Incidence incidence = new Incidence(batch);
        blinnPhong = new BlinnPhong(batch, incidence);
        metallicRoughness = new MetallicRoughness(batch, incidence, sampler);
        normalMapper = new NormalMapper(batch, sampler);
        viewerChannels = new float[][] {batch.toViewer.x, batch.toViewer.y, batch.toViewer.z};
    }

    void shade(Look look, Stage stage) {
        if (look.needsWeightSum()) {
            divide(look, stage);
        }
        findBaseColor(look);
        if (look.shading != Shading.UNLIT) {
            findOcclusion(look);
            if (look.needsNormal()) {
                findDirections(look, stage);
            }
            if (look.shading == Shading.PBR) {
                metallicRoughness.shade(look, stage);
            } else {
                blinnPhong.shade(look, stage);
            }
            addEmission(look);
        }
        stage.kernels.encode(batch.color, batch.size, batch.pixels);
    }

    /** Corrects for perspective. */
    private void divide(Look look, Stage stage) {
        int n = batch.size;
        float[] perSum = batch.weightSum;
        Lanes.invert(perSum, n);
        if (look.colorVaries) {
            Lanes.multiply(batch.color, perSum, n);
        }
        if (look.colorVaries && look.hasAlpha) {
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
            batch.footprints[i].locate(look.placings.get(i), perSum, n);
        }
    }

    private void findBaseColor(Look look) {
        boolean mapped = look.uses(Slot.BASE_COLOR);
        Triples texels = mapped ? sampler.sample(look, Slot.BASE_COLOR) : batch.color;
        for (int channel = 0; channel < 3; channel++) {
            setBase(look, channel, batch.color.get(channel), texels.get(channel));
        }
        if (look.hasAlpha) {
            setBase(look, 3, batch.alpha, mapped ? sampler.sampleAlpha(look) : batch.alpha);
        }
    }

    private void setBase(Look look, int channel, float[] values, float[] texels) {
        boolean mapped = look.uses(Slot.BASE_COLOR);
        float base = Look.channel(look.material.baseColor(), channel);
        if (look.colorVaries && mapped) {
            Lanes.multiplyScaled(values, texels, Texels.UNIT, batch.size);
        } else if (mapped) {
            Lanes.setLinear(values, texels, base * Texels.UNIT, 0, batch.size);
        } else if (!look.colorVaries) {
            Arrays.fill(values, 0, batch.size, base);
        }
    }

    private void findOcclusion(Look look) {
        if (look.uses(Slot.OCCLUSION)) {
            float strength = (float) look.material.occlusionStrength();
            float[] texels = sampler.sample(look, Slot.OCCLUSION).x;
            Lanes.setLinear(batch.occlusion, texels, strength * Texels.UNIT, 1 - strength, batch.size);
        } else {
            Arrays.fill(batch.occlusion, 0, batch.size, 1);
        }
    }

    private void findDirections(Look look, Stage stage) {
        Lanes.normalize(batch.normal, spare, batch.size);
        if (look.isBumped) {
            normalMapper.tilt(look);
        }
        if (look.shading != Shading.FLAT) {
            findViewer(stage);
            Lanes.normalize(batch.toViewer, spare, batch.size);
            Lanes.dot(batch.normalDotViewer, batch.normal, batch.toViewer, batch.size);
        }
    }

    /** The way to the viewer depends on the pixel alone, so its planes are the tile's and not a primitive's. */
    private void findViewer(Stage stage) {
        Mat4 m = stage.towardsViewer;
        float[] planes = viewerRun.planes;
        for (int axis = 0; axis < 3; axis++) {
            planes[Run.PLANE * axis] =
                    (float) (m.get(axis, 0) * tile.originX + m.get(axis, 1) * tile.originY + m.get(axis, 3));
            planes[Run.PLANE * axis + 1] = (float) (m.get(axis, 0) * Grid.PIXEL);
            planes[Run.PLANE * axis + 2] = (float) (m.get(axis, 1) * Grid.PIXEL);
        }
        viewerRun.destination = 0;
        for (int span = 0; span < batch.spanCount; span++) {
            viewerRun.column = batch.spanStarts[span] & (Visible.SIDE - 1);
            viewerRun.row = batch.spanStarts[span] >> Visible.SIDE_BITS;
            viewerRun.length = batch.spanLengths[span];
            stage.kernels.interpolate(viewerRun, viewerChannels, 3);
            viewerRun.destination += viewerRun.length;
        }
    }

    private void addEmission(Look look) {
        Color emissive = look.material.emissive();
        if (emissive.red() + emissive.green() + emissive.blue() == 0) {
            return;
        }
        boolean mapped = look.uses(Slot.EMISSIVE);
        Triples texels = mapped ? sampler.sample(look, Slot.EMISSIVE) : batch.color;
        for (int channel = 0; channel < 3; channel++) {
            float[] color = batch.color.get(channel);
            if (mapped) {
                Lanes.addScaled(color, texels.get(channel), Look.channel(emissive, channel) * Texels.UNIT, batch.size);
            } else {
                Lanes.setLinear(color, color, 1, Look.channel(emissive, channel), batch.size);
            }
        }
    }
}
