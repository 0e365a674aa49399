package dev.mirante.raster.shade;

import dev.mirante.core.spi.Lighting;
import dev.mirante.raster.kernel.Triples;

/** How one lamp's light falls on a batch. N is the normal, L the way to the lamp, V to the viewer, and H halfway. */
final class Incidence {
    /** N · L, or zero where that is negative. */
    final float[] cosine = new float[Batch.CAPACITY];

    /** V · L and (N · H)², which are found only if they are asked for. */
    final float[] viewerDotLamp = new float[Batch.CAPACITY];

    final float[] halfwaySquared = new float[Batch.CAPACITY];

    /** The cosine times the lamp's strength there. */
    float[] irradiance = cosine;

    private final Batch batch;
    private final Triples toLamp = new Triples(Batch.CAPACITY);
    private final float[] strength = new float[Batch.CAPACITY];

    Incidence(Batch batch) {
        this.batch = batch;
    }

    void find(Lighting.Lamp lamp, boolean withHalfway) {
        int n = batch.size;
        if (lamp.local()) {
            aim(lamp, n);
            Lanes.dot(cosine, batch.normal, toLamp, n);
        } else {
            Lanes.dot(cosine, batch.normal, lamp.direction(), -1, n);
        }
        if (withHalfway) {
            if (lamp.local()) {
                Lanes.dot(viewerDotLamp, batch.toViewer, toLamp, n);
            } else {
                Lanes.dot(viewerDotLamp, batch.toViewer, lamp.direction(), -1, n);
            }
            findHalfway(n);
        }
        keepPositive(cosine, n);
        irradiance = lamp.local() ? strength : cosine;
        if (lamp.local()) {
            Lanes.multiply(strength, cosine, n);
        }
    }

    /** H is never formed: N · H = (N · L + N · V) / |L + V|, and |L + V|² = 2 + 2 V · L, kept just above zero. */
    private void findHalfway(int n) {
        float[] normalDotViewer = batch.normalDotViewer;
        for (int i = 0; i < n; i++) {
            float sum = Lanes.positive(cosine[i] + normalDotViewer[i]);
            halfwaySquared[i] = sum * sum / (2.000001f + 2 * viewerDotLamp[i]);
        }
    }

    private static void keepPositive(float[] values, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = Lanes.positive(values[i]);
        }
    }

    private void aim(Lighting.Lamp lamp, int n) {
        for (int axis = 0; axis < 3; axis++) {
            Lanes.setLinear(
                    toLamp.get(axis),
                    batch.position.get(axis),
                    -1,
                    (float) lamp.position().get(axis),
                    n);
        }
        Lanes.normalize(toLamp, strength, n);
        fadeWithDistance((float) (1 / (lamp.range() * lamp.range())), n);
        if (lamp.coneScale() != 0) {
            float[] cone = cosine;
            Lanes.dot(cone, toLamp, lamp.direction(), -1, n);
            Lanes.setLinear(cone, cone, (float) lamp.coneScale(), (float) lamp.coneOffset(), n);
            Lanes.clamp(cone, 0, 1, n);
            Lanes.multiply(cone, cone, n);
            Lanes.multiply(strength, cone, n);
        }
    }

    /** Turns one over the distance into the strength. */
    private void fadeWithDistance(float perRangeSquared, int n) {
        for (int i = 0; i < n; i++) {
            float perSquare = strength[i] * strength[i];
            float reach = perRangeSquared / perSquare;
            strength[i] = Lanes.positive(1 - reach * reach) * perSquare;
        }
    }
}
