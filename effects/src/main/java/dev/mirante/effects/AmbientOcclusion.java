package dev.mirante.effects;

import dev.mirante.core.effect.Effect;
import dev.mirante.core.effect.LinearPicture;
import dev.mirante.core.effect.Pixel;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Loop;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.graph.Triple;
import dev.mirante.core.window.Input;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Darkens the indirect light where nearby surfaces hide the surroundings. It knows only the surfaces that the picture
 * shows. Along some slices through each pixel it finds the horizons, and integrates the cosine between them (Jimenez et
 * al., "Practical realtime strategies for accurate indirect occlusion", 2016). What hides the surroundings sends some of
 * its own indirect light instead, so a hollow takes on its colour, but is never brighter than before.
 */
public final class AmbientOcclusion implements Effect {
    /** Occlusion of full strength, out to a third of the scene's diagonal. */
    public static final AmbientOcclusion FITTED = new AmbientOcclusion(Double.NaN, 1);

    private static final double SHARE_OF_SCENE = 1.0 / 3;

    /** However near the eye comes, a fitted radius is no more than this share of the picture's longer side. */
    private static final double SHARE_OF_PICTURE = 1.0 / 2;

    private static final int SLICES = 3;
    private static final int STEPS = 7;

    /** Each pixel of a square of this side looks along other slices, and a blur over such a square evens them out. */
    private static final int PATTERN = 4;

    private final double radius;
    private final double strength;

    private AmbientOcclusion(double radius, double strength) {
        this.radius = radius;
        this.strength = strength;
    }

    /** Returns this occlusion reaching another distance, in the world's units. */
    public AmbientOcclusion withRadius(double radius) {
        return new AmbientOcclusion(Ranges.positive("radius", radius), strength);
    }

    /** Returns this occlusion counting from not at all, 0, to fully, 1. */
    public AmbientOcclusion withStrength(double strength) {
        return new AmbientOcclusion(radius, Ranges.within("strength", strength, 0, 1));
    }

    @Override
    public Set<Input> inputs() {
        return Set.of(Input.DEPTH, Input.NORMALS, Input.INDIRECT);
    }

    @Override
    public void apply(LinearPicture picture) {
        // Positions count in diagonals of the scene, and so are near 1 at any scale. The fourth channel marks surfaces.
        Image points = picture.compute(pixel -> with(
                pixel.positionAt(pixel.depth().times(pixel.hasSurface())).over(pixel.sceneSize()), pixel.hasSurface()));
        Image normals = picture.compute(pixel -> pixel.normal().toList());
        Image lost = picture.compute(
                pixel -> lostShare(pixel, points).times(pixel.hasSurface()).toList());
        for (int pass = 0; pass < 4; pass++) {
            Image before = lost;
            int columns = pass % 2;
            lost = picture.compute(
                    pixel -> blurred(pixel, before, points, normals, columns).toList());
        }
        darken(picture, lost);
    }

    private void darken(LinearPicture picture, Image shares) {
        picture.recolor(pixel -> {
            // A smooth edge's pixel shows some of its neighbour's surface too.
            DoubleFunction<Triple> near = by ->
                    Triple.from(shares.blended(pixel.x().plus(by), pixel.y().plus(by))::get);
            Triple lost = near.apply(-0.3)
                    .plus(near.apply(0.3))
                    .map(share -> share.times(0.5).saturated());
            Triple light =
                    pixel.color().rgb().minus(pixel.indirect().times(lost).times(strength));
            return new Rgba(light.map(Scalar::positive), pixel.color().alpha());
        });
    }

    private static List<Scalar> with(Triple vector, Scalar fourth) {
        return List.of(vector.x(), vector.y(), vector.z(), fourth);
    }

