package dev.mirante.core.frame;

import dev.mirante.core.effect.Pixel;
import dev.mirante.core.graph.Formula;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.render.RenderOptions;
import dev.mirante.core.scene.Color;
import dev.mirante.core.surface.Buffers;
import java.util.List;

/** Turns a picture in linear light into what is shown: exposed, tone-mapped, inked, over its background, and encoded. */
record Developer(Canvas canvas, Buffers buffers, RenderOptions options, BackgroundPictures backgrounds) {
    /** Returns the picture as it is before exposure and tone mapping, with its lines and background. */
    Image linear() {
        return canvas.compute(pixel -> inkedOverBackground(pixel.color(), pixel).toList());
    }

    /** Returns the formula for sRGB red, green and blue, and alpha. */
    Formula encoded() {
        return Scratch.formulaOf((x, y) -> {
            Pixel pixel = new CanvasPixel(canvas, x, y);
            Rgba light = pixel.color();
            Rgba shown = Rgba.covering(
                    ToneMaps.shown(light.straight(), options), light.alpha().saturated());
            Rgba whole = inkedOverBackground(shown, pixel);
            boolean opaque = options.background().alpha() == 1;
            Triple color = (opaque ? whole.rgb() : whole.straight()).map(ToneMaps::encoded);
            return List.of(color.x(), color.y(), color.z(), opaque ? Scalar.ONE : whole.alpha());
        });
    }

    private Rgba inkedOverBackground(Rgba surfaces, Pixel pixel) {
        Rgba picture = surfaces;
        if (buffers.has(Buffers.Kind.INK)) {
            Scalar ink =
                    buffers.get(Buffers.Kind.INK).nearest(pixel.x(), pixel.y()).get(0);
            picture = flat(options.lineColor()).times(ink).over(picture);
        }
        if (options.backgroundPicture().isPresent()) {
            Image behind = backgrounds.of(options.backgroundPicture().get(), buffers.width(), buffers.height());
            picture = picture.over(Rgba.of(behind.blended(
                    pixel.x().times((double) behind.width() / buffers.width()),
                    pixel.y().times((double) behind.height() / buffers.height()))));
        }
        return picture.over(flat(options.background()));
    }

    private static Rgba flat(Color color) {
        return Rgba.covering(color.toTriple().map(Scalar::saturated), Scalar.of(color.alpha()));
    }
}
