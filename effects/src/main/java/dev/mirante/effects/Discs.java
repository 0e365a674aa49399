package dev.mirante.effects;

import dev.mirante.core.effect.LinearPicture;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Loop;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.math.Vec2;
import java.util.ArrayList;
import java.util.List;

/**
 * Spreads each pixel's light evenly over a disc of its own radius. Each pixel gathers from rings of taps: the nearest from
 * the picture itself, and each wider ring from a halving that holds only the pixels whose discs reach that far.
 */
final class Discs {
    /** A ring fades into the next between these radii, in its own pixels. */
    private static final double FADE_FROM = 4;

    private static final double FADE_TO = 6;

    /** The disc of a sharp pixel has the area of one. */
    private static final double LEAST_RADIUS = 0.5;

    /**
     * A size of the picture.
     *
     * @param colors each times its share
     * @param discs the share of the pixel that counts; then its radius, 1 if it is before the focus, and 1, each times its
     *     say. Where pixels are merged the brighter has more say, so that a highlight keeps the disc of its own depth
     */
    private record Level(Image colors, Image discs, int spacing) {}

    private final LinearPicture picture;
    private final List<Level> levels = new ArrayList<>();

    /** Takes the radii in pixels, which are negative before the plane in focus, and the greatest magnitude among them. */
    Discs(LinearPicture picture, Image radii, double largest) {
        this.picture = picture;
        Image discs = picture.compute(pixel -> {
            Scalar radius = radii.nearest(pixel.x(), pixel.y()).get(0);
            Scalar say = pixel.color()
                    .rgb()
                    .greatest()
                    .max(0)
                    .plus(pixel.color().alpha().times(1e-3))
                    .plus(1e-6);
            return List.of(
                    Scalar.ONE,
                    radius.abs().max(LEAST_RADIUS).times(say),
                    Scalar.ZERO.isAbove(radius).times(say),
                    say);
        });
        levels.add(new Level(picture.color(), discs, 1));
        for (int spacing = 1; FADE_FROM * spacing < largest; spacing *= 2) {
            levels.add(halved(levels.get(levels.size() - 1)));
        }
    }

    void spread() {
        picture.recolor(pixel -> {
            List<Scalar> own = levels.get(0).discs.nearest(pixel.x(), pixel.y());
            Scalar ownRadius = own.get(1).over(own.get(3));
            Rgba light = Rgba.CLEAR;
            Scalar total = Scalar.ZERO;
            for (Level level : levels) {
                List<Vec2> offsets = offsetsOf(level);
                Loop taps = Loop.of(offsets.size());
                Scalar x = pixel.x()
                        .over(level.spacing)
                        .plus(taps.each(i -> offsets.get(i).x()));
                Scalar y = pixel.y()
                        .over(level.spacing)
                        .plus(taps.each(i -> offsets.get(i).y()));
                List<Scalar> disc = read(level, level.discs, x, y);
                Scalar weight = weightOf(
                                disc, ownRadius, taps.each(i -> offsets.get(i).length() * level.spacing), level.spacing)
                        .times(taps.each(i -> shareOf(level, offsets.get(i).length()) * level.spacing * level.spacing));
                light = light.plus(
                        taps.sum(Rgba.of(read(level, level.colors, x, y)).times(weight)));
                total = total.plus(taps.sum(disc.get(0).times(weight)));
            }
            return light.times(Scalar.ONE.over(total));
        });
    }

    private static List<Scalar> read(Level level, Image image, Scalar x, Scalar y) {
        return level.spacing == 1 ? image.nearest(x, y) : image.blended(x, y);
    }

    /** Returns the density of a tap's light at some distance. What lies behind the focus stays behind a sharper pixel. */
    private static Scalar weightOf(List<Scalar> disc, Scalar ownRadius, Scalar distance, int spacing) {
        Scalar perSay = Scalar.ONE.over(disc.get(3).max(1e-15));
        Scalar radius = disc.get(1).times(perSay).max(LEAST_RADIUS);
        Scalar reach = radius.min(ownRadius.times(1.5).minus(0.5 * LEAST_RADIUS))
                .mix(radius, disc.get(2).times(perSay));
        return reach.minus(distance).over(spacing).plus(0.5).saturated().over(reach.squared());
    }

    private List<Vec2> offsetsOf(Level level) {
        List<Vec2> offsets = new ArrayList<>();
        for (int y = (int) -FADE_TO; y <= FADE_TO; y++) {
            for (int x = (int) -FADE_TO; x <= FADE_TO; x++) {
                if (shareOf(level, Math.hypot(x, y)) > 0) {
                    offsets.add(new Vec2(x, y));
                }
            }
        }
        return offsets;
    }

    /** Returns how much of the light at a radius, in a level's own pixels, comes from that level. All add up to 1. */
    private static double shareOf(Level level, double radius) {
        return within(radius) - (level.spacing == 1 ? 0 : within(2 * radius));
    }

    private static double within(double radius) {
        return Math.max(0, Math.min(1, (FADE_TO - radius) / (FADE_TO - FADE_FROM)));
    }

    private Level halved(Level from) {
        return new Level(halved(from, from.colors), halved(from, from.discs), 2 * from.spacing);
    }

    private Image halved(Level from, Image image) {
        return picture.compute((image.width() + 1) / 2, (image.height() + 1) / 2, (x, y) -> {
            Loop taps = Loop.of(4);
            Scalar column = x.times(2).plus(taps.each(i -> i % 2 - 0.5));
            Scalar row = y.times(2).plus(taps.each(i -> (i >> 1) - 0.5));
            List<Scalar> disc = from.discs.nearest(column, row);
            Scalar reaches = disc.get(1)
                    .isAbove(disc.get(3).times((FADE_FROM - 1) * from.spacing))
                    .times(0.25);
            return image.nearest(column, row).stream()
                    .map(value -> taps.sum(value.times(reaches)))
                    .toList();
        });
    }
}
