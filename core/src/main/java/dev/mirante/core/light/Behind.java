package dev.mirante.core.light;

import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.spi.PlanarView;
import dev.mirante.projection.Viewport;
import java.util.function.Supplier;

/**
 * The picture of a view without its glass, which the glass then shows.
 *
 * @param view the view that it is of
 * @param levels the picture with its alpha multiplied in, and on its right its halvings, one under another
 * @param nearness the mean of 1 / (1 + depth / unit) over blocks of pixels, which is 0 where nothing is drawn
 * @param unit a length of about the scene's size
 */
public record Behind(PlanarView view, Image levels, Image nearness, double unit, int width, int height) {
    /** The side of a block of {@link #nearness}, in pixels. */
    public static final int BLOCK = 8;

    /** The empty texels between levels. */
    private static final int GAP = 1;

    /** Returns the last level of a picture. */
    public static int lastLevel(int width, int height) {
        return Math.max(1, 31 - Integer.numberOfLeadingZeros(Math.max(width, height)) - 1);
    }

    /** Returns where a level lies. */
    public static Viewport placeOf(int level, int width, int height) {
        double scale = Math.scalb(1.0, -level);
        return new Viewport(
                level == 0 ? 0 : width,
                level == 0 ? 0 : (int) (height * (1 - 2 * scale)) + 2 * GAP * (level - 1),
                (int) (width * scale) + 1 - (level == 0 ? 1 : 0),
                (int) (height * scale) + 1 - (level == 0 ? 1 : 0));
    }

    /** Returns the colour at a position in pixels, blurred by a Gaussian of about some deviation. */
    public static Rgba blurred(Supplier<Behind> behind, Scalar x, Scalar y, Scalar deviation) {
        Supplier<Image> levels = () -> behind.get().levels();
        Scalar width = Scalar.uniform(() -> behind.get().width());
        Scalar height = Scalar.uniform(() -> behind.get().height());
        Scalar last = Scalar.uniform(
                () -> lastLevel(behind.get().width(), behind.get().height()));
        // Level k has been blurred by 0.65 times 2 to the k.
        Scalar level = deviation.over(0.65).max(1).log().over(Math.log(2)).min(last);
        Scalar finer = level.floor();
        Rgba sum = Rgba.CLEAR;
        for (int step = 0; step < 2; step++) {
            Scalar k = finer.plus(step).min(last);
            Scalar scale =
                    k.times(-Math.log(2)).exp().times(1 << 20).plus(0.5).floor().over(1 << 20);
            Scalar halved = k.isAbove(0.5);
            Scalar top = height.times(scale.times(-2).plus(1))
                    .floor()
                    .plus(k.minus(1).times(2 * GAP));
            Scalar column = within(x, width, scale).plus(width.times(halved));
            Scalar row = within(y, height, scale).plus(top.times(halved));
            Scalar share = step == 0 ? level.minus(finer).oneMinus() : level.minus(finer);
            sum = sum.plus(Rgba.of(Image.blended(levels, 4, column, row)).times(share));
        }
        return sum;
    }

    private static Scalar within(Scalar position, Scalar side, Scalar scale) {
        return position.times(scale).min(side.times(scale).minus(0.5)).max(0.5);
    }

    /** Returns about how deep the picture is at a position in pixels. */
    public static Scalar depthAt(Supplier<Behind> behind, Scalar x, Scalar y) {
        Scalar nearness = Image.blended(() -> behind.get().nearness(), 1, x.over(BLOCK), y.over(BLOCK))
                .get(0);
        return Scalar.ONE
                .over(nearness.max(1e-4))
                .minus(1)
                .times(Scalar.uniform(() -> behind.get().unit()));
    }
}
