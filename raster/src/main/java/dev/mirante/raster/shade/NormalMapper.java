package dev.mirante.raster.shade;

import dev.mirante.core.scene.Material.Slot;
import dev.mirante.raster.kernel.Triples;

/** Tilts a batch's unit normals by a normal map. */
final class NormalMapper {
    private final Batch batch;
    private final Sampler sampler;
    private final Triples bitangent = new Triples(Batch.CAPACITY);
    private final float[] spare = new float[Batch.CAPACITY];

    NormalMapper(Batch batch, Sampler sampler) {
        this.batch = batch;
        this.sampler = sampler;
    }

    void tilt(Look look, Stage stage) {
        int n = batch.size;
        completeFrame(n);
        Triples bump = sampler.sample(look, Slot.NORMAL, stage);
        float scale = (float) look.material.normalScale();
        Lanes.setLinear(bump.x, bump.x, 2 * Sampler.UNIT * scale, -scale, n);
        Lanes.setLinear(bump.y, bump.y, 2 * Sampler.UNIT * scale, -scale, n);
        Lanes.setLinear(bump.z, bump.z, 2 * Sampler.UNIT, -1, n);
        Lanes.multiply(bump.y, batch.handedness, n);
        for (int axis = 0; axis < 3; axis++) {
            mix(axis, bump, n);
        }
        Lanes.normalize(batch.normal, spare, n);
    }

    /** Makes the face's tangent square to each normal, and finds the third axis. */
    private void completeFrame(int n) {
        Triples normal = batch.normal;
        Triples tangent = batch.tangent;
        Lanes.dot(spare, normal, tangent, n);
        for (int axis = 0; axis < 3; axis++) {
            Lanes.addProduct(tangent.get(axis), normal.get(axis), spare, -1, n);
        }
        Lanes.normalize(tangent, spare, n);
        for (int axis = 0; axis < 3; axis++) {
            cross(axis, n);
        }
    }

    private void cross(int axis, int n) {
        float[] out = bitangent.get(axis);
        float[] normal1 = batch.normal.get((axis + 1) % 3);
        float[] normal2 = batch.normal.get((axis + 2) % 3);
        float[] tangent1 = batch.tangent.get((axis + 1) % 3);
        float[] tangent2 = batch.tangent.get((axis + 2) % 3);
        for (int i = 0; i < n; i++) {
            out[i] = normal1[i] * tangent2[i] - normal2[i] * tangent1[i];
        }
    }

    private void mix(int axis, Triples bump, int n) {
        float[] normal = batch.normal.get(axis);
        Lanes.multiply(normal, bump.z, n);
        Lanes.addProduct(normal, batch.tangent.get(axis), bump.x, 1, n);
        Lanes.addProduct(normal, bitangent.get(axis), bump.y, 1, n);
    }
}
