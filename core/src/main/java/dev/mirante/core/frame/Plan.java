package dev.mirante.core.frame;

import dev.mirante.camera.View;
import dev.mirante.core.effect.Effect;
import dev.mirante.core.effect.SurfaceEffect;
import dev.mirante.core.light.Casters;
import dev.mirante.core.lines.StrokeTracer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Style;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.scene.SceneWalker;
import dev.mirante.core.spi.Lighting;
import dev.mirante.core.surface.Buffers;
import dev.mirante.math.Box;
import dev.mirante.math.Mat4;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one frame needs, as its options say. */
final class Plan {
    /** The scene, already cut. */
    final Scene scene;

    final View view;
    final boolean runsShaders;
    final RenderOptions options;

    /** The first effects, which become part of the shading, and the rest. */
    final List<SurfaceEffect> surfaceEffects = new ArrayList<>();

    final List<Effect> pictureEffects = new ArrayList<>();

    private @Nullable Box bounds;

    Plan(Scene scene, View view, RenderOptions asked, boolean runsShaders) {
        this.runsShaders = runsShaders;
        this.scene = scene;
        this.view = view;
        RenderOptions uncut = asked.sections().isEmpty() ? asked : asked.withSections(List.of());
        options = view.isPlanar() && !uncut.hasShadows() && !uncut.hasGround() ? uncut : withLightsFixed(uncut);
        for (Effect effect : options.effects()) {
            if (runsShaders && pictureEffects.isEmpty() && effect instanceof SurfaceEffect ofSurfaces) {
                surfaceEffects.add(ofSurfaces);
            } else {
                pictureEffects.add(effect);
            }
        }
    }

    /** Shadow maps are of the world, and a light that followed the camera would turn with each patch of a lens. */
    private RenderOptions withLightsFixed(RenderOptions asked) {
        return asked.withLights(Lighting.given(scene, asked).stream()
                .map(light ->
                        light.followsCamera() ? light.transformedBy(view.pose().worldFromEye()) : light)
                .toList());
    }

    boolean showsSurfaces() {
        return StrokeTracer.showsSurfaces(options.style());
    }

    boolean needsShadows() {
        return options.hasGround() || (options.hasShadows() && showsSurfaces() && runsShaders);
    }

    /** Returns whether nothing after the surfaces needs linear light. */
    boolean isFused() {
        return pictureEffects.isEmpty()
                && options.exposure() == 0
                && options.toneMap() == ToneMap.NONE
                && !options.hasGround()
                && !options.hasEnvironmentBackground()
                && options.backgroundPicture().isEmpty();
    }

    /** Returns the buffers for a picture in linear light, with some that are wanted for their own sake. */
    Set<Buffers.Kind> buffersFor(Set<Buffers.Kind> wanted) {
        Set<Buffers.Kind> kinds = EnumSet.of(Buffers.Kind.COLOR);
        kinds.addAll(wanted);
        if (options.style() != Style.SHADED) {
            kinds.add(Buffers.Kind.INK);
        }
        for (Effect effect : pictureEffects) {
            for (Effect.Input input : effect.inputs()) {
                kinds.add(
                        switch (input) {
                            case DEPTH -> Buffers.Kind.DEPTH;
                            case NORMALS -> Buffers.Kind.NORMALS;
                            case IDS -> Buffers.Kind.IDS;
                            case INDIRECT -> Buffers.Kind.INDIRECT;
                        });
            }
        }
        return kinds;
    }

    /** Returns a box around the scene, which is measured only if it is asked for. */
    Box bounds() {
        if (bounds == null) {
            Box[] all = {Box.EMPTY};
            new SceneWalker().walk(scene, Mat4.IDENTITY, (node, part, worldFromObject) -> {
                all[0] = all[0].union(Casters.boxOf(part.mesh(), worldFromObject));
            });
            bounds = all[0];
        }
        return bounds;
    }

    /** Returns the diagonal of that box, or 1 if it has none. */
    double sceneSize() {
        double size = bounds().isEmpty() ? 0 : bounds().size().length();
        return size > 0 ? size : 1;
    }
}
