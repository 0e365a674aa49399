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

/**
 * Darkens the indirect light where nearby surfaces hide the surroundings. It knows only the surfaces that the picture
 * shows. Along some slices through each pixel it finds the horizons, and integrates the cosine between them (Jimenez et
 * al., "Practical realtime strategies for accurate indirect occlusion", 2016).
 */
public final class AmbientOcclusion implements Effect {
    /** Occlusion of full strength, out to an eighth of the scene's diagonal. */
    public static final AmbientOcclusion FITTED = new AmbientOcclusion(Double.NaN, 1);

    private static final double SHARE_OF_SCENE = 1.0 / 8;

    /** However near the eye comes, a fitted radius is no more than this share of the picture's longer side. */
    private static final double SHARE_OF_PICTURE = 1.0 / 4;

    private static final int SLICES = 3;
    private static final int STEPS = 7;

    /** Each pixel of a square of this side looks along other slices, and a blur over such a square evens them out. */
    private static final int PATTERN = 4;

    /** What hides the surroundings sends back about this share of their light, as everyday materials do. */
    private static final double BOUNCE = 0.35;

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
        Image noisy = picture.compute(
                pixel -> with(pixel.normal(), Scalar.ONE.mix(openShare(pixel, points), pixel.hasSurface())));
        Image open = noisy;
        for (int pass = 0; pass < 4; pass++) {
            Image before = open;
            int columns = pass % 2;
            open = picture.compute(pixel -> with(pixel.normal(), blurred(pixel, before, points, columns, 1 - columns)));
        }
        darken(picture, open);
    }

    private void darken(LinearPicture picture, Image shares) {
        picture.recolor(pixel -> {
            // A smooth edge's pixel shows some of its neighbour's surface too.
            Scalar open = shares.blended(pixel.x().minus(0.3), pixel.y().minus(0.3))
                    .get(3)
                    .plus(shares.blended(pixel.x().plus(0.3), pixel.y().plus(0.3))
                            .get(3))
                    .times(0.5);
            Scalar lit = open.over(open.oneMinus().times(-BOUNCE).plus(1));
            Triple lost = pixel.indirect().times(lit.oneMinus().times(strength));
            return new Rgba(
                    pixel.color().rgb().minus(lost).map(Scalar::positive),
                    pixel.color().alpha());
        });
    }

    private static List<Scalar> with(Triple vector, Scalar fourth) {
        return List.of(vector.x(), vector.y(), vector.z(), fourth);
    }

    /** Returns the share of the surroundings, weighted by the cosine, that a pixel's surface sees. */
    private Scalar openShare(Pixel pixel, Image points) {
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
        Scalar open = Scalar.ZERO;
        Scalar all = Scalar.ZERO;
        for (int side = -1; side <= 1; side += 2) {
            Scalar horizon = slice.tangentPlane(side);
            for (int step = 0; step < STEPS; step++) {
                Scalar share = stagger.plus(step).over(STEPS).squared();
                horizon = horizon.max(
                        slice.horizonAt(side, share.times(reach).over(size).plus(1.2), reach));
            }
            open = open.plus(slice.lightUpTo(side, horizon));
            all = all.plus(slice.lightUpTo(side, slice.tangentPlane(side)));
        }
        return slices.sum(open).plus(1e-4).over(slices.sum(all).plus(1e-4)).saturated();
    }

    private static Scalar remainder(Scalar whole, int divisor) {
        return whole.minus(whole.plus(0.5).over(divisor).floor().times(divisor));
    }

    /** Averages along one axis over the pattern's side, taking only pixels of the same surface, so that none leaks. */
    private static Scalar blurred(Pixel pixel, Image values, Image points, int columns, int rows) {
        Loop taps = Loop.of(PATTERN + 1);
        Scalar offset = taps.each(i -> i - PATTERN / 2.0);
        Scalar x = pixel.x().plus(offset.times(columns));
        Scalar y = pixel.y().plus(offset.times(rows));
        List<Scalar> own = values.nearest(pixel.x(), pixel.y());
        List<Scalar> other = values.nearest(x, y);
        Triple normal = Triple.from(own::get);
        Triple between =
                Triple.from(points.nearest(x, y)::get).minus(Triple.from(points.nearest(pixel.x(), pixel.y())::get));
        Scalar size = pixel.sizeAt(pixel.depth()).over(pixel.sceneSize());
        Scalar weight = between.dot(normal)
                .abs()
                .over(size)
                .smoothstep(4, 1.5)
                .times(normal.dot(Triple.from(other::get)).smoothstep(0.3, 0.8))
                .times(taps.each(i -> i % PATTERN == 0 ? 0.5 : 1));
        return taps.sum(other.get(3).times(weight))
                .plus(own.get(3).times(1e-6))
                .over(taps.sum(weight).plus(1e-6));
    }
}
