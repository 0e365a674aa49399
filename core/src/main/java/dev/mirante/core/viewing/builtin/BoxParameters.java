package dev.mirante.core.viewing.builtin;

import dev.mirante.core.plugin.Arguments;
import dev.mirante.core.plugin.Parameter;
import dev.mirante.core.viewing.ProjectionFitting;
import dev.mirante.core.viewing.ProjectionPlugin;
import dev.mirante.math.Vec2;
import dev.mirante.projection.PlanarProjection;
import dev.mirante.projection.Projection;
import dev.mirante.projection.ViewWindow;
import dev.mirante.projection.Viewport;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The sides of a window, with near and far. A side that is left out mirrors the one opposite, and a pair that is left
 * out is centred and keeps pixels square.
 */
final class BoxParameters {
    private static final Parameter<Double> LEFT = Parameter.number("left", "The window's least x (default: fitted)");
    private static final Parameter<Double> RIGHT =
            Parameter.number("right", "The window's greatest x (default: fitted)");
    private static final Parameter<Double> BOTTOM =
            Parameter.number("bottom", "The window's least y (default: fitted)");
    private static final Parameter<Double> TOP = Parameter.number("top", "The window's greatest y (default: fitted)");
    private static final Parameter<Double> HEIGHT =
            Declared.positive("height", "The height of a centred window, in place of its sides (default: fitted)");

    static final List<Parameter<?>> ALL =
            List.of(LEFT, RIGHT, BOTTOM, TOP, HEIGHT, ProjectionPlugin.NEAR, ProjectionPlugin.FAR);

    private record Span(double low, double high) {}

    private BoxParameters() {}

    /** Returns the projection through the window that is given, or else through the one that just holds the scene. */
    static Projection fitted(
            Function<ViewWindow, PlanarProjection> through, Arguments arguments, ProjectionFitting fitting) {
        ViewWindow draft = ViewWindow.ofHeight(fitting.distance() * NormalLens.HEIGHT);
        PlanarProjection sized =
                window(arguments, fitting.viewport()).map(through).orElseGet(() -> fitting.fitWindow(through, draft));
        return fitting.fitDepth(sized, arguments);
    }

    /** Returns the window, unless all of it is left out. */
    static Optional<ViewWindow> window(Arguments arguments, Viewport viewport) {
        Optional<Span> across = span(arguments, LEFT, RIGHT);
        Optional<Span> upward = upward(arguments);
        if (across.isEmpty()) {
            return upward.map(y ->
                    ViewWindow.ofHeight(y.high() - y.low()).shifted(new Vec2(0, (y.low() + y.high()) / 2)));
        }
        Span x = across.get();
        double half = (x.high() - x.low()) / viewport.aspect() / 2;
        Span y = upward.orElse(new Span(-half, half));
        return Optional.of(ViewWindow.of(x.low(), x.high(), y.low(), y.high()));
    }

    static SpecBuilder write(SpecBuilder spec, ViewWindow window, Viewport viewport) {
        if (window.followsViewport() && window.center().equals(Vec2.ZERO)) {
            return spec.with(HEIGHT, window.height());
        }
        if (!window.followsViewport() || window.center().x() != 0) {
            spec.with(LEFT, window.left(viewport)).with(RIGHT, window.right(viewport));
        }
        return spec.with(BOTTOM, window.bottom()).with(TOP, window.top());
    }

    private static Optional<Span> upward(Arguments arguments) {
        if (!arguments.has(HEIGHT)) {
            return span(arguments, BOTTOM, TOP);
        }
        if (arguments.has(BOTTOM) || arguments.has(TOP)) {
            throw new IllegalArgumentException("give either height, or bottom and top");
        }
        return Optional.of(new Span(-arguments.get(HEIGHT) / 2, arguments.get(HEIGHT) / 2));
    }

    private static Optional<Span> span(Arguments arguments, Parameter<Double> low, Parameter<Double> high) {
        if (!arguments.has(low) && !arguments.has(high)) {
            return Optional.empty();
        }
        double least = arguments.find(low).orElseGet(() -> 0.0 - arguments.get(high));
        double greatest = arguments.find(high).orElse(0.0 - least);
        if (!(least < greatest)) {
            throw new IllegalArgumentException(
                    low.name() + " (" + least + ") must be less than " + high.name() + " (" + greatest + ")");
        }
        return Optional.of(new Span(least, greatest));
    }
}
