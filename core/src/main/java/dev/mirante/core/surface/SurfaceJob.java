package dev.mirante.core.surface;

import dev.mirante.camera.View;
import dev.mirante.core.effect.SurfaceEffect;
import dev.mirante.core.internal.Copyable;
import dev.mirante.core.light.Behind;
import dev.mirante.core.light.Illumination;
import dev.mirante.core.light.Shadows;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.spi.Lighting;
import dev.mirante.core.spi.PlanarView;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One pass over a scene's surfaces: a planar view of an uncut scene, with the lights and shadows that are ready for it. */
public final class SurfaceJob {
    static final class Values extends Copyable<Values> {
        DrawList.Purpose purpose = DrawList.Purpose.PICTURE;
        boolean colors = true;
        boolean indirect;
        List<SurfaceEffect> effects = List.of();
        DoubleSupplier sceneSize = () -> 1;

        @Nullable
        Behind behind;
    }

    final Values values;
    final Illumination light;
    private final Scene scene;
    private final View view;
    private final PlanarView planar;
    private final RenderOptions options;

    private SurfaceJob(
            Scene scene, View view, PlanarView planar, RenderOptions options, Illumination light, Values values) {
        this.scene = scene;
        this.view = view;
        this.planar = planar;
        this.options = options;
        this.light = light;
        this.values = values;
    }

    /** Returns the job of drawing a planar view, with no shadows or effects, and with only the sky behind any glass. */
    public static SurfaceJob of(Scene scene, View view, RenderOptions options) {
        return of(scene, view, options, null);
    }

    /** Returns a job with shadow maps. Only Mirante's planner can make those. */
    public static SurfaceJob of(Scene scene, View view, RenderOptions options, @Nullable Shadows shadows) {
        Illumination light = new Illumination(scene, view.pose(), options, shadows);
        return new SurfaceJob(scene, view, PlanarView.of(view), options, light, new Values());
    }

    private SurfaceJob with(Consumer<Values> change) {
        return new SurfaceJob(scene, view, planar, options, light, values.changed(change));
    }

    /** Returns this job with formulas that find only where surfaces are, for depths, ids and normals. */
    public SurfaceJob withoutColors() {
        return with(v -> v.colors = false);
    }

    /** Returns this job with other options, whose lights and environment are not looked at again. */
    public SurfaceJob withOptions(RenderOptions alikeInLight) {
        return new SurfaceJob(scene, view, planar, alikeInLight, light, values);
    }

    /** Returns this job for another purpose. */
    public SurfaceJob withPurpose(DrawList.Purpose purpose) {
        return with(v -> v.purpose = purpose);
    }

    /** Returns this job with formulas that also give the indirect light, or not. */
    public SurfaceJob withIndirect(boolean indirect) {
        return with(v -> v.indirect = indirect);
    }

    /** Returns this job with effects as part of its shading, and the scene's size for those that ask. */
    public SurfaceJob withEffects(List<SurfaceEffect> effects, DoubleSupplier sceneSize) {
        return with(v -> {
            v.effects = effects;
            v.sceneSize = sceneSize;
        });
    }

    /** Returns this job with a picture of what is behind its glass. Only Mirante's planner can make that. */
    public SurfaceJob withBehind(Behind behind) {
        return with(v -> v.behind = behind);
    }

    /** Returns the scene. */
    public Scene scene() {
        return scene;
    }

    /** Returns the view. */
    public View view() {
        return view;
    }

    /** Returns what a backend needs to know of the view. */
    public PlanarView planar() {
        return planar;
    }

    /** Returns the options. What comes after the surfaces, such as the tone map, is not this job's concern. */
    public RenderOptions options() {
        return options;
    }

    /** Returns what the surfaces are drawn for. */
    public DrawList.Purpose purpose() {
        return values.purpose;
    }

    /**
     * Returns whether each of four samples is shaded by itself, with maps filtered for half a pixel, as is done in an
     * environment for the sake of its fine reflections. Otherwise a triangle is shaded once in each pixel.
     */
    public boolean shadesEachSample() {
        return options.samples() > 1 && light.form().environment();
    }

    /** Returns the lights. */
    public Lighting lighting() {
        return light.lighting();
    }

    /** Returns whether the {@link #lighting} and an item's model say all that there is to its colour. */
    public boolean isPlain() {
        return values.colors
                && !values.indirect
                && values.effects.isEmpty()
                && !light.form().shadows()
                && !light.form().sized()
                && !light.form().environment();
    }

    /** Fills a list with the items to draw. */
    public void collect(DrawList items) {
        items.collect(scene, planar, options, values.purpose);
    }
}
