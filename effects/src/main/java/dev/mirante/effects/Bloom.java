package dev.mirante.effects;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.effect.LinearPicture;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Loop;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import java.util.List;

/**
 * A glow round what is brighter than a threshold, as a lens scatters it. The glow is taken from the bright pixels, so the
 * picture gains no light.
 *
 * @param strength the share of the light above the threshold that is scattered, from 0 to 1
 * @param threshold the brightness from which light is scattered, where 1 is white
 * @param radius how far the glow reaches, as a share of the picture's shorter side, from 0 to 1
 */
public record Bloom(double strength, double threshold, double radius) implements Effect {
    /** A quarter of what is brighter than white, out to a tenth of the picture. */
    public static final Bloom DEFAULT = new Bloom(0.25, 1, 0.1);

    /** A lone pixel of a highlight that is brighter than this would flicker as a large blot. */
    private static final double BRIGHTEST = 200;

    /** Creates the effect. */
    public Bloom {
        Ranges.within("strength", strength, 0, 1);
        Ranges.notNegative("threshold", threshold);
        Ranges.within("radius", radius, 0, 1);
    }

    /** Halves the picture again and again, and adds the halvings up on the way back (Jimenez, 2014). */
    @Override
    public void apply(LinearPicture picture) {
        Image bright = picture.compute(pixel -> scattered(pixel.color().rgb()).toList());
        double reach = radius * Math.min(bright.width(), bright.height());
        int levels = (int) Math.max(1, Math.round(Math.log(Math.max(1, reach)) / Math.log(2)) - 1);
        Image glow = blurs(picture, halved(picture, bright), levels);
        picture.recolor(pixel -> {
            Rgba color = pixel.color();
            Triple added =
                    tent(glow, pixel.x().times(0.5), pixel.y().times(0.5), 0.5).times(1.0 / levels);
            Triple light = color.rgb().minus(scattered(color.rgb())).plus(added);
            return new Rgba(
                    light, color.alpha().mix(Scalar.ONE, added.greatest().saturated()));
        });
    }

    private Triple scattered(Triple light) {
        Scalar brightness = light.greatest();
        return light.times(brightness
                .minus(threshold)
                .positive()
                .min(BRIGHTEST)
                .times(strength)
                .over(brightness.max(1e-9)));
    }

    /** Returns the sum of an image and of some less one of its halvings, at its own size. */
    private static Image blurs(LinearPicture picture, Image image, int levels) {
        if (levels == 1) {
            return image;
        }
        Image wider = blurs(picture, halved(picture, image), levels - 1);
        return picture.compute(
                image.width(),
                image.height(),
                (x, y) -> Triple.from(image.nearest(x, y)::get)
                        .plus(tent(wider, x.times(0.5), y.times(0.5), 0.6))
                        .toList());
    }

    private static Image halved(LinearPicture picture, Image image) {
        return picture.compute(
                (image.width() + 1) / 2,
                (image.height() + 1) / 2,
                (x, y) -> tent(image, x.times(2), y.times(2), 0.75).toList());
    }

    /** Returns the mean of four blended taps, some way from a position along each diagonal. */
    private static Triple tent(Image image, Scalar x, Scalar y, double offset) {
        Loop taps = Loop.of(4);
        List<Scalar> tap = image.blended(
                x.plus(taps.each(i -> i % 2 == 0 ? -offset : offset)),
                y.plus(taps.each(i -> i < 2 ? -offset : offset)));
        return taps.sum(Triple.from(tap::get)).times(0.25);
    }
}
