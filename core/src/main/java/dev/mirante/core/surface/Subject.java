package dev.mirante.core.surface;

import dev.mirante.core.scene.Material;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The job and the material that a shader's uniforms are being read from. In between it keeps neither alive. */
final class Subject {
    private @Nullable SurfaceJob job;
    private Material material = Material.DEFAULT;
    private Finish finish = Finish.of(material);

    void take(SurfaceJob newJob, Material newMaterial) {
        job = newJob;
        material = newMaterial;
        finish = Finish.of(newMaterial);
    }

    void release() {
        job = null;
        material = Material.DEFAULT;
        finish = Finish.of(material);
    }

    SurfaceJob job() {
        return Objects.requireNonNull(job);
    }

    Material material() {
        return material;
    }

    Finish finish() {
        return finish;
    }
}
