package dev.mirante.effects;

import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.Mirante;
import dev.mirante.core.MiranteException;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Scene;
import dev.mirante.testkit.Needs;
import org.jspecify.annotations.Nullable;

/** The backends. All tests share one engine of each, so that a formula is compiled once. */
enum Engines {
    SOFTWARE("awt"),
    OPENGL("lwjgl");

    /** One sample on a transparent background, so that a pixel holds the light at its centre and nothing else. */
    static final RenderOptions BARE = RenderOptions.DEFAULT.withSamples(1).withBackground(Color.TRANSPARENT);

    private final String backend;

    @SuppressWarnings("ImmutableEnumChecker") // It is set once.
    private @Nullable Mirante engine;

    Engines(String backend) {
        this.backend = backend;
    }

    /** Returns the engine, or skips the test where its backend cannot start. */
    synchronized Mirante get() {
        if (engine == null) {
            Mirante started = Mirante.create(EngineOptions.DEFAULT.withBackend(backend));
            try {
                started.newRenderer().close();
            } catch (MiranteException e) {
                started.close();
                Needs.that(false, "OpenGL: " + e.getMessage());
            }
            engine = started;
        }
        return engine;
    }

    Shot shoot(Scene scene, View view, RenderOptions options) {
        return new Shot(get().render(scene, view, options, Frame.Output.LINEAR));
    }
}
