package dev.mirante.core.frame;

import dev.mirante.camera.View;
import dev.mirante.core.effect.LinearPicture;
import dev.mirante.core.effect.Pixel;
import dev.mirante.core.graph.Image;
import dev.mirante.core.graph.Rgba;
import dev.mirante.core.graph.Scalar;
import dev.mirante.core.light.Surroundings;
import dev.mirante.core.surface.Buffers;
import dev.mirante.math.Box;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A frame's picture in linear light, while its effects are applied. */
final class Canvas implements LinearPicture {
    final Plan plan;
    final Buffers buffers;
    final Surroundings surroundings;
    private final View view;
    private final Sights sights;
    private final Scratch scratch;
    private Image color;
    private @Nullable Sight sight;

    /** What is still to be laid under the colours. With no effects it never needs a pass of its own. */
    private @Nullable Backdrop backdrop;

    Canvas(Plan plan, Buffers buffers, Backdrop below, Sights sights, Scratch scratch) {
        this.plan = plan;
        this.buffers = buffers;
        this.sights = sights;
        this.scratch = scratch;
        view = Surfaces.atOrigin(plan.view);
        color = buffers.get(Buffers.Kind.COLOR);
        surroundings = below.surroundings;
        backdrop = below.isEmpty() ? null : below;
        if (!plan.pictureEffects.isEmpty() && backdrop != null) {
            recolor(Pixel::color);
        }
    }

    Sight sight() {
        if (sight == null) {
            sight = sights.of(view);
        }
        return sight;
    }

    Rgba colorAt(Scalar x, Scalar y) {
        Rgba drawn = Rgba.of(color.nearest(x, y));
        return backdrop == null ? drawn : drawn.over(backdrop.at(sight(), x, y, drawn.alpha()));
    }

    @Override
    public View view() {
        return view;
    }

    @Override
    public Box bounds() {
        return plan.bounds();
    }

    @Override
    public Image color() {
        return color;
    }

    @Override
    public void recolor(Function<Pixel, Rgba> formula) {
        Image before = color;
        color = scratch.compute(
                before.width(),
                before.height(),
                Canvas.class,
                (x, y) -> formula.apply(new CanvasPixel(this, x, y)).toList());
        backdrop = null;
        scratch.release(before);
    }

    @Override
    public Image compute(Function<Pixel, List<Scalar>> formula) {
        return compute(color.width(), color.height(), (x, y) -> formula.apply(new CanvasPixel(this, x, y)));
    }

    @Override
    public Image compute(int width, int height, BiFunction<Scalar, Scalar, List<Scalar>> formula) {
        return scratch.compute(width, height, Canvas.class, formula);
    }

    @Override
    public Pixel at(Scalar x, Scalar y) {
        return new CanvasPixel(this, centered(x, color.width()), centered(y, color.height()));
    }

    private static Scalar centered(Scalar position, int side) {
        return position.positive().min(side - 0.5).floor().plus(0.5);
    }
}
