package dev.mirante.raster.shade;

import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.core.surface.SurfaceShader;
import dev.mirante.core.surface.SurfaceShaders;
import java.util.Map;
import java.util.WeakHashMap;

/** A rasterizer's shaders and their recipes, which refer to no scene. */
public final class Recipes {
    private final SurfaceShaders shaders = new SurfaceShaders();
    private final Map<SurfaceShader, Recipe> byShader = new WeakHashMap<>();

    /** Gives a look whose items are all known its recipe, and the numbers of this job. */
    void complete(Look look, SurfaceJob job) {
        SurfaceShader shader = shaders.of(job, look.item, look.colorVaries);
        Recipe recipe = byShader.get(shader);
        if (recipe == null) {
            recipe = new Recipe(shader);
            byShader.put(shader, recipe);
        }
        shader.bind(job, look.item.material(), look.ofPixels, look.ofCorners);
        look.complete(recipe);
        look.footprint = job.shadesEachSample() ? 0.5 : 1;
    }
}
