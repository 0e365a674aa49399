package dev.mirante.effects;

import dev.mirante.core.Mirante;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.ToneMap;
import dev.mirante.core.scene.Environment;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.viewing.Fit;
import dev.mirante.core.viewing.ViewRequest;
import dev.mirante.projection.Viewport;

/**
 * The look of a product photograph, for any model.
 *
 * <pre>{@code
 * engine.save(Studio.photograph(engine, scene, Viewport.of(1280, 720)), Path.of("product.png"));
 * }</pre>
 */
public final class Studio {
    /** The studio's light with its soft shadows, a ground, occlusion, and a tone map that keeps colours, on white. */
    public static final RenderOptions LOOK = RenderOptions.DEFAULT
            .withEnvironment(Environment.studio())
            .withShadows(true)
            .withGround(true)
            .withEffect(AmbientOcclusion.FITTED)
            .withToneMap(ToneMap.NEUTRAL);

    private Studio() {}

    /** Draws a scene that has Y up in this {@link #LOOK}, from the default view and tightly framed. */
    public static Frame photograph(Mirante engine, Scene scene, Viewport size) {
        return engine.render(scene, engine.view(ViewRequest.of(size).withFit(Fit.TIGHT), scene), LOOK);
    }
}
