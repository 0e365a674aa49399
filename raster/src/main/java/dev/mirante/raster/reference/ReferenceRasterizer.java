package dev.mirante.raster.reference;

import dev.mirante.camera.View;
import dev.mirante.core.render.Frame;
import dev.mirante.core.render.Rasterizer;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.render.Stages;
import dev.mirante.core.scene.Scene;
import dev.mirante.core.spi.DrawList;
import dev.mirante.core.spi.FaceOrder;
import dev.mirante.core.spi.Lighting;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.core.spi.Srgb;
import dev.mirante.projection.Viewport;
import dev.mirante.raster.geometry.Sample;
import dev.mirante.raster.geometry.Screen;
import java.util.function.Function;

/** The rasterizer that says what a picture should be: it draws one {@link Layer} for each sample, and averages them. */
final class ReferenceRasterizer implements Rasterizer {
    private final Stages stages;
    private final ReferenceSampler sampler = new ReferenceSampler();

    ReferenceRasterizer(Stages stages) {
        this.stages = stages;
    }

    @Override
    public void rasterize(Scene scene, View view, RenderOptions options, Frame target) {
        PlanarView planar = PlanarView.of(view);
        DrawList items = new DrawList();
        items.collect(scene, planar, options);
        FaceOrder order = new FaceOrder();
        order.sort(items);
        Screen screen = new Screen(planar, options);
        ReferenceShader shader = new ReferenceShader(Lighting.of(scene, planar, options), planar, sampler);
        Function<Sample, Layer> draw = sample -> new Layer(screen, sample, options, shader).draw(items, order, stages);

        Layer center = draw.apply(Sample.CENTER);
        int[] pixels = center.pixels;
        if (options.samples() == 4) {
            int[][] samples =
                    Sample.FOUR.stream().map(draw).map(layer -> layer.pixels).toArray(int[][]::new);
            for (int i = 0; i < pixels.length; i++) {
                pixels[i] = Srgb.average(samples[0][i], samples[1][i], samples[2][i], samples[3][i]);
            }
        }
        copy(center, view.viewport(), target);
    }

    private static void copy(Layer layer, Viewport viewport, Frame target) {
        int width = viewport.width();
        for (int y = 0; y < viewport.height(); y++) {
            int to = (viewport.y() + y) * target.width() + viewport.x();
            System.arraycopy(layer.pixels, y * width, target.pixels(), to, width);
            if (target.has(Frame.Output.DEPTH)) {
                System.arraycopy(layer.depths, y * width, target.depths(), to, width);
            }
            if (target.has(Frame.Output.IDS)) {
                System.arraycopy(layer.ids, y * width, target.ids(), to, width);
            }
        }
    }
}
