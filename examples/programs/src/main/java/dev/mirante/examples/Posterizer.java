package dev.mirante.examples;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Scene;
import dev.mirante.projection.Viewport;
import java.util.function.IntSupplier;

/** A stage of our own: it lets another rasterizer draw, and then leaves a few shades of each of red, green and blue. */
record Posterizer(Rasterizer painter, IntSupplier shades) implements Rasterizer {
    @Override
    public void rasterize(Scene scene, View view, RenderOptions options, Frame target) {
        painter.rasterize(scene, view, options, target);
        int steps = shades.getAsInt() - 1;
        Viewport pane = view.viewport();
        int[] pixels = target.pixels();
        for (int y = pane.y(); y < pane.y() + pane.height(); y++) {
            for (int x = pane.x(); x < pane.x() + pane.width(); x++) {
                pixels[y * target.width() + x] = posterized(pixels[y * target.width() + x], steps);
            }
        }
    }

    private static int posterized(int pixel, int steps) {
        int result = pixel & 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            int step = (((pixel >> shift) & 0xFF) * steps + 127) / 255;
            result |= (step * 255 / steps) << shift;
        }
        return result;
    }

    @Override
    public void close() {
        painter.close();
    }
}