    /** Returns the share of its light from all round that a pixel's surface loses. It is negative where more bounces in. */
    private Triple lostShare(Pixel pixel, Image points) {
        Scalar depth = Scalar.ONE.mix(pixel.depth().min(1e15), pixel.hasSurface());
        Scalar size = pixel.sizeAt(depth).over(pixel.sceneSize());
        Scalar reach = Double.isNaN(radius)
                ? size.times(SHARE_OF_PICTURE * Math.max(points.width(), points.height()))
                        .min(SHARE_OF_SCENE)
                : Scalar.of(radius).over(pixel.sceneSize());
        Scalar column = remainder(pixel.x().floor(), PATTERN);
        Scalar row = remainder(pixel.y().floor(), PATTERN);
        Scalar turn = column.times(PATTERN)
                .plus(remainder(row.plus(column.times(2)), PATTERN))
                .times(Math.PI / (SLICES * PATTERN * PATTERN));
        Scalar stagger = row.times(PATTERN)
                .plus(remainder(column.plus(row), PATTERN))
                .plus(0.5)
                .over(PATTERN * PATTERN);

        Loop slices = Loop.of(SLICES);
        Scalar cos = slices.each(i -> Math.cos(Math.PI * i / SLICES));
        Scalar sin = slices.each(i -> Math.sin(Math.PI * i / SLICES));
        Slice slice = Slice.through(
                pixel,
                depth,
                points,
                turn.cos().times(cos).minus(turn.sin().times(sin)),
                turn.sin().times(cos).plus(turn.cos().times(sin)));
        Scalar lost = Scalar.ZERO;
        Scalar all = Scalar.ZERO;
        Triple bounced = Triple.ZERO;
        for (int side = -1; side <= 1; side += 2) {
            Scalar floor = slice.tangentPlane(side);
            Scalar horizon = floor;
            Scalar solid = Scalar.ZERO;
            Scalar moment = Scalar.ZERO;
            for (int step = 0; step < STEPS; step++) {
                Scalar share = stagger.plus(step).over(STEPS).squared();
                Scalar pixels = share.times(reach).over(size).plus(1.2);
                List<Scalar> arc = slice.arcAt(side, pixels, reach);
                Scalar hidden = arc.get(1).minus(horizon.max(arc.get(0))).positive();
                solid = solid.plus(hidden);
                moment = moment.plus(hidden.times(pixels));
                horizon = horizon.max(arc.get(1));
            }
            Scalar above = slice.lightUpTo(side, horizon);
            Scalar below = slice.lightUpTo(side, floor).minus(above);
            Scalar blocked = below.times(solid.over(horizon.minus(floor).plus(1e-6)));
            Scalar beyond = brightness(pixel, slice.between(side, floor, horizon));
            lost = lost.plus(blocked.times(beyond));
            bounced = bounced.plus(slice.pixelAt(side, moment.over(solid.plus(1e-6)))
                    .indirect()
                    .times(blocked));
            all = all.plus(below.times(beyond))
                    .plus(above.times(brightness(pixel, slice.between(side, horizon, Scalar.ONE))));
        }
        Scalar total = slices.sum(all).max(1e-12);
        Scalar share = slices.sum(lost).over(total).saturated();
        // The neighbours are themselves occluded: about as much as this point when they are near, and hardly when far.
        Triple returned = slices.sum(bounced).times(share.times(-0.5).plus(1).over(total));
        Triple ambient = pixel.ambient(pixel.normal()).map(value -> value.plus(1e-6));
        return Triple.from(channel -> share.minus(
                        returned.get(channel).times(ambient.luminance()).over(ambient.get(channel)))
                .max(-0.5));
    }

    /** With no light from all round, as for a metal under lamps alone, all directions count alike. */
    private static Scalar brightness(Pixel pixel, Triple direction) {
        return pixel.surroundings(direction).luminance().plus(1e-6);
    }

    private static Scalar remainder(Scalar whole, int divisor) {
        return whole.minus(whole.plus(0.5).over(divisor).floor().times(divisor));
    }

    /** Averages down or across over the pattern's side, taking only pixels of the same surface, so that none leaks. */
    private static Triple blurred(Pixel pixel, Image values, Image points, Image normals, int across) {
        Loop taps = Loop.of(PATTERN + 1);
        Scalar offset = taps.each(i -> i - PATTERN / 2.0);
        Function<Image, Triple> own = image -> Triple.from(image.nearest(pixel.x(), pixel.y())::get);
        Function<Image, Triple> other = image -> Triple.from(
                image.nearest(pixel.x().plus(offset.times(across)), pixel.y().plus(offset.times(1 - across)))::get);
        Scalar gap = other.apply(points)
                .minus(own.apply(points))
                .dot(own.apply(normals))
                .abs();
        Scalar weight = gap.over(pixel.sizeAt(pixel.depth()).over(pixel.sceneSize()))
                .smoothstep(4, 1.5)
                .times(own.apply(normals).dot(other.apply(normals)).smoothstep(0.3, 0.8))
                .times(taps.each(i -> i % PATTERN == 0 ? 0.5 : 1));
        return taps.sum(other.apply(values).times(weight)).over(taps.sum(weight).plus(1e-6));
    }
}
