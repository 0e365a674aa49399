package dev.mirante.raster;

import com.google.inject.Guice;
import dev.mirante.camera.View;
import dev.mirante.core.EngineOptions;
import dev.mirante.core.MiranteModule;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.scene.Scene;

/** Draws with a rasterizer alone. */
final class Pictures {
    static final RenderOptions ONE_SAMPLE = RenderOptions.DEFAULT.withSamples(1).withBackground(Color.BLACK);

    private Pictures() {}

    static Rasterizer rasterizer(EngineOptions options) {
        return Guice.createInjector(new MiranteModule(options)).getInstance(Rasterizer.class);
    }

    static Rasterizer rasterizer(String name) {
        return rasterizer(EngineOptions.DEFAULT.withRasterizer(name));
    }

    static Frame draw(String name, Scene scene, View view, RenderOptions options) {
        try (Rasterizer rasterizer = rasterizer(name)) {
            return draw(rasterizer, scene, view, options);
        }
    }

    static Frame draw(Rasterizer rasterizer, Scene scene, View view, RenderOptions options) {
        Frame frame = Frame.of(view.viewport().width(), view.viewport().height(), Frame.Output.values());
        rasterizer.rasterize(scene, view, options, frame);
        return frame;
    }

    /** Returns the greatest difference between two pixels in any channel. */
    static int difference(int a, int b) {
        int most = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            most = Math.max(most, Math.abs(((a >> shift) & 0xFF) - ((b >> shift) & 0xFF)));
        }
        return most;
    }
}
