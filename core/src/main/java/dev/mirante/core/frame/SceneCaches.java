package dev.mirante.core.frame;

import dev.mirante.core.light.Casters;
import dev.mirante.core.light.Shadows;
import dev.mirante.core.render.Cull;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Light;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.section.Sectioner;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.spi.Lighting;
import dev.mirante.core.surface.Buffers;
import dev.mirante.core.surface.SurfaceJob;
import dev.mirante.math.Plane;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a planner works out about a scene, and keeps for as long as that stays as it is. */
final class SceneCaches {
    private static final RenderOptions FOR_DEPTHS =
            RenderOptions.DEFAULT.withSamples(1).withCull(Cull.NONE).withLights(List.of());

    private final Sectioner sectioner = new Sectioner();
    final Casters casters = new Casters();
    final Shadows shadows = new Shadows();
    final Floor floor = new Floor();

    /** Held, since what the passes keep from frame to frame is tied to it. */
    private @Nullable Scene lastCut;

    Scene cut(Scene scene, List<Plane> planes) {
        lastCut = sectioner.cut(scene, planes);
        return lastCut;
    }

    void drawShadows(Plan plan, Passes passes) {
        List<Light> lamps = Lighting.chosen(plan.scene, plan.options).stream()
                .filter(light -> light.kind() != Light.Kind.AMBIENT)
                .toList();
        casters.update(plan.scene);
        shadows.update(lamps, casters, plan.view, depthPassOf(plan.scene, passes));
    }

    static Shadows.DepthPass depthPassOf(Scene scene, Passes passes) {
        return (view, depths) -> passes.draw(
                SurfaceJob.of(scene, view, FOR_DEPTHS).withoutColors().withPurpose(DrawList.Purpose.SHADOW),
                Buffers.of(Map.of(Buffers.Kind.DEPTH, depths)));
    }
}
